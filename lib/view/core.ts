import type { DirectChange } from '../dom/direct.js';
import type { Follower, Scope, Site, ViewEvent } from '../events/scope.js';
import { unshadowed } from '../events/unshadowed.js';
import { containRejection, type Wire } from '../events/wire.js';
import type { ElementPiece, InstancePiece, Props, ViewNames, ViewPiece } from '../layout/pieces.js';
import type { Shape } from '../layout/shape.js';
import { defaultRegistry } from './registry.js';
import type { ClassInfo } from './view-type.js';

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

/** Where a view is shown: in the DOM, or in a server's response. */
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
  /** Ends the listeners, refs and views of the view's layout. */
  end(): void;
}

/** A listener added with `on`, `once` or `listen`. */
export interface Subscription extends Wire {
  readonly module?: string | undefined;
}

/** The children that a Container was given by hand. */
export interface AddedChildren {
  readonly piece: InstancePiece;
  readonly children: ReadonlySet<Core>;
  delete(child: Core): void;
  /** Shows them after the layout, unless the layout has placed them. */
  place(): void;
}

/** Everything that the library knows about a view. What most views never need stays undefined. */
export class Core implements Scope, Site {
  self!: Hooks;
  readonly type: ClassInfo;
  author: Scope | undefined;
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
  wires: Wire[] | undefined;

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

  isInitialized = false;
  /** The view's own code is running on the way to a commit, which will pick up whatever it stages. */
  isStaging = false;
  /** The part of staging that is the view's `render`. */
  isRendering = false;
  hasOwnLayout = false;
  isSetUp = false;
  isTornDown = false;
  isDying = false;
  destroyed = false;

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

  /** Tells the followers that the view is being set up or torn down. */
  setTornDown(isTornDown: boolean): void {
    this.isTornDown = isTornDown;
    for (const follower of this.#followers ?? []) this.guard(() => follower.follow());
  }

  moved(): void {
    this.setTornDown(this.isTornDown);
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
  siteOf(scope: Scope, element?: Element): Site {
    const isOwners = scope !== this && (!element || element === this.surface?.getNode());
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

/** Whether `scope` is `core` or is shown somewhere inside it. */
export function encloses(core: Core, scope: Scope): boolean {
  let link = scope as Core | undefined;
  while (link && link !== core) link = link.parent;
  return !!link;
}
