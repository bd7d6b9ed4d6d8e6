import type { Author } from '../diagnostics/author.js';

/** Something in a view that depends on whether and where the view is shown. */
export interface Follower {
  /** The view is being set up or torn down. */
  follow(): void;
}

/** The view that encloses a listener. Errors follow it, and not the owner. */
export interface EnclosingView {
  readonly self: object;
  readonly name: string;
  /** It has been set up, and is so no longer. */
  readonly isTornDown: boolean;
  /** The window that shows it, which may be a frame's. */
  readonly window: Window;
  readonly followers: Set<Follower>;
  /** Hands an error to the nearest boundary at or above this view. */
  contain(error: unknown): void;
  /** Where the search for a boundary begins, for a listener that `author` wrote on this view or in it. */
  boundaryStartFor(author: Author, element?: Element): EnclosingView;
}
