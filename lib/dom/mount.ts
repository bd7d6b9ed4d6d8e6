import type { EnclosingView } from '../events/enclosing-view.js';
import type { InstancePiece, Piece, ViewPiece } from '../layout/pieces.js';

/**
 * A piece, live in the DOM. Pieces are made anew by each render, and mounts last: a commit hands each new piece to
 * the mount that holds its position or key, and that writes what differs. There is one kind for each kind of piece:
 * `ElementMount`, `TextMount`, `LitMount`, `Group` for an array, and a view's own `DomSurface`.
 */
export interface Mount {
  readonly key?: unknown;
  /** The piece that it shows, if being given that one again leaves it nothing to do. */
  readonly piece?: Piece;
  /** Whether this mount can show `piece` and keep its nodes. */
  accepts(piece: Piece): boolean;
  update(piece: Piece, view: MountingView, pass: ChildrenUpdate): void;
  /** Appends the mount's top-level nodes. */
  collect(nodes: Node[]): void;
  /** Ends its listeners, refs and views. Its nodes stay where they are. */
  release(): void;
}

/** A binding that keeps state of its own. Updating it with `undefined` undoes what it did. */
export interface BindingState {
  update(value: unknown, view: MountingView): void;
  release?(): void;
}

/** What one update of an element's children has found. */
export interface ChildrenUpdate {
  /** The namespace that the children inherit. */
  readonly namespace: string;
  readonly element: Element;
  /** Puts the element's children in order again, when a mount has gained nodes between updates. */
  readonly list: { arrange(): void };
  readonly dropped: Mount[];
  /** Nodes are new or out of order. */
  needsArranging?: boolean;
  /** One of our text nodes was taken from the element, as page translators do. */
  needsRepair: boolean;
}

/** The view whose element encloses the mounts. Everything that has to do with views is left to it. */
export interface MountingView {
  readonly enclosing: EnclosingView;
  mountView(piece: ViewPiece | InstancePiece, pass: ChildrenUpdate): Mount | undefined;
  createRef(element: Element): BindingState;
}
