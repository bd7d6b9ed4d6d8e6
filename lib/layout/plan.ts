import { fault } from '../events/fault.js';
import type { Scope } from '../events/scope.js';
import type { Trigger } from '../events/trigger.js';
import { connect, type Wire } from '../events/wire.js';
import type { Binding } from './binding.js';
import {
  type ElementPiece,
  type Embeddable,
  elementPiece,
  type GroupPiece,
  type Piece,
  type Props,
  type RefName,
  TO_PIECE,
  type ViewNames,
  type ViewPiece,
} from './pieces.js';
import { checkUrl, isVoidTag, MAX_DEPTH } from './rules.js';
import { Shape } from './shape.js';
import { attributeText, classText, domProperties, styleText, textOf } from './values.js';

/** Longer arrays are lists, most likely of changing length, and are kept out of their parent's shape. */
const MAX_INLINE_CHILDREN = 12;

const isBlank = (value: unknown): boolean => value == null || typeof value === 'boolean';

/** JSON can imitate the keys of a lit-html value, but not a function or an array with a `raw` property. */
const isLit = (value: Props): boolean =>
  typeof value._$litDirective$ === 'function' ||
  (value._$litType$ !== undefined && !!(value.strings as Props)?.raw);

export const isNode = (value: unknown): value is Props =>
  typeof value === 'object' &&
  value !== null &&
  (value.constructor === Object || (!(TO_PIECE in value) && {}.toString.call(value) === '[object Object]')) &&
  !isLit(value as Props);

/** A `view` that is undefined counts, unless there is a tag to fall back on: most often an import went wrong. */
export const isViewNode = (node: Props): boolean =>
  node.view != null || ('view' in node && node.tagName == null);

const isInlinable = (child: unknown): child is Props =>
  isNode(child) && !isViewNode(child) && child.key == null;

const hasContent = (piece: Piece): boolean =>
  typeof piece === 'object' && piece.kind === 'group' ? piece.pieces.some(hasContent) : piece !== undefined;

/** The slot that is being planned, and the names of all the slots met so far. */
interface SlotFilter {
  readonly name: string;
  readonly names: Set<string>;
}

/** Turns one layout of one owner into pieces, or throws. */
export class Planner {
  readonly #scope: Scope;
  readonly #names: ViewNames;
  /** The nodes and arrays that enclose the one in hand. */
  readonly #path: unknown[] = [];
  /** For each ref name, the keyed nodes that use it. `undefined` stands for a use outside them all. */
  #refs: Map<string, Set<unknown>> | undefined;

  constructor(scope: Scope, names: ViewNames) {
    this.#names = names;
    this.#scope = scope;
  }

