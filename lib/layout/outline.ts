/**
 * A layout literal that has been planned once. Its constant parts are checked and stand ready, so that planning it
 * again only copies them and fills in the values that vary. Whatever is out of the ordinary gets no outline, and is
 * planned as usual, so that this file need not repeat the Planner's errors.
 */

import type { Binding } from './binding.js';
import { isBlank, isInlinable, isInlinableList, isLit, NO_CHANGE } from './nodes.js';
import { type ElementPiece, elementPiece, type Props } from './pieces.js';
import type { Planner } from './plan.js';
import { planValue } from './plan-value.js';
import { isContentAttribute, MAX_DEPTH } from './rules.js';
import { Shape } from './shape.js';
import { textOf } from './values.js';

/** Stands in a literal for one of the values that vary. */
export class Hole {
  readonly index: number;

  constructor(index: number) {
    this.index = index;
  }

  /** It is no node. */
  get [Symbol.toStringTag](): string {
    return 'Hole';
  }
}

/** One of the shape's values that has to be planned at each render. */
interface Filling {
  readonly kind: Binding['kind'];
  readonly index: number;
  /** The shape as far as its key. */
  readonly shape: Shape;
  /** Which of the given values it is. With -1 it is `constant`, whose meaning depends on the owner. */
  readonly hole: number;
  readonly constant: unknown;
  /** For children, the `content` before them. */
  readonly content: unknown;
  /** The nodes around it, below the root, and their tags. */
  readonly path: (readonly [node: object, tag: string])[];
}

const hasHole = (value: unknown): boolean =>
  value instanceof Hole || (typeof value === 'object' && !!value && Object.values(value).some(hasHole));

const read = (value: unknown, given: unknown[]): unknown =>
  value instanceof Hole ? given[value.index] : value;

function whole(value: unknown): unknown {
  if (!(value instanceof Hole) && hasHole(value)) throw new RangeError('A hole has to be a whole value.');
  return value;
}

export class Outline {
  readonly root: Shape;
  readonly #shape: Shape;
  readonly #key: unknown;
  readonly #constants: unknown[] = [];
  readonly #fillings: Filling[] = [];
  #depth = 0;

  /** Throws if the node can have none. */
  constructor(node: Props, root: Shape, planner: Planner) {
    this.root = root;
    this.#key = whole(node.key);
    this.#shape = this.#learn(node, root, [], planner);
  }

  /** Returns nothing if these values call for another shape, or for an error about depth. */
  fill(given: unknown[], planner: Planner): ElementPiece | undefined {
    const { trail } = planner;
    const fillings = this.#fillings;
    if (trail.steps.length + this.#depth > MAX_DEPTH) return undefined;
    for (let at = 0; at < fillings.length; at++) {
      const { kind, hole } = fillings[at];
      if (hole < 0 || typeof given[hole] === 'string') continue;
      if (kind === 'text' ? isLitContent(given[hole]) : kind === 'children' && given[hole] === undefined)
        return undefined;
    }

    const key = read(this.#key, given) ?? undefined;
    const values = this.#constants.slice();
    let step: object | undefined;
    for (let at = 0; at < fillings.length; at++) {
      const { kind, index, shape, hole, constant, content, path } = fillings[at];
      const value = hole < 0 ? constant : given[hole];
      if (typeof value === 'string' && (kind === 'text' || kind === 'attribute')) values[index] = value;
      else if (kind === 'text') values[index] = isBlank(value) ? '' : textOf(value, 'content', trail.author);
      else if (kind !== 'children' && kind !== 'ref') values[index] = planValue(value, shape, trail);
      else {
        step ??= { key };
        trail.enter(step, this.root.tag);
        for (const [node, tag] of path) trail.enter(node, tag);
        values[index] =
          kind === 'ref' ? planValue(value, shape, trail) : planner.children(read(content, given), value);
        trail.steps.length -= path.length + 1;
      }
    }
    return elementPiece(this.#shape, values, key);
  }

  /** Goes through the node in the Planner's order. */
  #learn(node: Props, shape: Shape, path: Filling['path'], planner: Planner): Shape {
    const { trail } = planner;
    const { author } = trail;
    const { tag } = shape;
    const isMeta = isContentAttribute(tag, 'content');
    const { childViews, content = undefined } = isMeta ? { childViews: node.childViews } : node;
    const hasBody = childViews !== undefined || (!isMeta && 'content' in node);
    if (tag === 'base' || 'flex' in node || 'view' in node || (shape.isVoid && hasBody))
      throw new RangeError('The node needs the Planner.');
    this.#depth = Math.max(this.#depth, path.length + 1);

    const add = (key: string, value: unknown, before?: unknown) => {
      shape = shape.withKey(key, author);
      const { kind } = shape.binding as Binding;
      const index = this.#constants.push(undefined) - 1;
      if (whole(value) instanceof Hole || /listener|ref|props|children/.test(kind))
        this.#fillings.push({
          kind,
          index,
          shape,
          hole: value instanceof Hole ? value.index : -1,
          constant: value,
          content: whole(before),
          path,
        });
      else if (kind !== 'text') this.#constants[index] = planValue(value, shape, trail);
      else this.#constants[index] = isBlank(value) ? '' : textOf(value, key, author);
    };
    for (const key in node)
      if (!/^(tagName|key|childViews)$/.test(key) && (key !== 'content' || isMeta)) add(key, node[key]);

    const inlined =
      content === undefined &&
      (isInlinable(childViews) ? [childViews] : isInlinableList(childViews) && childViews);
    if (inlined) {
      for (const child of inlined) {
        const bare = Shape.of(child.tagName ?? 'div', author);
        shape = shape.withChild(this.#learn(child, bare, [...path, [{}, bare.tag]], planner));
      }
    } else if (childViews !== undefined) add('childViews', childViews, content);
    else if (hasBody) add('content', content);
    return shape;
  }
}

const isLitContent = (value: unknown): boolean => value === NO_CHANGE || isLit(value);
