/** Reads the type of a layout: its nodes, each node's view, and the arguments of each listener's event. */

import type { DomEvents, EventName, LifecycleEvent } from '../events/types.js';
import type { IsPending, IsUnion, Settled } from '../events/typing.js';
import type { NativeArgs, ViewClass } from '../layout/types.js';
import type { Disowned, LayoutsIn, unowned } from './layout-props.js';

/** Whether these are the keys of a record, a view or a lit-html template, which are not looked into. */
export type IsOpaque<Keys> = 'placeIn' extends Keys ? true : '_$litType$' extends Keys ? true : false;

/**
 * Nodes are told apart by their keys. The compiler copies a node's type for every question about the node itself,
 * and remembers the answer to one about its keys for all nodes that have the same.
 */
export type KindOf<Keys> =
  IsOpaque<Keys> extends true
    ? 'opaque'
    : 'view' extends Keys
      ? 'view'
      : typeof unowned extends Keys
        ? 'unowned'
        : 'element';

type Inside<Node> = Node extends readonly unknown[]
  ? Node[number]
  : KindOf<keyof Node> extends 'element'
    ? Node['childViews' & keyof Node]
    : KindOf<keyof Node> extends 'view'
      ? Node['childViews' & keyof Node] | InProps<Node, PropsIn<ViewOf<Node>>>
      : KindOf<keyof Node> extends 'unowned'
        ? Disowned<Knowable<Inside<Node[typeof unowned & keyof Node]>, keyof Node>>
        : never;

type InProps<Node, Props, Key = keyof Node & (ObjectProps<Props> | 'props')> = Key extends keyof Node
  ? LayoutsIn<Node[Key], Key extends 'props' ? Props : PropAt<Props, Key>, Key>
  : never;

/** The props that could hold a layout or a function. */
export type ObjectProps<Props, Key = PropName<Props>> = Key extends unknown
  ? Settled<[Extract<PropAt<Props, Key>, object>] extends [never] ? never : Key, Key, Key>
  : never;

export type PropsIn<View> = View extends { props: infer Props } ? Props : never;

/** Props may be a union, whose members each have names of their own. */
export type PropName<Props> = Props extends unknown ? keyof Props : never;
export type PropAt<Props, Key> = Props extends unknown ? Props[Key & keyof Props] : never;

/** Every node of a layout, found a level at a time, and no further than a limit, since its type may be recursive. */
type Walk<Level, Found = never, Depth extends unknown[] = []> = [Level] extends [never]
  ? Found
  : Depth['length'] extends 200
    ? Found
    : Walk<Knowable<Inside<Level>, Depth>, Found | Level, [...Depth, 0]>;

export type Nodes<Layout, Gate> = Walk<Knowable<Layout, Gate>>;

type Knowable<Level, Gate> =
  IsPending<Level, Gate> extends true ? never : unknown extends Level ? Known<Level> : Level;

/** `{} | null | undefined` counts as `unknown` too, but leaves the other members of its union. */
type Known<Level> = Level extends unknown ? (unknown extends Level ? never : Level) : never;

interface UnknownView {
  props: Record<string, unknown>;
  emits?: unknown;
}

/** The node's view, or `undefined` on a plain element. */
export type ViewOf<Node> = 'view' extends keyof Node
  ? InstanceOf<Node['view' & keyof Node], 'view' & keyof Node>
  : undefined;

type InstanceOf<Class, Gate> =
  IsPending<Class, Gate> extends true
    ? UnknownView
    : [Class] extends [undefined]
      ? undefined
      : [Class] extends [ViewClass<infer View>]
        ? true extends IsUnion<View>
          ? UnknownView
          : View
        : UnknownView;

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
