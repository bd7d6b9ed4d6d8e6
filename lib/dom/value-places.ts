import type { Binding } from '../layout/binding.js';
import type { Shape } from '../layout/shape.js';

/** Where one of a shape's values goes. */
export interface ValuePlace {
  readonly binding: Binding;
  readonly index: number;
  readonly elementIndex: number;
  readonly hasState: boolean;
}

const cache = new WeakMap<Shape, ValuePlace[]>();

/**
 * The order of a commit: text and attributes, then the bindings that have state, and live properties last, since an input's value
 * depends on its `type` and `max`, and a select's on its options. A few attributes go before the others: a
 * slider takes its middle as it gets its `type`, and a frame starts to load as it gets its `src`.
 */
const turnOf = ({ binding: { kind, name }, hasState }: ValuePlace): number =>
  kind === 'live' ? 2 : hasState ? 1 : /^(min|max|step|loading|sandbox)$/.test(name) ? -1 : 0;

export function valuePlacesOf(shape: Shape): ValuePlace[] {
  const cached = cache.get(shape);
  if (cached) return cached;

  const places: ValuePlace[] = [];
  let elementCount = 0;
  const visit = ({ bindings, children }: Shape) => {
    const elementIndex = elementCount++;
    for (const binding of bindings) {
      const hasState = /children|listener|ref|props|live/.test(binding.kind);
      places.push({ binding, index: places.length, elementIndex, hasState });
    }
    children.forEach(visit);
  };
  visit(shape);
  cache.set(shape, places);
  return places.sort((a, b) => turnOf(a) - turnOf(b));
}
