/** The type of a parameter that takes a layout. */

import type { IsUnion } from '../events/typing.js';
import type { Author, Hint, Outlined, SharpHint } from './hints.js';
import type { Faults, MissingFault, ValueFault } from './mistakes.js';
import type { ViewOf } from './reading.js';

/** Nothing can be assigned to it, so its message appears in the compiler's. */
export interface Fault<Message> {
  readonly fault: Message;
}

/**
 * A function that takes a layout has the type parameters `Outline`, `Written = never` and
 * `Phase extends string = 'check'`. The compiler sees its parameter in up to four ways:
 *
 * 1. By its constraint, where `Phase` is `string`, as it first reads the layout: a `Hint`.
 * 2. As a place to infer `Written` and `Outline`. It looks into every branch for those, even a dead one.
 * 3. With `Written` still `never`, if inline functions kept it from being inferred: a `SharpHint`.
 * 4. With `Written` known: anything at all, unless there are faults. Then the layout as a whole is a `Fault`
 *    too, since the compiler stops comparing with `Blamed` at some depth.
 */
export type Checked<Written, Outline, Phase, Owner, Self> = Phase extends unknown
  ? string extends Phase
    ? NoInfer<Hint<Author<Self, Owner>>>
    : Phase extends 'infer'
      ? Written | Outlined<Outline>
      : NoInfer<
          [Written] extends [never]
            ? SharpHint<Outline, Author<Self, Owner>>
            : [Faults<Written, Owner, Phase>] extends [never]
              ? unknown
              : Blamed<Written, Owner, Phase> & Fault<Faults<Written, Owner, Phase>>
        >
  : never;

type FaultAt<Node, Key extends keyof Node, Owner> = ValueFault<Key, Node[Key], ViewOf<Node>, Owner>;

/** The layout as written, with a `Fault` in place of each bad value, which is where the compiler then points. */
type Blamed<Layout, Owner, Gate, Found = Faults<Layout, Owner, Gate>> = [Found] extends [never]
  ? Layout
  : true extends IsUnion<Layout>
    ? Fault<Found>
    : Layout extends readonly unknown[]
      ? number extends Layout['length']
        ? Fault<Found>
        : { [Index in keyof Layout]: Blamed<Layout[Index], Owner, Gate> }
      : [MissingFault<Layout>] extends [never]
        ? {
            [Key in keyof Layout]: Key extends 'childViews'
              ? Blamed<Layout[Key], Owner, Gate>
              : [FaultAt<Layout, Key, Owner>] extends [never]
                ? Layout[Key]
                : Fault<FaultAt<Layout, Key, Owner>>;
          }
        : Fault<Found>;
