import { requestRender, View } from '../core.js';

export interface Context<Value> {
  /** Offers a value to `view` and its descendants, and returns it. If it is a new one, its readers render again. */
  provide(view: View, value: Value): Value;
  /** The value from `view` itself or its nearest parent that provides one, else the fallback. */
  get(view: View): Value;
}

/** Hands a value down the parent chain. Values are kept by view, so requests on a server share none. */
export function createContext<Value>(...fallback: [fallback?: Value]): Context<Value> {
  const provided = new WeakMap<View, Value>();
  /** For each view, the readers whose search came by it: those that a value provided there would reach. */
  const readers = new WeakMap<View, Set<View>>();
  const searched = new WeakMap<View, View[]>();

  function forget(reader: View): void {
    for (const link of searched.get(reader) ?? []) readers.get(link)?.delete(reader);
  }

  function remember(reader: View, links: View[]): void {
    if (searched.has(reader)) forget(reader);
    else View.prototype.listen.call(reader, 'destroy', () => forget(reader));
    searched.set(reader, links);
    for (const link of links) readers.set(link, (readers.get(link) ?? new Set<View>()).add(reader));
  }

  return {
    provide(view, value) {
      checkView(view, 'provide');
      if (provided.has(view) && Object.is(provided.get(view), value)) return value;
      provided.set(view, value);
      for (const reader of readers.get(view) ?? []) requestRender(reader);
      return value;
    },

    get(view) {
      checkView(view, 'get');
      const parents: View[] = [];
      let link: View | undefined = view;
      while (link && !provided.has(link)) {
        link = link.parent;
        if (link) parents.push(link);
      }
      remember(view, parents);
      if (link) return provided.get(link) as Value;
      if (fallback.length) return fallback[0] as Value;
      const name = View.prototype.module.call(view);
      throw new Error(`${name} asked for a context that no parent provides, and that has no fallback.`);
    },
  };
}

function checkView(view: unknown, method: string): void {
  if (!(view instanceof View))
    throw new TypeError(`A context's ${method} needs a view as its first argument.`);
}
