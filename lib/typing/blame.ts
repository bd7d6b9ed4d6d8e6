/** Puts each mistake where the compiler will point, and words it so that the compiler's message begins with it. */

import type { IsUnion } from '../events/typing.js';
import type { annotated, owned } from '../layout/types.js';
import type { IsLiteral, ItemOf, LayoutsIn, MarksOf, ResultOf } from './layout-props.js';
import type { Mistakes, MistakesAt } from './mistakes.js';
import type { MissingProp } from './props.js';
import type { PropAt, PropsIn, ViewOf } from './reading.js';

/**
 * Nothing can be assigned to it. The sentence is the name of its one property, since the compiler names a
 * missing property before it spells out the type that lacks it.
 */
type Fault<Sentence> = { readonly [Name in Sentence & string]: never };

/** The compiler would list several missing properties last, so it is told of one at a time. */
export type FirstFault<Sentences> = [OneOf<Sentences>] extends [infer Sentence] ? Fault<Sentence> : never;

type OneOf<Union> = (Union extends unknown ? (each: () => Union) => void : never) extends (
  all: infer Overloads,
) => void
  ? Overloads extends () => infer Last
    ? Last
    : never
  : never;

/** The layout as written, with a `Fault` in place of each bad value. */
export type Blamed<Layout, Owner, Gate, Found = Mistakes<Layout, Owner, Gate>> = [Found] extends [never]
  ? unknown
  : true extends IsUnion<Layout>
    ? FirstFault<Found>
    : Layout extends readonly unknown[]
      ? number extends Layout['length']
        ? FirstFault<Found>
        : { readonly [Index in keyof Layout]: Blamed<Layout[Index], Owner, Gate> }
      : [MissingProp<Layout>] extends [never]
        ? { [Key in keyof Layout]: BlamedValue<Layout, Key, Owner, Gate> }
        : FirstFault<MissingProp<Layout>>;

type BlamedValue<Node, Key extends keyof Node, Owner, Gate, Found = MistakesAt<Node, Key, Owner, Gate>> = [
  Found,
] extends [never]
  ? Key extends 'childViews'
    ? Blamed<Node[Key], Owner, Gate>
    : BlamedProp<
        Node[Key],
        Key extends 'props' ? PropsIn<ViewOf<Node>> : PropAt<PropsIn<ViewOf<Node>>, Key>,
        Owner,
        Gate
      >
  : FirstFault<Found>;

type BlamedProp<Given, Wanted, Owner, Gate, Found = Mistakes<LayoutsIn<Given, Wanted, Gate>, Owner, Gate>> = [
  Found,
] extends [never]
  ? unknown
  : true extends IsUnion<Given>
    ? FirstFault<Found>
    : Given extends (...args: never) => infer Result
      ? FirstFault<Found> & ((...args: never) => BlamedProp<Result, ResultOf<Wanted>, Owner, Gate>)
      : Given extends PromiseLike<unknown>
        ? FirstFault<Found>
        : typeof annotated extends MarksOf<Wanted>
          ? Blamed<Given, typeof owned extends MarksOf<Wanted> ? Owner : object, Gate>
          : Given extends readonly [unknown, ...unknown[]]
            ? { readonly [Index in keyof Given]: BlamedProp<Given[Index], ItemOf<Wanted>, Owner, Gate> }
            : IsLiteral<Given> extends true
              ? { [Key in keyof Given]: BlamedProp<Given[Key], PropAt<Wanted, Key>, Owner, Gate> }
              : FirstFault<Found>;
