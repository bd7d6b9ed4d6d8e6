/**
 * Finds what is wrong with the type of a layout. Each check gives `never`, or a sentence. Whatever cannot be
 * known, such as a widened `string`, a view named by a string or a type parameter, is let through.
 */

import type { DomEvents, EventName, LifecycleEvent } from '../events/types.js';
import type { Callable, IsPending, IsUnchecked, Lenient, Proven } from '../events/typing.js';
import type { CanTake, Fits, HeardBy, RequiredKey } from './fit.js';
import type { Blank, NativeArgs, RefName, ViewClass, ViewLike } from './types.js';

/** True for `string` and for patterns such as `save${number}`. */
type IsWide<Name extends string> = Record<never, never> extends Record<Name, 0> ? true : false;

type IsOpaque<Node> =
  IsUnchecked<Node> extends true
    ? true
    : string extends keyof Node
      ? true
      : Node extends ViewLike | { _$litType$: unknown }
        ? true
        : false;

/** The arguments of the event that `Key` listens for: `unknown` if they cannot be known, `never` if there is no such event. */
export type ArgsOf<
  View,
  Key,
  Name = EventName<Key>,
> = Key extends `${string}.${'window' | 'document'}${string}`
  ? NativeArgsOr<Name, unknown>
  : View extends { emits?: infer Events }
    ? Name extends LifecycleEvent
      ? []
      : unknown extends Events
        ? unknown
        : string extends keyof Events
          ? unknown
          : Name extends keyof Events
            ? Events[Name]
            : NativeArgsOr<Name, never>
    : NativeArgsOr<Name, unknown>;

type NativeArgsOr<Name, Otherwise> = Name extends keyof DomEvents ? NativeArgs<Name> : Otherwise;

/** A method may narrow an event's `target`, and a custom element may send any plain event with a `detail`. */
export type Offered<Args> = Args extends [infer Native extends { getRawEvent(): unknown }]
  ? [
      Native & { target: never; currentTarget: never } & (Event extends ReturnType<Native['getRawEvent']>
          ? CustomEvent<never>
          : unknown),
    ]
  : Args;

/** An owner of which nothing is known, unlike none at all. */
type IsVague<Owner> = Owner extends undefined
  ? false
  : string extends keyof Owner
    ? true
    : [keyof Owner] extends [never]
      ? true
      : false;

type CalleeFault<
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
          ? CallFault<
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
    ? CallFault<OmitThisParameter<Callee>, Bound, Args, `this function does not fit the arguments of ${Key}`>
    : Callee extends CallableFunction
      ? never
      : `${Key} needs a method name or a function`;

type CallFault<Callee, Bound extends readonly unknown[], Args, Message> =
  CanTake<
    Callee,
    Bound,
    Offered<Args>,
    Args extends [{ getRawEvent: unknown }] | [] ? true : false
  > extends true
    ? never
    : Message;

type ListenerFault<Listener, Args, Key extends string, Owner> = unknown extends Listener
  ? never
  : Listener extends Blank
    ? never
    : Listener extends readonly [infer Callee, ...infer Bound]
      ? CalleeFault<Callee, Bound, Args, Key, Owner>
      : Listener extends readonly unknown[]
        ? never
        : CalleeFault<Listener, [], Args, Key, Owner>;

type OnFault<Listener, View, Key extends string, Owner, Args = ArgsOf<View, Key>> = [Args] extends [never]
  ? `the view has no event '${EventName<Key>}' for ${Key}`
  : ListenerFault<Listener, Args, Key, Owner>;

type RefFault<Ref, Owner> = Ref extends string
  ? IsWide<Ref> extends true
    ? never
    : Ref extends RefName<Owner>
      ? never
      : `the owner declares no ref '${Ref}'`
  : never;

type PropFault<Value, Props, Key extends string, Owner> = string extends keyof Props
  ? never
  : Key extends keyof Props
    ? [HeardBy<Props[Key]>] extends [never]
      ? false extends Fits<Value, Props[Key]>
        ? `the prop '${Key}' has the wrong type`
        : never
      : ListenerFault<Value, HeardBy<Props[Key]>, Key, Owner>
    : `the view has no prop '${Key}'`;

/** The keys of a `view` node that are never props. */
type NodeKey =
  | 'view'
  | 'tagName'
  | 'content'
  | 'childViews'
  | 'slot'
  | 'ref'
  | 'key'
  | 'className'
  | 'style'
  | 'flex'
  | 'id'
  | 'role'
  | 'props'
  | `${'aria' | 'data'}-${string}`;

interface Misspelt {
  class: 'className';
  children: 'childViews';
}

