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
