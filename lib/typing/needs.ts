/** What a layout needs of an owner whose members cannot be listed. */

import type { Callable, IsWide, Lenient, Proven } from '../events/typing.js';
import type { ArgsOf, IsOpaque, Nodes, Offered, ViewOf } from './reading.js';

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

type AllDemands<Node> = Node extends object
  ? IsOpaque<keyof Node> extends true
    ? never
    : Demands<Node>
  : never;

/** The methods that a layout names, as a type for its owner to be assignable to. */
export type NeededMethods<Layout, Gate> =
  Proven<AllDemands<Nodes<Layout, Gate>>, Gate> extends infer All extends [string, unknown]
    ? { [Each in All as Each[0]]: Each[1] }
    : unknown;
