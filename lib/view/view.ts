import type { Author, ViewEvent } from '../diagnostics/author.js';
import { fault } from '../diagnostics/fault.js';
import { connect } from '../events/bound-listener.js';
import type { Trigger } from '../events/trigger.js';
import type { Listener } from '../events/types.js';
import type { Callable, Members } from '../events/typing.js';
import { unshadowed } from '../events/unshadowed.js';
import { sameRecord } from '../layout/compare.js';
import { type Piece, type Props, TO_PIECE } from '../layout/pieces.js';
import { isContentAttribute } from '../layout/rules.js';
import { cssName, styleText } from '../layout/style-text.js';
import type { ClassName, Inline, Slotted, Style } from '../layout/types.js';
import { classText, textOf } from '../layout/values.js';
import type { Checked } from '../typing/checked.js';
import { addedTo } from './added.js';
import { type Core, type Surface, setParent } from './core.js';
import { renderDirectly } from './direct-render.js';
import { broadcast, fire, invoke, subscribe, unsubscribe } from './dispatch.js';
import { link } from './hot/link.js';
import { instanceOf } from './instance.js';
import { listen } from './listen.js';
import { claimCore, patchProps, planOwn, rootOf } from './making.js';
import { checkShowable } from './movable.js';
import { destroy, setup, teardown } from './phases.js';
import { refsOf } from './refs.js';
import { afterCommit, settled } from './scheduler.js';
import { slotOf } from './slots.js';
import { applyRecipe } from './state.js';
import { type DomSurface, PLAIN_CORE, surfaces } from './surface.js';
import type {
  ArgsIn,
  Declared,
  Emitter,
  EventsOf,
  Handler,
  PropsOf,
  PropsPatch,
  Recipe,
  ViewSpec,
} from './types.js';

export let coreOf: (view: object) => Core;

/** The view's surface. A view made with `new` initialises and renders here, at its first use. */
function start(core: Core): Surface {
  if (!core.surface) surfaces.create(core).refresh();
  return core.surface as Surface;
}

/** Sets what the next commit shows. Outside a render, that commit is now. */
function stage(core: Core, part: 'staged' | 'host', node: Props): void {
  const piece = planOwn(core, part, node);
  if (!core.isStaging) start(core);
  if (core.isDying) return;
  if (part === 'host') core.host = piece;
  else core.staged = piece;
  if (!core.isStaging) core.surface?.refresh(true);
}

/** Every view's own `render`. It turns a direct call into a whole render, with its events and its commit. */
function enterRender(this: View): unknown {
  const core = coreOf(this);
  if (core.isStaging) return Object.getPrototypeOf(this).render.call(this);
  renderDirectly(core, core.surface ?? surfaces.create(core));
  return this;
}

/** One element, with props, state, events and a lifecycle. */
export class View<Spec extends ViewSpec = ViewSpec> {
  declare static tagName?: string;
  declare static module?: string;
  declare static events?: readonly string[];
  declare static defaults?: object;
  declare static helpers?: readonly ((view: never) => void)[];
  declare static views?: Readonly<Record<string, unknown>>;

  props: PropsOf<Spec>;
  /** Only a type: the view's events. A subclass that adds some declares it again. */
  declare readonly emits?: EventsOf<Spec>;
  declare state: object;
  // TypeScript assigns no interface to a record, and a subclass may declare `refs` with one. An indexed access that
  // stays pending is read through its getter and assigned through its setter, and the keys of `pattern & {}` stay
  // pending. Were they ever resolved, this would be the plain record. An alias could not be named in a user's `.d.ts`.
  /** The nodes that this view's layout names with `ref`. */
  declare readonly refs: {
    get refs(): Record<string, View>;
    set refs(declared: object);
  }[keyof (`${number}` & {}) extends PropertyKey ? 'refs' : never];
  readonly #core: Core;

