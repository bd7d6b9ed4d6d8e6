/** The type of a parameter that takes a layout. */

import type { IsUnchecked } from '../events/typing.js';
import type { Blamed, FirstFault } from './blame.js';
import type { FirstHint } from './first-hints.js';
import type { Author, Whatever } from './hints.js';
import type { Mistakes } from './mistakes.js';
import type { Leading, Outlined, RootHint } from './sharp-hints.js';

/**
 * A function that takes a layout has the type parameters `Outline`, `Written = never`, `Phase extends string = 'check'`
 * and `Lead extends PropertyKey = never`. The compiler sees its parameter in up to four ways:
 *
 * 1. By its constraint, where `Phase` is `string`, as it first reads the layout: a `FirstHint`.
 * 2. As a place to infer `Written`, `Outline` and `Lead`. It looks into every branch for those, even a dead one.
 * 3. With `Written` still `never`, if inline functions kept it from being inferred: a `RootHint`.
 * 4. With `Written` known: anything at all, unless there are mistakes. Then the layout as a whole is a `Fault`
 *    too, since the compiler stops comparing with `Blamed` at some depth.
 *
 * `Gate` is a type parameter whose constraint admits `string`. One that is inferred before the layout is read,
 * as a method's `Owner` is, lets the editor complete names inside `.map()`.
 */
export type Checked<
  Written,
  Outline,
  Lead extends PropertyKey,
  Phase,
  Owner,
  Self,
  Gate = Phase,
> = Phase extends unknown
  ? string extends Phase
    ? First<Gate, Self, Owner>
    : Phase extends 'infer'
      ? Written | Outlined<Outline> | Leading<Lead>
      : NoInfer<
          [Written] extends [never] ? RootHint<Outline, Lead, Self, Owner> : Verdict<Written, Owner, Phase>
        >
  : never;

/** An argument of a pending conditional type makes `Phase` a `string` for good, so this must accept it. */
type First<Gate, Self, Owner> = NoInfer<FirstHint<Gate, Author<Self, Owner, false, 'whole'>> | Whatever>;

/** After an error elsewhere in the layout, what is found may be `any`. */
type Verdict<Written, Owner, Phase, Found = Mistakes<Written, Owner, Phase>> = [Found] extends [never]
  ? unknown
  : IsUnchecked<Found> extends true
    ? unknown
    : FirstFault<Found> & Blamed<Written, Owner, Phase>;
