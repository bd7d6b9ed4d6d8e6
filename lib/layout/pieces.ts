/**
 * A piece is a layout after planning: checked, normalised and tied to its owner. Planning touches no DOM,
 * so a bad layout fails before anything on screen has changed. Pieces are never modified afterwards.
 */

import type { Author } from '../diagnostics/author.js';
import type { BoundListener } from '../events/bound-listener.js';
import type { Trigger } from '../events/trigger.js';
import type { Binding } from './binding.js';
import type { Shape } from './shape.js';

export type Props = Record<string, unknown>;

/** `undefined` is a gap: it shows nothing, and holds the position of what follows it. */
export type Piece = undefined | string | ElementPiece | ViewPiece | GroupPiece | LitPiece | InstancePiece;

interface Renewable {
  /** For one commit, it takes over no mount: see `view/renewal.ts`. */
  readonly isFresh?: boolean;
}

export interface ElementPiece extends Renewable {
  readonly kind: 'element';
  readonly key: unknown;
  readonly shape: Shape;
  readonly values: unknown[];
}

export interface ViewPiece extends Renewable {
  readonly kind: 'view';
  readonly key: unknown;
  readonly type: ViewType;
  readonly author: Author;
  /** The view passes these on to its own layouts. */
  readonly names: ViewNames;
  /** The shape of the view's bare element. */
  readonly root: Shape;
  readonly props: Props;
  /** Listeners for view events. Those for DOM events are in `host`. */
  readonly listeners?: BoundListener[] | undefined;
  /** What the owner sets on the view's element. */
  readonly host: ElementPiece | undefined;
  /** By name; the default slot is `''`. A slot that would be empty is left out. */
  readonly slots: Map<string, GroupPiece> | undefined;
  /** The node's keys and values in turn, if equal ones are sure to mean the same piece. */
  readonly written?: unknown[] | undefined;
}

export interface GroupPiece extends Renewable {
  readonly kind: 'group';
  readonly key?: undefined;
  readonly pieces: Piece[];
}

export interface LitPiece extends Renewable {
  readonly kind: 'lit';
  readonly key?: undefined;
  readonly value: unknown;
  readonly author: Author;
}

/** Something that exists apart from the layout, such as a View made with `new`. It is its own key. */
export interface InstancePiece extends Renewable {
  readonly kind: 'instance';
  readonly key: object;
  readonly author: Author;
}

/** The value of a `ref` binding. */
export interface RefName {
  readonly author: Author;
  readonly name: string;
}

/** What one key of a `view` node is for. An `on` key may be for the view, its element, or both. */
export interface KeyRole {
  readonly isProp?: boolean;
  readonly isHost?: boolean;
  readonly trigger?: Trigger | undefined;
}

/** As much of a view class as planning needs. */
export interface ViewType {
  readonly name: string;
  readonly tagName: string;
  roleOf(key: string, author: Author): KeyRole;
}

export interface ViewNames {
  /** Resolves the `view` of a node, be it a class or a name. */
  find(view: unknown, author: Author): ViewType;
}

/** The method by which an object that is not a node, such as a View, stands in a layout. */
export const TO_PIECE: unique symbol = Symbol();

export interface Embeddable {
  [TO_PIECE](author: Author, planner: never): Piece;
}

/** The method by which an optimised literal plans a view's whole content or host. */
export const PREPLANNED: unique symbol = Symbol();

export const elementPiece = (shape: Shape, values: unknown[] = [], key?: unknown): ElementPiece => ({
  kind: 'element',
  key,
  shape,
  values,
});

/** Spelt out, so that all have one hidden class. A spread of a spread is several times slower. */
export const viewPiece = (
  { type, author, names, root, listeners, host, slots }: Omit<ViewPiece, 'kind' | 'key' | 'props'>,
  node: Props,
  props: Props,
  written?: unknown[],
): ViewPiece => ({
  kind: 'view',
  key: node.key ?? undefined,
  type,
  author,
  names,
  root,
  props,
  listeners,
  host,
  slots,
  written,
});

/** What the piece gives its own element for one key. */
export const valueFor = (piece: ElementPiece | undefined, key: string): unknown =>
  piece?.values[piece.shape.bindings.findIndex((binding) => binding.key === key)];

export const keyOf = (piece: Piece): unknown => (typeof piece === 'object' ? piece.key : undefined);

/** A piece and all that are written inside it, in the slots of its views too. */
export function piecesIn(piece: Piece): Extract<Piece, object>[] {
  if (typeof piece !== 'object' || !piece) return [];
  if (piece.kind === 'view') return [piece, ...piecesInSlots(piece.slots)];
  // Of an element's values only its children, and a control's own value, are arrays.
  const inner =
    piece.kind === 'element' ? piece.values.filter(Array.isArray).flat() : (piece as GroupPiece).pieces;
  return [piece, ...(inner ?? []).flatMap(piecesIn)];
}

export const piecesInSlots = (slots: ViewPiece['slots']): Extract<Piece, object>[] =>
  [...(slots?.values() ?? [])].flatMap(piecesIn);

export const childrenBinding: Binding = { kind: 'children', key: 'childViews', name: 'childViews' };

/** The same element, with its children as pieces of their own instead of parts of its shape. */
export function unfold(piece: ElementPiece): ElementPiece {
  const { shape, values } = piece;
  if (shape === shape.head) return piece;
  let end = shape.head.valueCount;
  const own = values.slice(0, end);
  const children = shape.children.map((child) => {
    end += child.valueCount;
    return elementPiece(child, values.slice(end - child.valueCount, end));
  });
  return elementPiece(shape.head.withBinding(childrenBinding), [...own, [undefined, ...children]], piece.key);
}
