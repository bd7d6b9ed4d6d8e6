import type { Author, ViewEvent } from '../diagnostics/author.js';
import type { DirectChange } from '../dom/direct.js';
import { type BoundListener, containRejection } from '../events/bound-listener.js';
import type { EnclosingView, Follower } from '../events/enclosing-view.js';
import { unshadowed } from '../events/unshadowed.js';
import type { ElementPiece, InstancePiece, Props, ViewNames, ViewPiece } from '../layout/pieces.js';
import type { Shape } from '../layout/shape.js';
import type { ClassInfo } from './class-info.js';
import { defaultRegistry } from './registry.js';

/** The library reads and calls only these members of a view. Any other name is free for a handler. */
export interface Hooks {
  props: object;
  state?: unknown;
  render(): unknown;
  onInitialize(): unknown;
  onSetup(): unknown;
  onUpdate(): unknown;
  onTeardown(): unknown;
  onDestroy(): unknown;
  onPrefetch?(signal: AbortSignal): unknown;
  onError?(error: unknown): unknown;
}

/**
 * Where a view is shown: in the DOM, in elements that a server wrote, or in a server's response. The core and its
 * phases are the same for all three, and whatever differs is behind this.
 */
export interface Surface {
  readonly isOnServer?: boolean;
  readonly isFromServer?: boolean;
  getNode(): Element;
  removeNode(): void;
  change(change: DirectChange): void;
  /** Takes the errors that no boundary does. Without it, they go to `reportError`. */
  report?(error: unknown): void;
  /** Renders the view now, or with `onlyCommit` shows what it has staged. */
  refresh(onlyCommit?: boolean): void;
  /** Asks for a render. */
  invalidate(): void;
  /** Takes that back. */
  validate(): void;
  /** Ends the listeners, refs and views of the view's layout. */
  end(): void;
}

/** A listener added with `on`, `once` or `listen`. */
export interface Subscription extends BoundListener {
  readonly module?: string | undefined;
}

/** The children that a Container was given by hand. */
export interface AddedChildren {
  readonly piece: InstancePiece;
  readonly children: ReadonlySet<Core>;
  delete(child: Core): void;
  /** Shows those that are waiting, in the slot or else after the layout. */
  place(): void;
}

/** `phases.ts` has the way from one to the next. Those that end in -ing last only while a hook or an event runs. */
export type Phase =
  | 'new'
  | 'preparing' // Helpers, `before initialize`.
  | 'ready' // From `onInitialize` on.
  | 'built' // From its first render in a DOM on.
  | 'entering' // `before setup`, then its children's setup.
  | 'starting' // `onSetup`.
  | 'live' // From `setup` on.
  | 'leaving' // `before teardown`, then its children's teardown.
  | 'stopping' // `onTeardown`.
  | 'parked' // From `teardown` on.
  | 'dying' // `before destroy`.
  | 'ending' // `onDestroy`.
  | 'ended' // Its layout and children go, then `destroy`.
  | 'destroyed';

/**
 * What a view is doing, in any phase: running its constructor or its initialisation, running its `render`, or
 * being committed, `onUpdate` included. A render that is asked for while it is not idle is scheduled, never nested.
 */
export type Activity = 'idle' | 'staging' | 'rendering' | 'committing';

/**
 * The library's half of a view. A handler can have any name, so a View itself has room for nothing but its public
 * members, and each of those forwards to here. The core holds what the owner gave the view, what the view has
 * staged, its place among its parent and children, and its phase. What most views never need stays undefined.
 */
export class Core implements Author, EnclosingView {
  self!: Hooks;
  declare readonly type: ClassInfo;
  author: Author | undefined;
  names: ViewNames = defaultRegistry;
  parent: Core | undefined;
  children: Set<Core> | undefined;
  added: AddedChildren | undefined;
  surface: Surface | undefined;

  /** The shape of the view's bare element. */
  root: Shape | undefined;
  /** What the owner's node last gave. */
  givenProps: Props | undefined;
  givenHost: ElementPiece | undefined;
  slots: ViewPiece['slots'];
  listeners: BoundListener[] | undefined;

