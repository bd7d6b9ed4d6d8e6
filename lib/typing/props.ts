/** What can be wrong with the props of a `view` node. Each check gives `never`, or a sentence. */

import type { EventName } from '../events/types.js';
import type { Proven, Settled, Unchecked } from '../events/typing.js';
import type { fedBy } from '../layout/types.js';
import type { Fits, HeardBy, RequiredKey } from './fit.js';
import type { ListenerMistake } from './listeners.js';
import type { PropAt, PropName, PropsIn, ViewOf } from './reading.js';

export type PropMistake<Value, Props, Key extends string, Owner> = string extends keyof Props
  ? never
  : Key extends PropName<Props>
    ? [HeardBy<PropAt<Props, Key>>] extends [never]
      ? false extends Fits<Value, PropAt<Props, Key>>
        ? `the prop '${Key}' has the wrong type`
        : never
      : ListenerMistake<Value, HeardBy<PropAt<Props, Key>>, Key, Owner>
    : `the view has no prop '${Key}'`;

/** The keys of a `view` node that are never props. */
export type NodeKey =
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

type Suited<Node, Props> = Props extends unknown
  ? false extends { [Key in keyof Node & keyof Props]: Fits<Node[Key], Props[Key]> }[keyof Node & keyof Props]
    ? never
    : Props
  : never;

/** The members of a union of props that suit what the node does give, or else all of them. */
type Meant<Node, Props> = [Suited<Node, Props>] extends [never] ? Props : Suited<Node, Props>;

export type MissingProp<Node> = Proven<Missing<Node, PropsIn<ViewOf<Node>>>, Node>;

/** Most nodes plainly have every required prop, which is much cheaper to see than what one lacks. */
type Missing<Node, Props> =
  Node extends Complete<Props>
    ? never
    : string extends keyof Props | Nested<Node>
      ? never
      : [never] extends Extract<Lacking<Node, Props>, [never]>
        ? never
        : `the prop '${Lacking<Node, Meant<Node, Props>>[0] & string}' is missing`;

type Complete<Props> = Props extends unknown ? Record<RequiredKey<Props> & string, unknown> : never;

/** The declared props whose names a node keeps for itself. They reach the view only inside `props`. */
export type Reserved<View> = View extends { props: infer Props; emits?: infer Events }
  ? string extends keyof Props
    ? never
    : Taken<Exclude<PropName<Props>, 'view' | 'props'>, string extends keyof Events ? never : keyof Events>
  : never;

type Taken<Name, Declared> = Name extends NodeKey
  ? Name
  : Name extends `on${string}`
    ? EventName<Name> extends Declared
      ? never
      : Name
    : never;

/** Those of `Key` that a node gives in place of the prop, and not beside it. */
export type Misplaced<Node, Key> = Key extends keyof Node
  ? Key extends Nested<Node>
    ? never
    : [Node[Key]] extends [undefined]
      ? never
      : Key
  : never;

type SourceOf<Prop> = Prop extends unknown
  ? typeof fedBy extends keyof Prop
    ? NonNullable<Prop[typeof fedBy & keyof Prop]>
    : never
  : never;

/** The props that are called with what another prop gives. */
export type FedProps<Props, Key = keyof Props> = Key extends keyof Props
  ? [SourceOf<Props[Key]>] extends [never]
    ? never
    : Key
  : never;

/** A list that is written in place arrives as a tuple. As in an array, each item gets the keys of the others. */
type Evened<Item, Keys extends PropertyKey> =
  Item extends Record<string, unknown>
    ? [Keys] extends [keyof Item]
      ? Item
      : Item & { [Key in Exclude<Keys, keyof Item>]?: undefined }
    : Item;

export type Yield<Source> = Source extends (...args: never) => infer Result
  ? Awaited<Result>
  : Source extends [unknown, unknown, ...unknown[]]
    ? Evened<Source[number], PropName<Source[number]>>
    : Source extends readonly (infer Item)[]
      ? Item
      : never;

/** What a node's `Prop` will be called with, or `Unchecked`. */
export type Fed<Node, Prop, Value = Yield<Node[SourceOf<Prop> & keyof Node]>> = [SourceOf<Prop>] extends [
  never,
]
  ? Unchecked
  : Settled<
      [Value] extends [never] ? Unchecked : NonNullable<unknown> | null extends Value ? Unchecked : Value,
      Value,
      SourceOf<Prop>
    >;

export type FeedMistake<Node, Key, View> = Key extends keyof Node & string
  ? Proven<
      Refuses<Node[Key], Fed<Node, PropAt<PropsIn<View>, Key>>> extends false
        ? never
        : `the parameter of '${Key}' does not fit what '${SourceOf<PropAt<PropsIn<View>, Key>> & string}' gives`,
      Key
    >
  : never;

type Refuses<Callee, Value> = Callee extends (value: Value, ...rest: never[]) => void
  ? false
  : Callee extends (value: infer Wanted, ...rest: never[]) => void
    ? false extends Fits<Value, Wanted>
      ? true
      : false
    : false;