  /** Plans `node` as an element, starting from the shape of its bare tag. */
  element(node: Props, root: Shape): ElementPiece {
    const values: unknown[] = [];
    return elementPiece(this.#fill(node, root, values), values, node.key ?? undefined);
  }

  view(node: Props): ViewPiece {
    const author = this.#scope;
    const type = this.#names.find(node.view, author);
    const root = Shape.of(node.tagName ?? type.tagName, author);
    let props: Props = {};
    let wires: Wire[] | undefined;
    let hostNode: Props | undefined;
    for (const key in node) {
      const { isProp, isHost, trigger } = type.roleOf(key, author);
      const value = node[key];
      if (isProp) props[key] = value;
      if (trigger && !isBlank(value)) {
        const wire = connect(author, trigger, value, type.name);
        wires = wires ? [...wires, wire] : [wire];
      }
      if (isHost) hostNode = { ...hostNode, [key]: value };
    }
    if (node.props) props = { ...props, ...node.props };

    this.#enter(node);
    const host = hostNode && this.element(hostNode, root);
    const slots = this.#slots(node);
    this.#path.pop();
    return {
      kind: 'view',
      key: node.key ?? undefined,
      type,
      author,
      names: this.#names,
      root,
      props,
      wires,
      host,
      slots,
    };
  }

  /** The children of a plain node, as the default slot of the Container that stands for it. */
  contents({ content, childViews }: Props, root: Shape): ViewPiece['slots'] {
    const pieces = this.#children(content, childViews);
    if (!pieces.some(hasContent)) return undefined;
    if (isVoidTag(root.tag))
      throw fault(this.#scope, `cannot put "content" or "childViews" in <${root.tag}>`);
    return new Map([['', { kind: 'group', pieces }]]);
  }

  /** Sorts a view's children by slot. Each keeps its position: the other slots' children leave gaps. */
  #slots({ content, childViews }: Props): ViewPiece['slots'] {
    if (content == null && childViews == null) return undefined;
    const slots = new Map<string, GroupPiece>();
    const names = new Set(['']);
    for (const name of names) {
      const pieces = this.#children(name ? undefined : content, childViews, { name, names });
      if (pieces.some(hasContent)) slots.set(name, { kind: 'group', pieces });
    }
    return slots;
  }

  /** Appends the values of an element to `values`, and returns its shape. */
  #fill(node: Props, shape: Shape, values: unknown[]): Shape {
    const scope = this.#scope;
    this.#enter(node);
    for (const key in node) {
      if (key === 'tagName' || key === 'content' || key === 'childViews' || key === 'key' || key === 'view')
        continue;
      if (key === 'flex' && 'style' in node) continue;
      shape = shape.withKey(key === 'flex' ? 'style' : key, scope);
      values.push(this.#value(shape.binding as Binding, node[key], node, shape.tag));
    }
    if ('content' in node || node.childViews !== undefined) shape = this.#fillBody(node, shape, values);
    this.#path.pop();
    return shape;
  }

  #fillBody({ content, childViews }: Props, shape: Shape, values: unknown[]): Shape {
    const scope = this.#scope;
    if (isVoidTag(shape.tag)) {
      this.contents({ content, childViews }, shape);
      return shape;
    }
    if (childViews === undefined) {
      const text = this.#content(content);
      if (typeof text !== 'object') {
        values.push(text ?? '');
        return shape.withKey('content', scope);
      }
    } else if (content === undefined) {
      const children: unknown[] = Array.isArray(childViews) ? childViews : [childViews];
      if (children.length && children.length <= MAX_INLINE_CHILDREN && [...children].every(isInlinable)) {
        for (const child of children as Props[]) {
          shape = shape.withChild(this.#fill(child, Shape.of(child.tagName ?? 'div', scope), values));
        }
        return shape;
      }
    }
    values.push(this.#children(content, childViews));
    return shape.withKey('childViews', scope);
  }

  #value({ kind, name, trigger }: Binding, value: unknown, node: Props, tag: string): unknown {
    const scope = this.#scope;
    switch (kind) {
      case 'class':
        return classText(value);
      case 'style':
        return styleText(node.flex == null ? node.style : [{ flex: node.flex }, node.style], scope);
      case 'listener':
        return isBlank(value) ? undefined : connect(scope, trigger as Trigger, value, `<${tag}>`);
      case 'ref':
        return isBlank(value) ? undefined : this.#ref(textOf(value, name, scope));
      case 'props':
        return domProperties(value, scope);
      case 'live':
        return value;
      default: {
        const text = attributeText(value, name, scope);
        if (text && kind === 'url') checkUrl(name, text, scope);
        return text;
      }
    }
  }

  #ref(name: string): RefName {
    const item = this.#path.findLast((step) => (step as Props).key != null);
    this.#refs ??= new Map();
    const users = this.#refs.get(name) ?? new Set();
    if (users.size && (!item || users.has(item) || users.has(undefined))) {
      throw fault(
        this.#scope,
        `has a duplicate ref "${name}"`,
        __DEV__ && 'Only keyed nodes may share a ref.',
      );
    }
    this.#refs.set(name, users.add(item));
    return { scope: this.#scope, name };
  }

  /** `content` always has the first position, so that its coming and going shifts no child. */
  #children(content: unknown, childViews: unknown, slot?: SlotFilter): Piece[] {
    return this.#list(Array.isArray(childViews) ? childViews : [childViews], [this.#content(content)], slot);
  }

  #list(layouts: unknown[], pieces: Piece[], slot?: SlotFilter): Piece[] {
    let keys: Set<unknown> | undefined;
    for (const layout of layouts) {
      const piece = this.#piece(layout, slot);
      if (typeof piece === 'object' && piece.key !== undefined) {
        keys ??= new Set();
        if (keys.size === keys.add(piece.key).size) {
          const name = piece.kind === 'instance' ? (layout as object).constructor.name : String(piece.key);
          throw fault(this.#scope, `has a duplicate key "${name}"`);
        }
      }
      pieces.push(piece);
    }
    return pieces;
  }

  #piece(layout: unknown, slot?: SlotFilter): Piece {
    if (Array.isArray(layout)) {
      this.#enter(layout);
      const pieces = this.#list(layout, [], slot);
      this.#path.pop();
      return { kind: 'group', pieces };
    }
    if (isNode(layout)) {
      if (slot) {
        const { slot: wanted, ...node } = layout;
        const name = isBlank(wanted) ? '' : String(wanted);
        slot.names.add(name);
        if (name !== slot.name) return undefined;
        if (name) return this.#piece(node);
      }
      if (isViewNode(layout)) return this.view(layout);
      return this.element(layout, Shape.of(layout.tagName ?? 'div', this.#scope));
    }
    if (slot?.name) return undefined;
    if (Object(layout) !== layout || isLit(layout as Props)) return this.#content(layout);
    if (TO_PIECE in (layout as object)) return (layout as Embeddable)[TO_PIECE](this.#scope);
    throw fault(
      this.#scope,
      `cannot show a ${(layout as object).constructor?.name} in "childViews"`,
      __DEV__ && typeof layout === 'function' && 'A view class goes in a node: { view: Class }.',
    );
  }

  #content(content: unknown): Piece {
    // The symbols are lit-html's `nothing` and `noChange`.
    if (isBlank(content) || typeof content === 'symbol') return undefined;
    if (typeof content === 'object' && isLit(content as Props)) {
      return { kind: 'lit', value: content, author: this.#scope };
    }
    return textOf(content, 'content', this.#scope) || undefined;
  }

  #enter(step: unknown): void {
    const path = this.#path;
    // The path also holds the element or view that the layout fills.
    if (path.push(step) <= MAX_DEPTH + 1) return;
    const isCircular = new Set(path).size < path.length;
    throw fault(
      this.#scope,
      isCircular
        ? 'has a layout whose "childViews" contain itself'
        : `nests "childViews" deeper than ${MAX_DEPTH}`,
    );
  }
}