/** `View` is the node's view, or `undefined` on a plain element. */
type KeyFault<Key, Value, View, Owner> = Key extends `on${string}`
  ? IsWide<Key> extends true
    ? never
    : OnFault<Value, View, Key, Owner>
  : Key extends 'ref'
    ? RefFault<Value, Owner>
    : View extends { props: infer Props }
      ? Key extends 'props'
        ? { [Name in keyof Value & string]: PropFault<Value[Name], Props, Name, Owner> }[keyof Value & string]
        : Key extends NodeKey
          ? never
          : PropFault<Value, Props, Key & string, Owner>
      : Key extends keyof Misspelt
        ? `'${Key}' is written '${Misspelt[Key]}'`
        : never;

type Demand<Listener, Args> = Listener extends readonly [infer Name, ...infer Bound]
  ? Call<Name, Bound, Args>
  : Call<Listener, [], Args>;

type Call<Name, Bound extends unknown[], Args> = Name extends string
  ? IsWide<Name> extends true
    ? never
    : [
        Name,
        Offered<Args> extends infer Rest extends readonly unknown[] ? Lenient<[...Bound, ...Rest]> : Callable,
      ]
  : never;

type Demands<Node, Key = keyof Node & `on${string}`> = Key extends keyof Node
  ? Demand<Node[Key], ArgsOf<ViewOf<Node>, Key>>
  : never;

type AllDemands<Node> = Node extends object ? (IsOpaque<Node> extends true ? never : Demands<Node>) : never;

/** The methods that a layout names, as a type for its owner to be assignable to. */
export type NeededMethods<Layout, Gate> =
  Proven<AllDemands<Nodes<Layout, Gate>>, Gate> extends infer All extends [string, unknown]
    ? { [Each in All as Each[0]]: Each[1] }
    : unknown;

/** In an array's type, each node has the keys of the others too, as `undefined`. */
export type FaultAt<Node, Key extends keyof Node, Owner> = Proven<
  [Node[Key]] extends [undefined] ? never : KeyFault<Key, Node[Key], ViewOf<Node>, Owner>,
  Key
>;

interface UnknownView {
  props: Record<string, unknown>;
  emits?: unknown;
}

export type IsUnion<T, Whole = T> = T extends unknown ? ([Whole] extends [T] ? false : true) : never;

type ViewOf<Node> = Node extends { view?: infer Class }
  ? 'view' extends keyof Node
    ? [Class] extends [undefined]
      ? undefined
      : [Class] extends [ViewClass<infer View>]
        ? true extends IsUnion<View>
          ? UnknownView
          : View
        : UnknownView
    : undefined
  : undefined;

type Defaulted<Node> = Node extends { view: { defaults: infer Defaults } } ? keyof Defaults : never;
type Nested<Node> = Node extends { props: infer Props } ? keyof Props : never;

export type MissingFault<Node> = Proven<
  ViewOf<Node> extends { props: infer Props }
    ? string extends keyof Props | Nested<Node>
      ? never
      : `the prop '${Exclude<RequiredKey<Props>, keyof Node | Defaulted<Node> | Nested<Node>> & string}' is missing`
    : never,
  Node
>;

/** Most keys of a plain element can have no fault, and are not looked at. */
type Suspect<Node> = keyof Node &
  (Node extends { view: object } ? string : `on${string}` | 'ref' | keyof Misspelt);

type NodeFaults<Node, Owner> = Node extends readonly unknown[]
  ? never
  : Node extends object
    ? IsOpaque<Node> extends true
      ? never
      : KeyFaults<Node, Suspect<Node>, Owner> | (Node extends { view: object } ? MissingFault<Node> : never)
    : never;

type KeyFaults<Node, Key extends keyof Node, Owner> = Key extends unknown ? FaultAt<Node, Key, Owner> : never;

type Inside<Node> = Node extends readonly unknown[]
  ? Node[number]
  : 'childViews' extends keyof Node
    ? IsOpaque<Node> extends true
      ? never
      : Node['childViews']
    : never;

/** Every node of a layout, found a level at a time, and no further than a limit, since its type may be recursive. */
type Walk<Level, Found = never, Depth extends unknown[] = []> = [Level] extends [never]
  ? Found
  : Depth['length'] extends 200
    ? Found
    : Walk<Knowable<Inside<Level>, Depth>, Found | Level, [...Depth, 0]>;

export type Nodes<Layout, Gate> = Walk<Knowable<Layout, Gate>>;

type Knowable<Level, Gate> =
  IsPending<Level, Gate> extends true ? never : unknown extends Level ? never : Level;

export type Faults<Layout, Owner, Gate> = Proven<NodeFaults<Nodes<Layout, Gate>, Owner>, Gate>;
