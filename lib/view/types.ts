/** How a view's type argument becomes the types of its members. */

import type { EventMap, LifecycleEvent } from '../events/types.js';
import type { Callable, IsPending, Settled, Unchecked } from '../events/typing.js';
import type { Whole } from '../typing/recipes.js';

/** What a view class says about itself, as in `Container<{ props: { todo: Todo }; events: { removed: [id: number] } }>`. */
export interface ViewSpec {
  props?: object;
  /** The arguments of each event, as a tuple. */
  events?: object;
}

/** An indexed access stays readable in a class that is generic in its spec, where a conditional type would not. */
type PartOf<Spec extends ViewSpec, Part extends keyof ViewSpec, Untyped> = Readonly<
  NonNullable<Spec[Part]> & (Spec extends Record<Part, object> ? unknown : Untyped)
>;

export type PropsOf<Spec extends ViewSpec> = PartOf<Spec, 'props', Record<string, unknown>>;
export type EventsOf<Spec extends ViewSpec> = PartOf<Spec, 'events', EventMap>;

export type PropsPatch<Props, Gate> =
  IsPending<Props, Gate> extends true ? object : { [Name in keyof Props]?: Props[Name] | undefined };

/** `this` of a method that sends or hears events. Through it they are inferred, so a subclass can add its own. */
export interface Emitter<Events> {
  readonly emits?: Events;
}

/** `Name`, if it is one of the events. If not, those that are, for the compiler to list. */
export type Declared<Name, Events> =
  IsPending<keyof Events, Name> extends true ? Name : Name extends keyof Events ? Name : keyof Events;

export type ArgsIn<Events, Name, Otherwise = unknown[]> = Extract<
  Settled<Name extends keyof Events ? Events[Name] : Otherwise, Otherwise, Name>,
  readonly unknown[]
>;

/** A listener for `on`, which may also wait for an event that bubbles up from a view of any type. */
export type Handler<Self, Events, Name> = (
  this: Self,
  ...args: Name extends LifecycleEvent
    ? []
    : ArgsIn<string extends keyof Events ? unknown : Events, Name, Unchecked[]>
) => unknown;

/** Changes a draft of the state, or returns a whole new state. */
export type Recipe<State, Gate = unknown, Result = unknown> = (
  draft: NoInfer<Editable<State, Gate>>,
) => Result & NoInfer<Whole<Result, State, Gate>>;

/** State as a recipe sees it: without `readonly`. Unlike immer's `Draft`, it leaves a type parameter as it is. */
export type Editable<State, Gate> =
  IsPending<State, Gate> extends true
    ? State
    : State extends Callable | Date | RegExp | Promise<unknown> | EventTarget
      ? State
      : State extends ReadonlyMap<infer Key, infer Value>
        ? Map<Key, Editable<Value, Gate>>
        : State extends ReadonlySet<infer Item>
          ? Set<Item>
          : State extends readonly unknown[]
            ? Unlocked<State, Gate>
            : State extends object
              ? HasPrivates<State> extends true
                ? State
                : Unlocked<State, Gate>
              : State;

type Unlocked<State, Gate> = { -readonly [Key in keyof State]: Editable<State[Key], Gate> };

type HasPrivates<State> = Record<keyof State, never> extends State ? false : true;
