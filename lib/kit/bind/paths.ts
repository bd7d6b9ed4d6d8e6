/** A path is the keys that lead to a value, joined by dots: `'order.lines.0.count'`. */

import type { IsUnchecked } from '../../internal.js';

type Leaf = string | number | boolean | bigint | symbol | Date | ((...args: never) => unknown);

type Step<State, Key extends string> = State extends Leaf
  ? never
  : State extends readonly unknown[]
    ? Key extends keyof State & `${number}`
      ? State[Key]
      : Key extends `${number}`
        ? State[number]
        : never
    : Key extends keyof State
      ? State[Key]
      : Key extends `${infer Index extends number}`
        ? State[Index & keyof State]
        : never;

/** `never` if there is no such path. */
export type ValueAt<State, Path extends string> =
  IsUnchecked<State> extends true
    ? State
    : Path extends `${infer Key}.${infer Rest}`
      ? ValueAt<Step<NonNullable<State>, Key>, Rest>
      : Step<NonNullable<State>, Path>;

type KeysOf<State> = State extends Leaf
  ? never
  : State extends readonly unknown[]
    ? `${number}`
    : `${keyof State & (string | number)}`;

/** The paths that go as far as `Path` is right, and one step on, for the compiler and the editor to offer. */
export type Near<
  State,
  Path extends string,
  Lead extends string = '',
> = Path extends `${infer Key}.${infer Rest}`
  ? [ValueAt<State, Key>] extends [never]
    ? `${Lead}${KeysOf<NonNullable<State>>}`
    : Near<ValueAt<State, Key>, Rest, `${Lead}${Key}.`>
  : `${Lead}${KeysOf<NonNullable<State>>}`;

type Holder = Record<string, unknown>;

/** The object that holds the value at `path`, and its key there. `owner` is whose state it is, for an error. */
export function locate(state: unknown, path: string, owner: string): [holder: Holder, key: string] {
  const keys = path.split('.');
  const refuse = (reason: string) => new Error(`${owner} cannot bind "${path}": ${reason}.`);
  if (keys.some((key) => !key || key === '__proto__')) throw refuse('it is not a path');
  let holder = state;
  for (const [index, key] of keys.entries()) {
    if (typeof holder !== 'object' || !holder)
      throw refuse(
        `${['state', ...keys.slice(0, index)].join('.')} is ${holder ? 'not an object' : String(holder)}`,
      );
    if (index < keys.length - 1) holder = (holder as Holder)[key];
  }
  return [holder as Holder, keys[keys.length - 1]];
}
