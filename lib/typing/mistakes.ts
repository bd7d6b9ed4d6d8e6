/**
 * Finds what is wrong with the type of a layout. Each check gives `never`, or a sentence. Whatever cannot be
 * known, such as a widened `string`, a view named by a string or a type parameter, is let through.
 */

import type { IsUnchecked, IsWide, Proven } from '../events/typing.js';
import type { Blank, element, RefName } from '../layout/types.js';
import type { ElementOf } from './elements.js';
import type { unowned } from './layout-props.js';
import type { OnMistake } from './listeners.js';
import type {
  FedProps,
  FeedMistake,
  Misplaced,
  MissingProp,
  NodeKey,
  PropMistake,
  Reserved,
} from './props.js';
import type { KindOf, Nodes, PropAt, PropsIn, ViewOf } from './reading.js';
import type { MisspeltOn, ModifierMistake, SpellingMistake } from './spelling.js';

type DeclaredRef<Owner, Ref> = NonNullable<PropAt<PropAt<Owner, 'refs'>, Ref>>;

type RefMistake<Ref, Name, Owner> = Ref extends string
  ? IsWide<Ref> extends true
    ? never
    : Ref extends RefName<Owner> | ''
      ? HolderMistake<DeclaredRef<Owner, Ref>, Ref, Name>
      : `the owner declares no ref '${Ref}'`
  : never;

type HolderMistake<Holder, Ref extends string, Name> = Holder extends EventTarget
  ? IsUnchecked<Holder> extends true
    ? never
    : `the ref '${Ref}' is a view: declare it as an ElementRef<…>`
  : typeof element extends keyof Holder
    ? Name extends keyof HTMLElementTagNameMap
      ? ElementOf<Name> extends Holder[typeof element & keyof Holder]
        ? never
        : `the ref '${Ref}' is declared for another element than <${Name}>`
      : never
    : never;

/** An object is text if it has a spelling of its own, as a Date or a URL has. */
type IsText<Value> = Value extends Blank
  ? never
  : Value extends readonly (infer Item)[]
    ? [Item] extends [never]
      ? true
      : Item extends readonly unknown[]
        ? true
        : IsText<Item>
    : Value extends (...args: never) => void
      ? false
      : Value extends Error | RegExp
        ? true
        : [keyof Value] extends [never]
          ? true
          : [Extract<'toString' | '_$litType$', keyof Value>] extends [never]
            ? false
            : true;

type ContentMistake<Value, Answer = IsText<Value>> = true extends Answer
  ? never
  : false extends Answer
    ? `'content' takes text: a layout goes in 'childViews'`
    : never;

/** `View` is the node's view, or `undefined` on a plain element. */
type KeyMistake<Key, Value, View, Owner> = Key extends `on${string}`
  ? IsWide<Key> extends true
    ? never
    : ModifierMistake<Key> | OnMistake<Value, View, Key, Owner>
  : Key extends 'content'
    ? ContentMistake<Value>
    : Key extends 'props'
      ? {
          [Name in keyof Value & string]: PropMistake<Value[Name], PropsIn<View>, Name, Owner>;
        }[keyof Value & string]
      : PropMistake<Value, PropsIn<View>, Key & string, Owner>;

/**
 * In an array's type, each node has the keys of the others too, as `undefined`. The node itself is no argument
 * here, so the compiler reuses the answer for every node with the same key and value.
 */
type ValueMistake<Key, Value, View, Owner> = Proven<
  [Value] extends [undefined] ? never : KeyMistake<Key, Value, View, Owner>,
  Key
>;

type ValueMistakes<Node, Key extends keyof Node, View, Owner> = Key extends unknown
  ? ValueMistake<Key, Node[Key], View, Owner>
  : never;

/** The keys whose values can be wrong on a plain element, and on a view. The others are not looked at. */
type OnElement<Key> = Key extends `on${string}` | 'content' ? Key : never;
type OnView<Key> = Key extends Exclude<NodeKey, 'props' | 'content'> ? never : Key;

/** The keys that are right or wrong by the node's tag. */
type ByTag<Key> = Key extends 'ref' ? Key : [SpellingMistake<Key>] extends [never] ? never : Key;

type TagMistakes<Node, Key, Owner, Gate> = Key extends unknown
  ? Proven<
      Key extends 'ref'
        ? RefMistake<Node[Key & keyof Node], Node['tagName' & keyof Node], Owner>
        : [Node[Key & keyof Node]] extends [undefined]
          ? never
          : MisspeltOn<Node, Key, Gate>,
      Key
    >
  : never;

type ElementMistakes<Node, Key extends keyof Node, Owner, Gate> =
  ValueMistakes<Node, OnElement<Key>, undefined, Owner> | TagMistakes<Node, ByTag<Key>, Owner, Gate>;

type ViewMistakes<Node, Key extends keyof Node, View, Owner, Lost = Misplaced<Node, Key & Reserved<View>>> =
  | `'${Lost & string}' never reaches the view as a prop: write props: { ${Lost & string} }`
  | ValueMistakes<Node, Exclude<OnView<Key>, Lost>, View, Owner>
  | TagMistakes<Node, Key & 'ref', Owner, never>
  | FeedMistake<Node, Key & FedProps<PropsIn<View>>, View>;

/** What is wrong with these keys of a node, apart from the layouts in them. */
export type MistakesAt<Node, Key extends keyof Node, Owner, Gate> = Node extends { view: unknown }
  ? ViewMistakes<Node, Key, ViewOf<Node>, Owner>
  : ElementMistakes<Node, Key, Owner, Gate>;

type NodeMistakes<Node, Owner, Gate> = Node extends readonly unknown[]
  ? never
  : KindOf<keyof Node> extends 'element'
    ? ElementMistakes<Node, keyof Node, Owner, Gate>
    : KindOf<keyof Node> extends 'view'
      ? MistakesAt<Node, keyof Node, Owner, Gate> | MissingProp<Node>
      : KindOf<keyof Node> extends 'unowned'
        ? NodeMistakes<Node[typeof unowned & keyof Node], object, Gate>
        : never;

export type Mistakes<Layout, Owner, Gate> = Proven<NodeMistakes<Nodes<Layout, Gate>, Owner, Gate>, Gate>;