  static {
    coreOf = (view) => (view as View).#core;
    if (__DEV__) link.coreOf = coreOf;
    // Not a class accessor, so that TypeScript lets a subclass redeclare it.
    Object.defineProperty(View.prototype, 'refs', {
      get(this: View) {
        start(this.#core);
        return refsOf(this).record;
      },
    });
  }

  constructor(props?: Partial<PropsOf<Spec>>) {
    const core = claimCore(new.target);
    core.self = this;
    this.#core = core;
    const given = core.givenProps;
    const isAsGiven = given && (props ?? given) === given && !core.type.defaults;
    this.props = (isAsGiven ? given : patchProps(core, given, { ...props })) as PropsOf<Spec>;
    this.render = enterRender;
  }

  /** The object that wrote this view into a layout. */
  get owner(): object | undefined {
    return this.#core.author?.self;
  }

  /** The nearest enclosing view. */
  get parent(): View | undefined {
    return this.#core.destroyed ? undefined : (this.#core.parent?.self as View | undefined);
  }

  /** The event that one of this view's listeners is handling. */
  get event(): ViewEvent<View> {
    return this.#core.event as ViewEvent<View>;
  }

  /** Settles when the pending render has been committed. */
  get updated(): Promise<void> {
    return settled();
  }

  /** The name of the view's type. */
  module(): string {
    return this.#core.name;
  }

  /** Override it to call `setLayout`. As it is, it shows the children that the view was given. */
  render(): void {
    const core = this.#core;
    const isOverridden = Object.getPrototypeOf(this).render !== View.prototype.render;
    if (isOverridden || core.content === 'slot') stage(core, 'staged', { childViews: slotOf(core, '') });
  }

  /** Fills the element, or updates what is in it. */
  setLayout<
    Self,
    Owner extends NonNullable<unknown>,
    Outline,
    Written = never,
    Phase extends string = 'check',
    Lead extends PropertyKey = never,
  >(this: Self & Members<Owner>, layout: Checked<Written, Outline, Lead, Phase, Owner, Self, Owner>): this;
  setLayout(layout: unknown): this {
    const isText = typeof layout === 'string' || typeof layout === 'number';
    stage(this.#core, 'staged', isText ? { content: layout } : { childViews: layout });
    this.#core.content = 'layout';
    return this;
  }

  /** Sets the attributes and listeners of the view's own element, in place of those it set before. */
  setHost<
    Self,
    Owner extends NonNullable<unknown>,
    Outline,
    Written = never,
    Phase extends string = 'host',
    Lead extends PropertyKey = never,
  >(this: Self & Members<Owner>, node: Checked<Written, Outline, Lead, Phase, Owner, Self, Owner>): this;
  setHost(given: unknown): this {
    const node = (given || {}) as Props;
    for (const key in node) {
      const isForLayout = key === 'view' || key === 'tagName' || key === 'content' || key === 'childViews';
      if (isForLayout && !isContentAttribute(rootOf(this.#core).tag, key))
        throw fault(this.#core, `cannot use "${key}" in setHost`);
    }
    stage(this.#core, 'host', node);
    return this;
  }

  setProps<Own, Gate>(this: { props: Own }, patch: NoInfer<PropsPatch<Own, Gate>>): this;
  setProps(patch: Props): this {
    const props = patchProps(this.#core, this.props, patch);
    if (!sameRecord(this.props as Props, props)) {
      this.props = props as PropsOf<Spec>;
      this.#core.surface?.invalidate();
    }
    return this;
  }

  /** Changes `state` at once. If anything changed, one render follows in a microtask. */
  update<State, Gate, Result = unknown>(this: { state?: State }, recipe: Recipe<State, Gate, Result>): this;
  update(recipe: (draft: never) => unknown): this {
    const previous = this.state ?? {};
    const next = applyRecipe(this.#core, previous, recipe);
    if (next !== previous) {
      this.state = next as object;
      this.#core.surface?.invalidate();
    }
    return this;
  }

  /** Renders now. */
  refresh(): this {
    (this.#core.surface ?? surfaces.create(this.#core)).refresh();
    return this;
  }

  findRef<Found extends View = View>(name: string): Found | undefined {
    start(this.#core);
    return refsOf(this).first(name) as Found | undefined;
  }

  /** Every node with this ref, in document order. */
  findRefs<Found extends View = View>(name: string): Found[] {
    start(this.#core);
    return refsOf(this).all(name) as Found[];
  }

  getNode<Node extends Element = HTMLElement>(): Node {
    return start(this.#core).getNode() as Node;
  }

  getContent(): string {
    return unshadowed(start(this.#core).getNode()).textContent;
  }

  /** Like `content` in a layout, the text comes before any child elements, which stay. */
  setContent(text: string | number | null | undefined): this {
    start(this.#core).change({ content: textOf(text ?? '', 'content', this.#core) });
    return this;
  }

  setClassName(className: ClassName): this {
    start(this.#core).change({ className: classText(className, this.#core) ?? '' });
    return this;
  }

  /** Sets the given properties, and leaves the others. `null` removes one. */
  setStyle(style: Style): this {
    const cleared = style && typeof style === 'object' ? Object.keys(style).map(cssName) : [];
    start(this.#core).change({ style: styleText(style, this.#core), cleared });
    return this;
  }

  /** Appends the view to `container`, and sets it up. */
  placeIn(container: Element | DocumentFragment): this {
    const core = this.#core;
    if (!container?.append) throw fault(core, `cannot be placed in ${container}`);
    if (core.isDying) throw fault(core, 'cannot be placed: it was destroyed');
    const surface = start(core) as DomSurface;
    unshadowed(container).append(surface.nodeFor(container as Element));
    core.parent?.added?.delete(core);
    surface.placedIn = container;
    // One that is set up already may have moved to another window.
    afterCommit(() => (core.goal === 'live' ? core.moved() : setup(core)));
    return this;
  }

  /** Sends an event to this view's listeners, its owner's among them. */
  invoke<Events, Name extends string>(
    this: Emitter<Events>,
    name: Declared<Name, Events>,
    ...args: ArgsIn<Events, Name>
  ): this;
  invoke(name: string, ...args: unknown[]): this {
    invoke(this.#core, name, args);
    return this;
  }

  /** Another name for `invoke`. */
  emit<Events, Name extends string>(
    this: Emitter<Events>,
    name: Declared<Name, Events>,
    ...args: ArgsIn<Events, Name>
  ): this;
  emit(name: string, ...args: unknown[]): this {
    invoke(this.#core, name, args);
    return this;
  }

  /** Like `invoke`, and then on each parent in turn. */
  fire<Events, Name extends string>(
    this: Emitter<Events>,
    name: Declared<Name, Events>,
    ...args: ArgsIn<Events, Name>
  ): this;
  fire(name: string, ...args: unknown[]): this {
    fire(this.#core, name, args);
    return this;
  }

  /** Sends an event to every descendant view. */
  broadcast<Events, Name extends string>(
    this: Emitter<Events>,
    name: Declared<Name, Events>,
    ...args: ArgsIn<Events, Name>
  ): this;
  broadcast(name: string, ...args: unknown[]): this {
    broadcast(this.#core, name, args);
    return this;
  }

  /** Listens for a view event; with `module`, only from views of that type. */
  on<Self, Events, Name extends string>(
    this: Self & Emitter<Events>,
    name: Name,
    listener: Handler<Self, Events, Name>,
  ): this;
  on<Self>(this: Self, name: string, module: string, listener: Inline<Self>): this;
  on(name: string, module: string | Callable, listener?: Callable): this {
    subscribeTo(this.#core, { name }, module, listener);
    return this;
  }

  once<Self, Events, Name extends string>(
    this: Self & Emitter<Events>,
    name: Name,
    listener: Handler<Self, Events, Name>,
  ): this;
  once<Self>(this: Self, name: string, module: string, listener: Inline<Self>): this;
  once(name: string, module: string | Callable, listener?: Callable): this {
    subscribeTo(this.#core, { name, once: true }, module, listener);
    return this;
  }

  off(name?: string, module?: string | Callable, listener?: Callable): this {
    if (typeof module === 'function') unsubscribe(this.#core, name, undefined, module);
    else unsubscribe(this.#core, name, module, listener);
    return this;
  }

  /** Listens for a DOM or view event, as `on<name>` in the owner's layout would. */
  listen(name: string, listener: Listener): { remove(): void } {
    return listen(this.#core, name, listener, () => start(this.#core));
  }

  setup(): this {
    if (!start(this.#core).isOnServer) setup(this.#core);
    return this;
  }

  teardown(): this {
    teardown(this.#core);
    return this;
  }

  /** Tears the view down, takes it off the page, and releases its listeners, refs and descendants. */
  destroy(): void {
    destroy(this.#core);
    this.#core.surface?.removeNode();
  }

  onInitialize(): void {}
  onSetup(): void {}
  /** Follows each commit of this view. */
  onUpdate(): void {}
  onTeardown(): void {}
  onDestroy(): void {}
  /** Define it to load data that the server should wait for. Then `state` travels with hydratable HTML. */
  onPrefetch?(signal: AbortSignal): Promise<unknown>;
  /** Define it to make this view the boundary for its descendants' errors. */
  onError?(error: unknown): void;

  /** @internal */
  [TO_PIECE](author: Author): Piece {
    checkShowable(this.#core, author);
    return { kind: 'instance', key: instanceOf(this.#core), author };
  }

  /** @internal */
  [PLAIN_CORE](parent: Core): Core {
    const core = coreOf(new Container());
    setParent(core, parent);
    return core;
  }
}

function subscribeTo(core: Core, trigger: Trigger, module: string | Callable, listener?: Callable): void {
  const bound = connect(core, trigger, listener ?? module, core.name);
  subscribe(core, { ...bound, module: listener && (module as string) });
}

/** A View that lays out children: those its owner gave it, and those added by hand. */
export class Container<Spec extends ViewSpec = ViewSpec> extends View<Spec> {
  /** The children given for a slot, to place in the layout; `undefined` if there are none. */
  slot(name = ''): Slotted | undefined {
    return slotOf(coreOf(this), name);
  }

  /** Adds a child by hand. It shows in the default slot, or else after the layout. */
  add(view: View, { at }: { at?: number } = {}): this {
    const core = coreOf(this);
    if (!(view instanceof View))
      throw fault(core, 'can only add a View', __DEV__ && 'Pass it through builder.build.');
    if (core.isDying) throw fault(core, 'cannot add a view: it was destroyed');
    checkShowable(coreOf(view), core);
    if (!addedTo(core).insert(coreOf(view), at) && !core.isStaging) core.surface?.refresh();
    return this;
  }

  /** Tears a child down and takes it off the page, without destroying it. */
  removeChild(view: View): this {
    const child = coreOf(view);
    if (child.parent !== coreOf(this)) return this;
    if (!coreOf(this).added?.children.has(child)) {
      throw fault(coreOf(this), `cannot remove ${child.name}, which its layout shows`);
    }
    teardown(child);
    setParent(child, undefined);
    child.surface?.removeNode();
    return this;
  }
}
