/** What can be wrong with a listener. Each check gives `never`, or a sentence. */

import type { EventName } from '../events/types.js';
import type { Callable, IsUnchecked, IsWide } from '../events/typing.js';
import type { Blank } from '../layout/types.js';
import type { CanTake } from './fit.js';
import type { ArgsOf, Offered } from './reading.js';

/** An owner of which nothing is known, unlike none at all. */
type IsVague<Owner> = Owner extends undefined
  ? false
  : string extends keyof Owner
    ? true
    : [keyof Owner] extends [never]
      ? true
      : false;

type CalleeMistake<
  Callee,
  Bound extends readonly unknown[],
  Args,
  Key extends string,
  Owner,
> = Callee extends string
  ? IsWide<Callee> extends true
    ? never
    : IsVague<Owner> extends true
      ? never
      : Callee extends keyof Owner
        ? NonNullable<Owner[Callee]> extends Callable
          ? CallMistake<
              NonNullable<Owner[Callee]>,
              Bound,
              Args,
              `the method '${Callee}' does not fit the arguments of ${Key}`
            >
          : IsUnchecked<Owner[Callee]> extends true
            ? never
            : `'${Callee}' is not a method, for ${Key}`
        : `the owner has no public method '${Callee}' for ${Key}`
  : Callee extends Callable
    ? CallMistake<
        OmitThisParameter<Callee>,
        Bound,
        Args,
        `this function does not fit the arguments of ${Key}`
      >
    : Callee extends CallableFunction
      ? never
      : `${Key} needs a method name or a function`;

type CallMistake<Callee, Bound extends readonly unknown[], Args, Message> =
  CanTake<
    Callee,
    Bound,
    Offered<Args>,
    Args extends [{ getRawEvent: unknown }] | [] ? true : false
  > extends true
    ? never
    : Message;

/** Without `strictNullChecks`, the type of `flag && 'save'` includes `''`. A symbol is lit-html's `nothing`. */
export type ListenerMistake<Listener, Args, Key extends string, Owner> = unknown extends Listener
  ? never
  : Listener extends Blank | symbol | (null extends string ? '' : never)
    ? never
    : Listener extends readonly [infer Callee, ...infer Bound]
      ? CalleeMistake<Callee, Bound, Args, Key, Owner>
      : Listener extends readonly unknown[]
        ? never
        : CalleeMistake<Listener, [], Args, Key, Owner>;

export type OnMistake<Listener, View, Key extends string, Owner, Args = ArgsOf<View, Key>> = [Args] extends [
  never,
]
  ? `the view has no event '${EventName<Key>}' for ${Key}`
  : ListenerMistake<Listener, Args, Key, Owner>;
