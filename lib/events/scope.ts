/** What `this.event` holds while a listener runs. */
export interface ViewEvent<Target = object> {
  readonly type: string;
  /** The view where the event began. */
  readonly target: Target;
  stopPropagation(): void;
}

/** Whoever writes a layout: a view, or any object given to `builder.build`. */
export interface Scope {
  /** The object whose methods string listeners name. A layout built with no owner has none. */
  readonly self: object | undefined;
  readonly name: string;
  /** The scope that wrote this one into a layout. */
  readonly author?: Scope | undefined;
  readonly destroyed?: boolean;
  event?: ViewEvent | undefined;
}

/** Something in a view that depends on whether and where the view is shown. */
export interface Follower {
  /** The view is being set up or torn down. */
  follow(): void;
}

/** The view that encloses a listener. Errors follow it, and not the owner. */
export interface Site {
  readonly self: object;
  readonly name: string;
  /** It has been set up, and is so no longer. */
  readonly isTornDown: boolean;
  /** The window that shows it, which may be a frame's. */
  readonly window: Window;
  readonly followers: Set<Follower>;
  /** Hands an error to the nearest boundary at or above this view. */
  contain(error: unknown): void;
  /** The site of a listener that `scope` wrote on this view, or on an element within it. */
  siteOf(scope: Scope, element?: Element): Site;
}
