/** Reads the type of a layout: its nodes, each node's view, and the arguments of each listener's event. */

import type { DomEvents, EventName, LifecycleEvent } from '../events/types.js';
import type { IsPending, IsUnion } from '../events/typing.js';
import type { NativeArgs, ViewClass } from '../layout/types.js';

/** Whether these are the keys of a record, a view or a lit-html template, which are not looked into. */
export type IsOpaque<Keys> = 'placeIn' extends Keys ? true : '_$litType$' extends Keys ? true : false;

type Inside<Node> = Node extends readonly unknown[]
  ? Node[number]
  : 'childViews' extends keyof Node
    ? IsOpaque<keyof Node> extends true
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
