import { idFor, requestRender, View } from '../../core.js';
import type { Store } from '../store/store.js';
import { controlFor, isTypedIn, type Settings } from './controls.js';
import { locate, type ValueAt } from './paths.js';
import type { BindOptions, Bound, CheckedPath, ControlType, StateOf } from './types.js';

/** A view or a Store. */
interface Source {
  readonly state: unknown;
  update(recipe: (draft: unknown) => void): unknown;
}

/**
 * What the user last typed for a value that is not text. While the state holds that value, the field keeps their
 * spelling: "1." must not turn into "1" under their fingers.
 */
const spellings = /* @__PURE__ */ new WeakMap<
  View,
  { source: Source; path: string; value: unknown; text: string }
>();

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

  const save = ({ target }: Event): void => {
    const entered = control.read(target as never, valueIn(source.state), settings);
    // Whatever comes of it, the control is to show the state.
    requestRender(view);
    const value = settings.parse ? settings.parse(entered) : entered;
    if (value === undefined) return;
    if (isTypedIn(control) && typeof value !== 'string')
      spellings.set(view, { source, path, value, text: entered as string });
    update((draft) => {
      const [holder, key] = locate(draft, path, owner);
      holder[key] = value;
    });
  };

  const held = store ? store.watch(view, valueIn) : valueIn(view.state);
  const spelling = spellings.get(view);
  const isSpelt = spelling?.source === source && spelling.path === path && Object.is(spelling.value, held);
  return {
    // Radio buttons with one name are one group, in whichever views they are.
    name: settings.type === 'radio' ? idFor(view, path) : path,
    ...control.show(held, settings),
    ...(isSpelt && isTypedIn(control) && { value: spelling.text }),
    // This comes before the node's own listener for the event, and does not take its key.
    [`on${control.event}.capture`]: save,
  };
}
