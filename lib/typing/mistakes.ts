/**
 * Finds what is wrong with the type of a layout. Each check gives `never`, or a sentence. Whatever cannot be
 * known, such as a widened `string`, a view named by a string or a type parameter, is let through.
 */

import type { EventName } from '../events/types.js';
import type { Callable, IsUnchecked, IsWide, Proven } from '../events/typing.js';
import type { Blank, RefName } from '../layout/types.js';
import type { CanTake, Fits, HeardBy, RequiredKey } from './fit.js';
import type { ArgsOf, IsOpaque, Nodes, Offered, ViewOf } from './reading.js';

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

/** Without `strictNullChecks`, the type of `flag && 'save'` includes `''`. */
type ListenerFault<Listener, Args, Key extends string, Owner> = unknown extends Listener
  ? never
  : Listener extends Blank | (null extends string ? '' : never)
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
    : Ref extends RefName<Owner> | ''
      ? never
      : `the owner declares no ref '${Ref}'`
  : never;

/** Props may be a union, whose members each have names of their own. */
type PropName<Props> = Props extends unknown ? keyof Props : never;
type PropAt<Props, Key> = Props extends unknown ? Props[Key & keyof Props] : never;

type PropFault<Value, Props, Key extends string, Owner> = string extends keyof Props
  ? never
  : Key extends PropName<Props>
    ? [HeardBy<PropAt<Props, Key>>] extends [never]
      ? false extends Fits<Value, PropAt<Props, Key>>
        ? `the prop '${Key}' has the wrong type`
        : never
      : ListenerFault<Value, HeardBy<PropAt<Props, Key>>, Key, Owner>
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

type Defaulted<Node> = Node extends { view: { defaults: infer Defaults } } ? keyof Defaults : never;
type Nested<Node> = Node extends { props: infer Props } ? keyof Props : never;

/** A key that a node has only from its neighbours in an array, or from the other branch of a `?:`, is absent. */
type Absent<Node, Key> = Key extends keyof Node
  ? [Record<never, never>, Node[Key]] extends [Pick<Node, Key>, undefined]
    ? Key
    : never
  : Key;

/** The required props that a node lacks, boxed for each member of a union. */
type Lacking<Node, Props> = Props extends unknown
  ? [Absent<Node, Exclude<RequiredKey<Props>, Defaulted<Node> | Nested<Node>>>]
  : never;

export type MissingFault<Node> = Proven<
  ViewOf<Node> extends { props: infer Props }
    ? string extends keyof Props | Nested<Node>
      ? never
      : [never] extends Extract<Lacking<Node, Props>, [never]>
        ? never
        : `the prop '${Lacking<Node, Props>[0] & string}' is missing`
    : never,
  Node
>;

/**
 * In an array's type, each node has the keys of the others too, as `undefined`. The node itself is no argument
 * here, so the compiler reuses the answer for every node with the same key and value.
 */
export type ValueFault<Key, Value, View, Owner> = Proven<
  [Value] extends [undefined] ? never : KeyFault<Key, Value, View, Owner>,
  Key
>;

type KeyFaults<Node, Key extends keyof Node, View, Owner> = Key extends unknown
  ? ValueFault<Key, Node[Key], View, Owner>
  : never;

/** The keys that can have a fault on a plain element, and on a view. The others are not looked at. */
type OnElement<Key> = Key extends `on${string}` | 'ref' | keyof Misspelt ? Key : never;
type OnView<Key> = Key extends Exclude<NodeKey, 'ref' | 'props'> ? never : Key;

type NodeFaults<Node, Owner> = Node extends readonly unknown[]
  ? never
  : Node extends object
    ? IsOpaque<keyof Node> extends true
      ? never
      : Node extends { view: unknown }
        ? KeyFaults<Node, OnView<keyof Node>, ViewOf<Node>, Owner> | MissingFault<Node>
        : KeyFaults<Node, OnElement<keyof Node>, ViewOf<Node>, Owner>
    : never;

export type Faults<Layout, Owner, Gate> = Proven<NodeFaults<Nodes<Layout, Gate>, Owner>, Gate>;
