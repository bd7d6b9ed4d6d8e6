import type { Author } from '../diagnostics/author.js';
import { fault } from '../diagnostics/fault.js';
import { type BoundListener, connect } from '../events/bound-listener.js';
import { isBlank, isInlinable, isInlinableList, isLit, isNode, isViewNode, NO_CHANGE } from './nodes.js';
import {
  type ElementPiece,
  type Embeddable,
  elementPiece,
  type GroupPiece,
  type InstancePiece,
  keyOf,
  type Piece,
  type PREPLANNED,
  type Props,
  TO_PIECE,
  type ViewNames,
  type ViewPiece,
  viewPiece,
} from './pieces.js';
import { planValue } from './plan-value.js';
import { PreviousViews } from './previous-views.js';
import { isContentAttribute } from './rules.js';
import { Shape } from './shape.js';
import { bySlot } from './slots.js';
import { Trail } from './trail.js';
import { textOf } from './values.js';
import { viewHosts } from './warnings.js';

const listOf = (childViews: unknown): unknown[] => (Array.isArray(childViews) ? childViews : [childViews]);

const hasContent = (piece: Piece): boolean =>
  typeof piece === 'object' && piece.kind === 'group' ? piece.pieces.some(hasContent) : piece !== undefined;

function checkKeys(pieces: Piece[], layouts: unknown[], author: Author): void {
  const keys = new Set<unknown>();
  pieces.forEach((piece, index) => {
    const key = keyOf(piece);
    if (key === undefined || keys.size < keys.add(key).size) return;
    const layout = layouts[index] as object;
    throw fault(
      author,
      `has a duplicate key "${(piece as InstancePiece).kind === 'instance' ? layout.constructor.name : String(key)}"`,
    );
  });
}

export interface Preplanned {
  [PREPLANNED](planner: Planner, root: Shape): ElementPiece | undefined;
}

/** Turns one layout of one owner into pieces, or throws. */
export class Planner {
  /**
   * Planners are short-lived. When a collection leaves none, V8 drops their hidden class and all the code it
   * optimised for it, and the next render runs several times slower. This one keeps both alive.
   */
  static readonly specimens: unknown = [
    new Planner(undefined as never, undefined as never),
    new PreviousViews(),
  ];

  readonly #author: Author;
  readonly #names: ViewNames;
  declare readonly trail: Trail;
  readonly #lastViews: ViewPiece[] | undefined;
  #previous: PreviousViews | undefined;

  constructor(author: Author, names: ViewNames, lastViews?: ViewPiece[]) {
    this.#lastViews = lastViews;
    this.#names = names;
    this.#author = author;
    this.trail = new Trail(author);
  }

  /** Plans `node` as an element, starting from the shape of its bare tag. */
  element(node: Props, root: Shape): ElementPiece {
    const values: unknown[] = [];
    return elementPiece(this.#fill(node, root, values), values, node.key ?? undefined);
  }

  /** Plans a layout that is to stand somewhere inside the element `root`. */
  piece(layout: unknown, root: Shape): Piece {
    this.trail.enter({}, root.tag);
    return this.child(layout);
  }

  /** The pieces of this layout's `view` nodes, for the owner's next Planner. */
  get views(): ViewPiece[] | undefined {
    return this.#previous?.pieces;
  }

  view(node: Props): ViewPiece {
    this.#previous ??= new PreviousViews(this.#lastViews);
    const piece = this.#previous.find(node) ?? this.#newView(node);
    this.#previous.pieces.push(piece);
    return piece;
  }

  #newView(node: Props): ViewPiece {
    const author = this.#author;
    const names = this.#names;
    const type = names.find(node.view, author);
    const root = Shape.of(node.tagName ?? type.tagName, author);
    const entries: unknown[] = [];
    let props: Props = {};
    let listeners: BoundListener[] | undefined;
    let hostNode: Props | undefined;
    for (const key in node) {
      const { isProp, isHost, trigger } = type.roleOf(key, author);
      const value = node[key];
      entries.push(key, value);
      if (isProp) props[key] = value;
      if (isHost) {
        hostNode ??= {};
        hostNode[key] = value;
      }
      if (trigger && !isBlank(value)) {
        listeners ??= [];
        listeners.push(connect(author, trigger, value, type.name));
      }
    }
    if (node.props) props = { ...props, ...node.props };

    this.trail.enter(node, root.tag);
    if (__DEV__ && hostNode) viewHosts.add(hostNode);
    const host = hostNode && this.element(hostNode, root);
    // Its own render may give it an href.
    if (root.tag === 'base') this.trail.checkBase();
    const slots = this.#slots(node);
    this.trail.leave();
    // The copy is exactly as long as it needs to be, and is kept for as long as the row is.
    const written = host || slots || node.props ? undefined : entries.slice();
    return viewPiece({ type, author, names, root, listeners, host, slots }, node, props, written);
  }

