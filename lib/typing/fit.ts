/** Whether a value fits a prop, and whether a listener fits an event. Doubt counts in the value's favour. */

import type { heard } from '../events/types.js';
import type { IsUnchecked, Lenient } from '../events/typing.js';

export type RequiredKey<T> = { [Key in keyof T]-?: undefined extends T[Key] ? never : Key }[keyof T];

/**
 * Like assignability, but forgiving what TypeScript loses on the way: a helper's `'warn'` arrives as `string`,
 * and a generic view's `T` as its constraint. For a union that fits in part, the answer is `boolean`.
 */
export type Fits<Given, Wanted, Depth extends unknown[] = []> =
  IsUnchecked<Given> extends true
    ? true
    : Given extends Wanted
      ? true
      : Depth['length'] extends 4
        ? true
        : true extends Resembles<Given, Wanted, [...Depth, 0]>
          ? true
          : false;

type Resembles<Given, Wanted, Depth extends unknown[]> = Wanted extends string | number | boolean
  ? Wanted extends Given
    ? Given extends string | number
      ? true
      : false
    : false
  : Wanted extends (...args: infer Args) => infer Result
    ? Given extends Lenient<Args> & ((...args: never) => infer Returned)
      ? Every<void extends Result ? true : Fits<Returned, Result, Depth>>
      : false
    : Wanted extends readonly (infer Item)[]
      ? Given extends readonly (infer GivenItem)[]
        ? Every<Fits<GivenItem, Item, Depth>>
        : false
      : [Given, Wanted] extends [object, object]
        ? RequiredKey<Wanted> extends keyof Given
          ? Every<
              { [Key in keyof Given & keyof Wanted]: Fits<Given[Key], Wanted[Key], Depth> }[keyof Given &
                keyof Wanted]
            >
          : false
        : false;

type Every<Answers> = false extends Answers ? false : true;

/** What a prop of the type `Listener<Args>` is called with; `never` for any other prop. */
export type HeardBy<Prop> = Prop extends string
  ? typeof heard extends keyof Prop
    ? NonNullable<Prop[typeof heard & keyof Prop]>
    : never
  : never;

/** `Args` is `unknown` where the event's arguments cannot be known. */
export type CanTake<Callee, Bound extends readonly unknown[], Args, IsStrict> = [Args] extends [
  readonly unknown[],
]
  ? Callee extends (
      IsStrict extends true
        ? (...args: [...Bound, ...Args]) => void
        : Lenient<[...Bound, ...Args]>
    )
    ? true
    : false
  : Callee extends (...args: [...Bound, ...never[]]) => void
    ? true
    : false;
