import type { Scope } from '../diagnostics/author.js';
import { fault } from '../diagnostics/fault.js';
import { connect, type Wire } from '../events/bound-listener.js';
import type { Trigger } from '../events/trigger.js';
import { warnOfNearEvent } from '../events/warnings.js';
import type { Binding } from './binding.js';
import { sameList } from './compare.js';
import { isBlank, isInlinable, isInlinableList, isLit, isNode, isViewNode, NO_CHANGE } from './nodes.js';
import {
  type ElementPiece,
  type Embeddable,
  elementPiece,
  type GroupPiece,
  keyOf,
  type Piece,
  type Props,
  type RefName,
  TO_PIECE,
  type ViewNames,
  type ViewPiece,
} from './pieces.js';
import { Recall } from './previous-views.js';
import { checkBase, checkUrl, isContentAttribute, MAX_DEPTH } from './rules.js';
import { Shape } from './shape.js';
import { styleText } from './style-text.js';
import { attributeText, classText, domProperties, propertyValue, textOf } from './values.js';
import { viewHosts, warnOfObject } from './warnings.js';

/** Gaps cost each slot as much as all of its siblings. So past this many in one array, named slots get none. */
const MAX_SPACED_SLOTS = 64;

const listOf = (childViews: unknown): unknown[] => (Array.isArray(childViews) ? childViews : [childViews]);

const hasContent = (piece: Piece): boolean =>
  typeof piece === 'object' && piece.kind === 'group' ? piece.pieces.some(hasContent) : piece !== undefined;

const sameListener = (a: Wire, b: Wire): boolean => a.trigger === b.trigger && a.listener === b.listener;

function checkKeys(pieces: Piece[], layouts: unknown[], scope: Scope): void {
  const keys = new Set<unknown>();
  pieces.forEach((piece, index) => {
    const key = keyOf(piece);
    if (key === undefined || keys.size < keys.add(key).size) return;
    const layout = layouts[index] as object;
    throw fault(scope, `has a duplicate key "${isNode(layout) ? String(key) : layout.constructor.name}"`);
  });
}

/** Turns one layout of one owner into pieces, or throws. */
export class Planner {
  /**
   * Planners are short-lived. When a collection leaves none, V8 drops their hidden class and all the code it
   * optimised for it, and the next render runs several times slower. This one keeps both alive.
   */
  static readonly specimens: unknown = [new Planner(undefined as never, undefined as never), new Recall()];

  readonly #scope: Scope;
  readonly #names: ViewNames;
  /** The nodes and arrays that enclose the one in hand. */
  readonly #path: unknown[] = [];
  /** The tag of each node in the path. */
  readonly #tags: (string | undefined)[] = [];
  /** For each ref name, the keyed nodes that use it. `undefined` stands for a use outside them all. */
  #refs: Map<string, Set<unknown>> | undefined;

  readonly #lastViews: ViewPiece[] | undefined;
  #recall: Recall | undefined;

  constructor(scope: Scope, names: ViewNames, lastViews?: ViewPiece[]) {
    this.#lastViews = lastViews;
    this.#names = names;
    this.#scope = scope;
  }