  /** The children of a plain node, as the default slot of the Container that stands for it. */
  contents({ content, childViews }: Props, root: Shape): ViewPiece['slots'] {
    this.trail.enter({}, root.tag);
    const pieces = this.children(content, childViews);
    this.trail.leave();
    if (!pieces.some(hasContent)) return undefined;
    if (root.isVoid) throw fault(this.#author, `cannot put "content" or "childViews" in <${root.tag}>`);
    return new Map([['', { kind: 'group', pieces }]]);
  }

  #slots({ content, childViews }: Props): ViewPiece['slots'] {
    if (content == null && childViews == null) return undefined;
    const slots = new Map<string, GroupPiece>();
    for (const [name, layouts] of bySlot(listOf(childViews), this.trail)) {
      const pieces = this.children(name ? undefined : content, layouts);
      if (pieces.some(hasContent)) slots.set(name, { kind: 'group', pieces });
    }
    return slots;
  }

  /** Appends the values of an element to `values`, and returns its shape. */
  #fill(node: Props, shape: Shape, values: unknown[]): Shape {
    const author = this.#author;
    this.trail.enter(node, shape.tag);
    // Nodes come in many hidden classes. Reading one by name is slow, and reading it in this loop is not.
    let content: unknown;
    let childViews: unknown;
    let hasContentKey = false;
    for (const key in node) {
      const value = node[key];
      if (key === 'content' && !isContentAttribute(shape.tag, key)) {
        content = value;
        hasContentKey = true;
      } else if (key === 'childViews') childViews = value;
      else if (key !== 'tagName' && key !== 'key' && key !== 'view' && !(key === 'flex' && 'style' in node)) {
        shape = shape.withKey(key === 'flex' ? 'style' : key, author);
        const isFlexed = (key === 'style' || key === 'flex') && node.flex != null;
        values.push(planValue(isFlexed ? [{ flex: node.flex }, node.style] : value, shape, this.trail));
      }
    }
    if (shape.tag === 'base' && shape.bindings.some(({ kind }) => /url|props/.test(kind)))
      this.trail.checkBase();
    if (hasContentKey || childViews !== undefined) shape = this.#fillBody(content, childViews, shape, values);
    this.trail.leave();
    return shape;
  }

  #fillBody(content: unknown, childViews: unknown, shape: Shape, values: unknown[]): Shape {
    const author = this.#author;
    if (shape.isVoid) {
      this.contents({ content, childViews }, shape);
      return shape;
    }
    if (childViews === undefined) {
      const text = this.#content(content);
      if (typeof text !== 'object') {
        values.push(text ?? '');
        return shape.withKey('content', author);
      }
    } else if (content === undefined) {
      if (isInlinable(childViews)) return this.#inline(childViews, shape, values);
      if (isInlinableList(childViews)) {
        for (const child of childViews) shape = this.#inline(child, shape, values);
        return shape;
      }
    }
    values.push(this.children(content, childViews));
    return shape.withKey('childViews', author);
  }

  #inline(child: Props, parent: Shape, values: unknown[]): Shape {
    return parent.withChild(this.#fill(child, Shape.of(child.tagName ?? 'div', this.#author), values));
  }

  /** `content` always has the first position, so that its coming and going shifts no child. */
  children(content: unknown, childViews: unknown): Piece[] {
    const pieces = this.#list(listOf(childViews), 1);
    pieces[0] = this.#content(content);
    return pieces;
  }

  /** Plans `layouts` into a new list, which has `offset` free places in front. */
  #list(layouts: unknown[], offset: number): Piece[] {
    const pieces = new Array<Piece>(offset + layouts.length);
    // Keys that only ever rise, as ids tend to, cannot repeat.
    let highest = -1;
    let mayRepeat = false;
    for (let index = 0; index < layouts.length; index++) {
      const piece = this.child(layouts[index]);
      const key = keyOf(piece);
      if (typeof key === 'number' && key > highest) highest = key;
      else if (key !== undefined) mayRepeat = true;
      pieces[offset + index] = piece;
    }
    if (mayRepeat) checkKeys(pieces.slice(offset), layouts, this.#author);
    return pieces;
  }

  child(layout: unknown): Piece {
    // The rows of a list come this way at every render, and no lit-html value has a `view`.
    if (layout?.constructor === Object && (layout as Props).view) return this.view(layout as Props);
    if (Array.isArray(layout)) {
      this.trail.enter(layout);
      const pieces = this.#list(layout, 0);
      this.trail.leave();
      return { kind: 'group', pieces };
    }
    if (isNode(layout)) {
      if (isViewNode(layout)) return this.view(layout);
      return this.element(layout, Shape.of(layout.tagName ?? 'div', this.#author));
    }
    if (Object(layout) !== layout || isLit(layout)) return this.#content(layout);
    if (TO_PIECE in (layout as object)) return (layout as Embeddable)[TO_PIECE](this.#author, this as never);
    throw fault(
      this.#author,
      `cannot show a ${(layout as object).constructor?.name} in "childViews"`,
      __DEV__ && typeof layout === 'function' && 'A view class goes in a node: { view: Class }.',
    );
  }

  #content(content: unknown): Piece {
    if (isBlank(content)) return undefined;
    if (content === NO_CHANGE || isLit(content)) return { kind: 'lit', value: content, author: this.#author };
    return textOf(content, 'content', this.#author) || undefined;
  }
}
