import { idFor, requestRender, View } from '../../core.js';
import type { Store } from '../store/store.js';
import { type Control, controlFor, type Settings } from './controls.js';
import { locate, type ValueAt } from './paths.js';
import { spellingOf, spellings } from './spelling.js';
import type { BindOptions, Bound, CheckedPath, ControlType, StateOf } from './types.js';

/** A view or a Store. */
interface Source {
  readonly state: unknown;
  update(recipe: (draft: unknown) => void): unknown;
}

type Selector = (state: unknown) => unknown;

/**
 * For each view, the Stores that it has bound, in order, with a selector for each path. A selector that is given
 * outside the view's own render is watched for good, so each path has only one.
 */
const selectors = /* @__PURE__ */ new WeakMap<View, Map<object, Map<string, Selector>>>();

function watchPath(view: View, store: Store<object>, path: string, selector: Selector): unknown {
  const stores = selectors.get(view) ?? new Map<object, Map<string, Selector>>();
  const paths = stores.get(store) ?? new Map<string, Selector>();
  selectors.set(view, stores.set(store, paths.set(path, paths.get(path) ?? selector)));
  return store.watch(view, paths.get(path));
}

/** Radio buttons with one name are one group, in whichever views they are. */
function radioName(view: View, store: object | undefined, path: string): string {
  const storeIndex = store ? [...(selectors.get(view)?.keys() ?? [])].indexOf(store) : '';
  return idFor(view, `${storeIndex}${store ? ' ' : ''}${path}`);
}

/** On a `view` node, the event may come from any control inside. The one with the bound name counts, if one has it. */
function isBound({ target, currentTarget }: Event, name: string, control: Control): boolean {
  const field = target as HTMLInputElement;
  if (field === currentTarget || field.name === name) return true;
  const others = Element.prototype.querySelectorAll.call(currentTarget as Element, '[name]');
  const isNameTaken = [...others].some((each) => each.getAttribute('name') === name);
  return !isNameTaken && /^(checkbox|radio)$/.test(field.type) === !!control.isTicked;
}

/**
 * Spread into a control's node, it shows the value at `path` in the view's state, or in a Store's, and stores what
 * the user enters.
 */
export function bind<
  const Path extends string,
  Own = unknown,
  Shared extends object = never,
  const Type extends ControlType = 'text',
  Given extends string = never,
>(
  view: { readonly state?: Own; readonly updated: Promise<void> },
  path: CheckedPath<StateOf<Own, Shared>, Path, Type, Given>,
  options?: { store?: Store<Shared> } & BindOptions<Type, NoInfer<ValueAt<StateOf<Own, Shared>, Path>>> & {
      [Key in Given]: unknown;
    },
): Bound<Type>;
export function bind(view: unknown, path: unknown, options: object = {}): object {
  if (!(view instanceof View)) throw new TypeError('bind needs a view as its first argument.');
  const settings = options as Settings & { store?: Store<object> };
  const { store } = settings;
  const owner = View.prototype.module.call(view);
  if (typeof path !== 'string') throw new TypeError(`${owner} has to give bind a path, such as "user.name".`);
  if (store && typeof store.watch !== 'function')
    throw new TypeError(`${owner} cannot bind "${path}" in a "store" that is not a Store.`);
  const control = controlFor(settings);
  if (!control) throw new TypeError(`${owner} cannot bind "${path}" to the type "${settings.type}".`);

  // A view may have a handler of its own by the name of `update`.
  const source = (store ?? view) as Source;
  const update = (store?.update ?? View.prototype.update).bind(source) as Source['update'];
  const valueIn = (state: unknown): unknown => {
    const [holder, key] = locate(state, path, owner);
    return holder[key];
  };

  const held = store ? watchPath(view, store, path, valueIn) : valueIn(view.state);
  const name = settings.type === 'radio' ? radioName(view, store, path) : path;

  /** The layout may be one that another view shows, such as an `Await`, which then has to ask for it again. */
  const showState = (): void => {
    const enclosing: unknown = view.event?.target;
    requestRender(view);
    if (enclosing instanceof View) requestRender(enclosing);
  };

  const save = (event: Event): void => {
    if (!isBound(event, name, control)) return;
    const entered = control.read(event.target as never, valueIn(source.state), settings);
    showState();
    const value = settings.parse ? settings.parse(entered) : entered;
    if (value === undefined) return;
    if (control.isTypedIn && typeof value !== 'string')
      spellings.set(source, { path, value, text: entered as string });
    update((draft) => {
      const [holder, key] = locate(draft, path, owner);
      holder[key] = value;
    });
  };

  const spelling = control.isTypedIn && spellingOf(source, path, held, settings);
  return {
    name,
    ...control.show(held, settings),
    ...(typeof spelling === 'string' && { value: spelling }),
    ...(control.isTypedIn &&
      settings.parse && { 'onblur.capture': () => spellings.delete(source) && showState() }),
    // This comes before the node's own listener for the event, and does not take its key.
    [`on${control.event}.capture`]: save,
  };
}
