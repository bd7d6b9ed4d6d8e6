import type { Author } from '../diagnostics/author.js';
import { type Binding, bindingFor } from './binding.js';
import { checkTag, isVoidTag } from './rules.js';
import { warnOfUnknownTag } from './warnings.js';

/** Past this many shapes the cache starts over, so that keys which come from data cannot fill memory. */
const MAX_SHAPES = 10_000;

const roots = new Map<unknown, Shape>();
let shapeCount = 0;

/**
 * An element without its values: the tag, its keys in order, then the shapes of any child elements that
 * are written into the same template. Shapes are interned in a trie, one step at a time, so that two
 * layouts have the same structure exactly when they have the same Shape object.
 *
 * The values that go with a shape are a flat list, in the order of its steps, depth first.
 */
export class Shape {
  declare readonly tag: string;
  /** The tag as messages show it. */
  declare readonly label: string;
  declare readonly isVoid: boolean;
  /** The binding that the last step added, if it added one. */
  declare readonly binding: Binding | undefined;
  /** This shape without its child elements. */
  declare readonly head: Shape;
  declare readonly valueCount: number;
  declare readonly elementCount: number;
  readonly #previous: Shape | undefined;
  readonly #child: Shape | undefined;
  #next: Map<string | Shape, Shape> | undefined;
  /** Where the last step of each kind led from here, which is nearly always where the next one does. */
  #afterKey: Shape | undefined;
  #afterChild: Shape | undefined;
  #bindings: Binding[] | undefined;
  #children: Shape[] | undefined;

  static of(tag: unknown, author: Author): Shape {
    let shape = roots.get(tag);
    if (!shape) {
      shape = new Shape(checkTag(tag, author));
      if (__DEV__) warnOfUnknownTag(shape.tag, author);
      roots.set(tag, shape);
    }
    return shape;
  }

  private constructor(tag: string, previous?: Shape, binding?: Binding, child?: Shape) {
    this.tag = tag;
    this.label = `<${tag}>`;
    this.isVoid = previous?.isVoid ?? isVoidTag(tag);
    this.binding = binding;
    this.head = previous && child ? previous.head : this;
    this.valueCount = previous ? previous.valueCount + (child?.valueCount ?? 1) : 0;
    this.elementCount = previous ? previous.elementCount + (child?.elementCount ?? 0) : 1;
    this.#previous = previous;
    this.#child = child;
    if (++shapeCount % MAX_SHAPES === 0) roots.clear();
  }

  /** The bindings of this element alone. */
  get bindings(): Binding[] {
    this.#bindings ??= this.#gather((step) => step.binding);
    return this.#bindings;
  }

  get children(): Shape[] {
    this.#children ??= this.#gather((step) => step.#child);
    return this.#children;
  }

  withKey(key: string, author: Author): Shape {
    const recent = this.#afterKey;
    if (recent && (recent.binding as Binding).key === key) return recent;
    this.#afterKey = this.#next?.get(key) ?? this.withBinding(bindingFor(this.tag, key, author));
    return this.#afterKey;
  }

  withBinding(binding: Binding): Shape {
    return this.#next?.get(binding.key) ?? this.#link(binding.key, new Shape(this.tag, this, binding));
  }

  withChild(child: Shape): Shape {
    const recent = this.#afterChild;
    if (recent && recent.#child === child) return recent;
    this.#afterChild =
      this.#next?.get(child) ?? this.#link(child, new Shape(this.tag, this, undefined, child));
    return this.#afterChild;
  }

  #link(step: string | Shape, shape: Shape): Shape {
    this.#next ??= new Map();
    this.#next.set(step, shape);
    return shape;
  }

  #gather<T>(pick: (step: Shape) => T | undefined): T[] {
    const found: T[] = [];
    for (let step: Shape | undefined = this; step; step = step.#previous) {
      const item = pick(step);
      if (item) found.push(item);
    }
    return found.reverse();
  }
}