  /** From `setLayout`, until it is committed. */
  staged: ElementPiece | undefined;
  /** The `view` nodes of its last layout. */
  lastViews: ViewPiece[] | undefined;
  /** From `setHost`. */
  host: ElementPiece | undefined;

  subscriptions: Set<Subscription> | undefined;
  /** The triggers of the owner's `.once` listeners that have run. */
  spent: Set<unknown> | undefined;
  event: ViewEvent | undefined;
  /** A test's ear: told of every event on this view before any listener is. */
  declare spy?: (event: ViewEvent, args: unknown[]) => void;

  #followers: Set<Follower> | undefined;

  /** What it shows if it has no `render` of its own: its default slot, until it is given a layout. */
  content: 'slot' | 'layout' = 'slot';

  /** Where it is in its life, and where it has been asked to go. Only `phases.ts` changes them. */
  phase: Phase = 'new';
  goal: 'parked' | 'live' | 'destroyed' = 'parked';
  activity: Activity = 'idle';

  constructor(type: ClassInfo) {
    this.type = type;
  }

  get name(): string {
    return this.type.name;
  }

  get window(): Window {
    return unshadowed((this.surface as Surface).getNode()).ownerDocument.defaultView ?? window;
  }

  get followers(): Set<Follower> {
    this.#followers ??= new Set();
    return this.#followers;
  }

  /** It has been asked to go, and takes no more renders or children. */
  get isDying(): boolean {
    return this.goal === 'destroyed';
  }

  get destroyed(): boolean {
    return this.phase === 'destroyed';
  }

  get isTornDown(): boolean {
    return /leaving|stopping|parked/.test(this.phase);
  }

  /** The view's own code is running on the way to a commit, which will pick up whatever it stages. */
  get isStaging(): boolean {
    return this.activity === 'staging' || this.activity === 'rendering';
  }

  tellFollowers(): void {
    if (this.#followers) for (const follower of this.#followers) this.guard(() => follower.follow());
  }

  /** It may now be in another window. */
  moved(): void {
    this.tellFollowers();
    for (const child of this.children ?? []) child.moved();
  }

  get depth(): number {
    let depth = 0;
    for (let link = this.parent; link; link = link.parent) depth++;
    return depth;
  }

  contain(error: unknown): void {
    const boundary = boundaryAt(this);
    if (boundary) boundary.guard(() => boundary.self.onError?.(error));
    else report(this, error);
  }

  /** A view is no boundary for its owner's listeners on it, unless it has no parent to ask. */
  boundaryStartFor(author: Author, element?: Element): EnclosingView {
    const isOwners = author !== this && (!element || element === this.surface?.getNode());
    return (isOwners && this.parent) || this;
  }

  /** For an error in the view's own render or hooks, which its own `onError` does not get. */
  escalate(error: unknown): void {
    if (this.parent) this.parent.contain(error);
    else report(this, error);
  }

  /** Runs one of the view's hooks, and escalates what it throws or rejects with. */
  guard(hook: (this: Hooks) => unknown): void {
    try {
      this.watch(hook.call(this.self));
    } catch (error) {
      this.escalate(error);
    }
  }

  watch(result: unknown): void {
    if (result) containRejection(result, { contain: (error) => this.escalate(error) });
  }
}

export function boundaryAt(core: Core | undefined): Core | undefined {
  while (core && (core.destroyed || !core.self.onError)) core = core.parent;
  return core;
}

function report({ surface }: Core, error: unknown): void {
  if (surface?.report) surface.report(error);
  else (globalThis.reportError ?? console.error)(error);
}

export function setParent(core: Core, parent: Core | undefined): void {
  core.parent?.children?.delete(core);
  core.parent?.added?.delete(core);
  core.parent = parent;
  if (parent) {
    parent.children ??= new Set();
    parent.children.add(core);
  }
}

/** Whether `author` is `core` or is shown somewhere inside it. */
export function encloses(core: Core, author: Author): boolean {
  let link = author as Core | undefined;
  while (link && link !== core) link = link.parent;
  return !!link;
}
