/** Tools for the types that check layouts. Nothing here exists at run time. */

/**
 * The parameters of an inline function when no type can know them, as on a view named by a string. With
 * `unknown`, correct code that reads them would be rejected.
 */
// biome-ignore lint/suspicious/noExplicitAny: this is the one place
export type Unchecked = any;

/**
 * Whether `T` still depends on a type parameter, as it may in a generic view. TypeScript keeps a conditional
 * type over it pending, and accepts nothing for that. But it reads a pending type as its branches without the
 * `any` one, which here leaves `never`, and that gives it away.
 *
 * Our own type parameters would answer yes too, as these types are declared. `Gate` holds the question back
 * until the call: it must be one of our parameters that is concrete by then, such as a key.
 */
export type IsPending<T, Gate> = Held<Probe<T>, Gate> extends Box<never> ? true : false;

interface Box<T> {
  readonly probe: T;
}

/** Pending until `Gate` is known. A box is compared by its argument alone, where a tuple would be by its methods too. */
type Held<T, Gate> = [Gate] extends [unknown] ? Box<T> : never;

type Probe<T> = T | 0 extends unknown ? Unchecked : never;

/** `Result`, or `Otherwise` while it is pending. */
export type Settled<Result, Otherwise, Gate> = IsPending<Result, Gate> extends true ? Otherwise : Result;

/** A fault counts only if it holds whatever the type parameters are. */
export type Proven<Fault, Gate> =
  Held<[Fault] extends [never] ? never : Unchecked, Gate> extends Box<never> ? never : Fault;

export type IsUnchecked<T> = 0 extends 1 & T ? true : false;

export type Callable = (...args: never) => void;

/** A function type whose parameters, like a method's, may also be narrower than `Args`. */
export type Lenient<Args extends readonly unknown[]> = { method(...args: Args): void }['method'];

/**
 * The public members of `Owner`. Inferring `Owner` through this gives the members of the class at hand,
 * where `this` would stay a type parameter. `object` spares the compiler from comparing them afterwards.
 */
export type Members<Owner> = { [Name in keyof Owner]: Owner[Name] } | object;

/** True for `string` and for patterns such as `save${number}`. */
export type IsWide<Name extends string> = Record<never, never> extends Record<Name, 0> ? true : false;

export type IsUnion<T, Whole = T> = T extends unknown ? ([Whole] extends [T] ? false : true) : never;
