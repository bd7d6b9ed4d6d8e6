/** Finds the layouts that are given in a prop: as it is, in a list or a record, or from a function or a promise. */

import type { IsUnchecked, Settled } from '../events/typing.js';
import type { annotated, owned } from '../layout/types.js';

/** `Layout` has a member with the key `annotated`, and `LayoutProp` also one with `owned`. */
export type MarksOf<Wanted> = Wanted extends unknown
  ? string extends keyof Wanted
    ? never
    : keyof Wanted & symbol
  : never;

export declare const unowned: unique symbol;

/** Given for a plain `Layout`, of which its view may make itself the owner. Its names cannot be checked. */
export interface Unowned<Layout> {
  readonly [unowned]: Layout;
}

export type Disowned<Layout> = Layout extends Unowned<unknown> ? Layout : Unowned<Layout>;

export type ResultOf<Wanted> = Wanted extends (...args: never) => infer Result ? Result : never;
export type ItemOf<Wanted> = Wanted extends readonly (infer Item)[] ? Item : never;
type Promised<Wanted> = Wanted extends PromiseLike<infer Value> ? Value : never;
type MemberOf<Wanted, Key> = Wanted extends object ? Wanted[Key & keyof Wanted] : never;

/** An instance of a class is not one. Reading its members could lead back to the layout that is being checked. */
export type IsLiteral<Given> = Given extends { readonly [key: string]: unknown } ? true : false;

/** The objects that a prop takes besides layouts, as in `Layout | Options`. */
type Alternatives<Wanted> = Wanted extends readonly unknown[]
  ? never
  : object extends Wanted
    ? never
    : string extends keyof Wanted
      ? never
      : Wanted;

export type LayoutsIn<Given, Wanted, Gate> = Settled<Search<Given, Wanted, []>, never, Gate>;

type Search<Given, Wanted, Depth extends unknown[]> = [Extract<Wanted, object>] extends [never]
  ? never
  : Depth['length'] extends 6
    ? never
    : IsUnchecked<Given | Wanted> extends true
      ? never
      : SearchEach<Given, Wanted, [...Depth, 0]>;

type SearchEach<Given, Wanted, Depth extends unknown[]> = Given extends (...args: never) => infer Result
  ? Search<Result, ResultOf<Wanted>, Depth>
  : Given extends PromiseLike<infer Value>
    ? Search<Value, Promised<Wanted>, Depth>
    : typeof annotated extends MarksOf<Wanted>
      ? Given extends Alternatives<Wanted>
        ? never
        : unknown extends Given
          ? never
          : typeof owned extends MarksOf<Wanted>
            ? Given
            : Unowned<Given>
      : Given extends readonly (infer Item)[]
        ? Search<Item, ItemOf<Wanted>, Depth>
        : IsLiteral<Given> extends true
          ? { [Key in keyof Given]-?: Search<Given[Key], MemberOf<Wanted, Key>, Depth> }[keyof Given]
          : never;
