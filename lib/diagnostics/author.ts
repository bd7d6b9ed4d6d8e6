/** What `this.event` holds while a listener runs. */
export interface ViewEvent<Target = object> {
  readonly type: string;
  /** The view where the event began. */
  readonly target: Target;
  stopPropagation(): void;
}

/**
 * Whoever writes a layout, as the library knows them: a view's Core, or a stand-in for any other object given to
 * `builder.build`. Its `self` is what the manual calls the owner. Listeners, refs and view names resolve against it,
 * and each error begins with its name.
 */
export interface Author {
  /** The object whose methods string listeners name. A layout built with no owner has none. */
  readonly self: object | undefined;
  readonly name: string;
  /** The author that wrote this one into a layout. */
  readonly author?: Author | undefined;
  readonly destroyed?: boolean;
  event?: ViewEvent | undefined;
}