  /** Plans `node` as an element, starting from the shape of its bare tag. */
  element(node: Props, root: Shape): ElementPiece {
    const values: unknown[] = [];
    return elementPiece(this.#fill(node, root, values), values, node.key ?? undefined);
  }

  /** Plans a layout that is to stand somewhere inside the element `root`. */
  piece(layout: unknown, root: Shape): Piece {
    this.#enter({}, root);
    return this.#piece(layout);
  }

  /** The pieces of this layout's `view` nodes, for the owner's next Planner. */
  get views(): ViewPiece[] | undefined {
    return this.#recall?.pieces;
  }

  view(node: Props): ViewPiece {
    this.#recall ??= new Recall(this.#lastViews);
    const piece = this.#recall.find(node) ?? this.#newView(node);
    this.#recall.pieces.push(piece);
    return piece;
  }

  #newView(node: Props): ViewPiece {
    const author = this.#scope;
    const names = this.#names;
    const type = names.find(node.view, author);
    const root = Shape.of(node.tagName ?? type.tagName, author);
    const entries: unknown[] = [];
    let props: Props = {};
    let wires: Wire[] | undefined;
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
        wires ??= [];
        wires.push(connect(author, trigger, value, type.name));
      }
    }
    // The rows of a list tend to have the same listeners, and can share them.
    const sibling = this.#recall?.pieces.at(-1)?.wires;
    if (wires && sameList(wires, sibling, sameListener)) wires = sibling;
    if (node.props) props = { ...props, ...node.props };

    this.#enter(node, root);
    if (__DEV__ && hostNode) viewHosts.add(hostNode);
    const host = hostNode && this.element(hostNode, root);
    // Its own render may give it an href.
    if (root.tag === 'base') this.#checkBase();
    const slots = this.#slots(node);
    this.#path.pop();
    // The copy is exactly as long as it needs to be, and is kept for as long as the row is.
    const written = host || slots || node.props ? undefined : entries.slice();
    return {
      kind: 'view',
      key: node.key ?? undefined,
      type,
      author,
      names,
      root,
      props,
      wires,
      host,
      slots,
      written,
    };
  }

  /** The children of a plain node, as the default slot of the Container that stands for it. */
  contents({ content, childViews }: Props, root: Shape): ViewPiece['slots'] {
    this.#enter({}, root);
    const pieces = this.#children(content, childViews);
    this.#path.pop();
    if (!pieces.some(hasContent)) return undefined;
    if (root.isVoid) throw fault(this.#scope, `cannot put "content" or "childViews" in <${root.tag}>`);
    return new Map([['', { kind: 'group', pieces }]]);
  }

  #slots({ content, childViews }: Props): ViewPiece['slots'] {
    if (content == null && childViews == null) return undefined;
    const slots = new Map<string, GroupPiece>();
    for (const [name, layouts] of this.#bySlot(listOf(childViews))) {
      const pieces = this.#children(name ? undefined : content, layouts);
      if (pieces.some(hasContent)) slots.set(name, { kind: 'group', pieces });
    }
    return slots;
  }

  /** Sorts children by slot. Each keeps its position: the other slots' children leave gaps. */
  #bySlot(layouts: unknown[]): Map<string, unknown[]> {
    const lists = new Map<string, unknown[]>([['', []]]);
    layouts.forEach((layout, index) => {
      const put = (member: unknown, name: string) => {
        const list = lists.get(name) ?? [];
        lists.set(name, list);
        list[name && lists.size > MAX_SPACED_SLOTS ? list.length : index] = member;
      };
      if (Array.isArray(layout)) {
        this.#enter(layout);
        this.#bySlot(layout).forEach(put);
        this.#path.pop();
      } else if (isNode(layout) && 'slot' in layout) {
        const { slot, ...node } = layout;
        put(node, isBlank(slot) ? '' : textOf(slot, 'slot', this.#scope));
      } else put(layout, '');
    });
    return lists;
  }

  /** Appends the values of an element to `values`, and returns its shape. */
  #fill(node: Props, shape: Shape, values: unknown[]): Shape {
    const scope = this.#scope;
    this.#enter(node, shape);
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
        shape = shape.withKey(key === 'flex' ? 'style' : key, scope);
        values.push(this.#value(shape.binding as Binding, value, node, shape));
      }
    }
    if (shape.tag === 'base' && shape.bindings.some(({ kind }) => /url|props/.test(kind))) this.#checkBase();
    if (hasContentKey || childViews !== undefined) shape = this.#fillBody(content, childViews, shape, values);
    this.#path.pop();
    return shape;
  }

  #fillBody(content: unknown, childViews: unknown, shape: Shape, values: unknown[]): Shape {
    const scope = this.#scope;
    if (shape.isVoid) {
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
      if (isInlinable(childViews)) return this.#inline(childViews, shape, values);
      if (isInlinableList(childViews)) {
        for (const child of childViews) shape = this.#inline(child, shape, values);
        return shape;
      }
    }
    values.push(this.#children(content, childViews));
    return shape.withKey('childViews', scope);
  }

  #inline(child: Props, parent: Shape, values: unknown[]): Shape {
    return parent.withChild(this.#fill(child, Shape.of(child.tagName ?? 'div', this.#scope), values));
  }

  #value(binding: Binding, value: unknown, node: Props, shape: Shape): unknown {
    const { kind, name, trigger } = binding;
    const scope = this.#scope;
    switch (kind) {
      case 'class':
        return classText(value, scope);
      case 'style':
        return styleText(node.flex == null ? node.style : [{ flex: node.flex }, node.style], scope);
      case 'listener':
        if (__DEV__ && !viewHosts.has(node))
          warnOfNearEvent(scope, (trigger as Trigger).name, shape.label, shape.tag.includes('-'));
        return isBlank(value) ? undefined : connect(scope, trigger as Trigger, value, shape.label);
      case 'ref':
        return isBlank(value) ? undefined : this.#ref(textOf(value, name, scope));
      case 'props':
        return domProperties(value, shape.tag, scope);
      case 'live':
        if (__DEV__ && name === 'value' && !shape.tag.includes('-'))
          warnOfObject(value, name, shape.tag, scope);
        return propertyValue(value, name, shape.tag, scope);
      default: {
        const text = attributeText(value, binding, scope);
        if (__DEV__) warnOfObject(value, name, shape.tag, scope);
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
  #children(content: unknown, childViews: unknown): Piece[] {
    const pieces = this.#list(listOf(childViews), 1);
    pieces[0] = this.#content(content);
    return pieces;
  }

  /** Plans `layouts` into a new list, which has `offset` free places in front. */
  #list(layouts: unknown[], offset: number): Piece[] {
    const pieces = new Array<Piece>(offset + layouts.length);
    // Keys that only ever rise, as ids tend to, cannot repeat.
    let highest = Number.NEGATIVE_INFINITY;
    let mayRepeat = false;
    for (let index = 0; index < layouts.length; index++) {
      const piece = this.#piece(layouts[index]);
      const key = keyOf(piece);
      if (typeof key === 'number' && key > highest) highest = key;
      else if (key !== undefined) mayRepeat = true;
      pieces[offset + index] = piece;
    }
    if (mayRepeat) checkKeys(pieces.slice(offset), layouts, this.#scope);
    return pieces;
  }

  #piece(layout: unknown): Piece {
    if (Array.isArray(layout)) {
      this.#enter(layout);
      const pieces = this.#list(layout, 0);
      this.#path.pop();
      return { kind: 'group', pieces };
    }
    if (isNode(layout)) {
      if (isViewNode(layout)) return this.view(layout);
      return this.element(layout, Shape.of(layout.tagName ?? 'div', this.#scope));
    }
    if (Object(layout) !== layout || isLit(layout)) return this.#content(layout);
    if (TO_PIECE in (layout as object)) return (layout as Embeddable)[TO_PIECE](this.#scope);
    throw fault(
      this.#scope,
      `cannot show a ${(layout as object).constructor?.name} in "childViews"`,
      __DEV__ && typeof layout === 'function' && 'A view class goes in a node: { view: Class }.',
    );
  }

  #content(content: unknown): Piece {
    if (isBlank(content)) return undefined;
    if (content === NO_CHANGE || isLit(content)) return { kind: 'lit', value: content, author: this.#scope };
    return textOf(content, 'content', this.#scope) || undefined;
  }

  #checkBase(): void {
    checkBase(this.#tags.slice(0, this.#path.length).filter(Boolean).join(), this.#scope);
  }

  #enter(step: unknown, shape?: Shape): void {
    const path = this.#path;
    this.#tags[path.length] = shape?.tag;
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
