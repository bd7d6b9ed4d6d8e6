/** Tells a recipe that returns part of the state, and so would drop the rest, from one that returns in passing. */

import type { Callable, Proven } from '../events/typing.js';
import type { FirstFault } from './blame.js';
import type { RequiredKey } from './fit.js';
import type { PropName } from './reading.js';

type Inner<Part> = Part extends Callable | EventTarget | { placeIn: unknown }
  ? never
  : Part extends ReadonlyMap<unknown, infer Item> | ReadonlySet<infer Item> | readonly (infer Item)[]
    ? Item
    : Part extends object
      ? Part[keyof Part]
      : never;

/** The keys that `Result` lacks, boxed for each member of a union. */
type Lacking<Result, Whole> = Whole extends object ? [Exclude<RequiredKey<Whole>, keyof Result>] : never;

type HasKeysOf<Result, Part> = Part extends Callable | readonly unknown[]
  ? false
  : Part extends object
    ? [Exclude<RequiredKey<Part>, keyof Result> | Exclude<keyof Result, keyof Part>] extends [never]
      ? true
      : Result extends Part
        ? [RequiredKey<Part>] extends [never]
          ? false
          : true
        : false
    : unknown extends Part
      ? true
      : false;

/** Whether `Result` could be something inside the state: a draft, or the value of an assignment. */
type IsInside<Result, Level, Depth extends unknown[] = []> = [Level] extends [never]
  ? false
  : true extends HasKeysOf<Result, Level>
    ? true
    : Depth['length'] extends 6
      ? false
      : IsInside<Result, Inner<Level>, [...Depth, 0]>;

type Dropped<Result, State> = Result extends Callable | readonly unknown[] | { placeIn: unknown }
  ? never
  : Result extends object
    ? [keyof Result & PropName<State>] extends [never]
      ? never
      : string extends keyof Result
        ? never
        : [never] extends Extract<Lacking<Result, State>, [never]>
          ? never
          : IsInside<Result, Inner<State>> extends true
            ? never
            : Lacking<Result, State>[0]
    : never;

/** `unknown`, or a fault if `Result` has some of the state's keys and lacks others. */
export type Whole<Result, State, Gate, Lost = Proven<Dropped<Result, State>, Gate>> = [Lost] extends [never]
  ? unknown
  : FirstFault<`the result replaces the state, and lacks '${Lost & string}': change the draft instead`>;
