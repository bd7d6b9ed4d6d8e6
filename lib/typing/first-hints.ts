/**
 * What the compiler expects as it first reads a layout. It asks again for every key of every node, and takes
 * each union apart when it does, so these hints are small. They only keep literals and tuples from widening.
 *
 * The compiler reads a value's hint by its constraint, where `Gate` admits `string`. It fills in the type
 * parameters only for a function or for a generic call such as `.map()`, and those get the full `Hint`. `Gate` is
 * passed twice because only the parameter that a conditional type distributes over is replaced by its constraint.
 */

import type { Author, Hint } from './hints.js';

export type FirstHint<Gate, By extends Author> = {
  readonly [Key in keyof Keys]: Key extends number | 'childViews'
    ? Children<Gate, Gate, By>
    : Key extends typeof Symbol.iterator
      ? () => Iterator<Children<Gate, Gate, By>>
      : string extends Key
        ? Value<Gate, Gate, By>
        : Keys[Key];
};

/** Those of a node, and those of a list. With a `0`, a list is read as a tuple. */
interface Keys extends Record<'view' | 'content' | 'className' | 'style' | 'key' | 'childViews', unknown> {
  tagName: '';
  ref: '';
  0: unknown;
  [index: number]: unknown;
  [Symbol.iterator]: unknown;
  [key: string]: unknown;
}

type Children<Asked, Gate, By extends Author> = Asked extends unknown
  ? string extends Asked
    ? FirstHint<Gate, By>
    : Hint<By>
  : never;

/** A prop, or a listener with its arguments. */
type Value<Asked, Gate, By extends Author> = Asked extends unknown
  ? string extends Asked
    ? ValueHint<Gate, By> | '' | 0 | boolean
    : Hint<By>
  : never;

interface ValueHint<Gate, By extends Author> extends Iterable<Value<Gate, Gate, By>> {
  readonly 0: Value<Gate, Gate, By>;
  readonly [key: string]: Value<Gate, Gate, By>;
}
