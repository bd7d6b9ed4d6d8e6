/**
 * What TypeScript expects while it is still reading a layout. Hints accept everything. Their job is to keep
 * literals from widening, to type the parameters of inline functions, and to offer completions.
 */

import type { DomEvents, MethodName } from '../events/types.js';
import type { Unchecked } from '../events/typing.js';
import type { Inline, NativeArgs, PlainlyNative, RefName, ViewLike } from '../layout/types.js';
import type { ArgsOf } from './reading.js';

interface Known {
  self: unknown;
  method: unknown;
  ref: unknown;
}

/** The members of every view. Few are meant as listeners, and each name offered makes every hint slower. */
type BuiltIn =
  | `${'get' | 'set'}${'Node' | 'Content' | 'Layout' | 'Host' | 'Props' | 'Style' | 'ClassName'}`
  | `on${'' | 'ce' | 'Initialize' | 'Setup' | 'Update' | 'Teardown' | 'Destroy' | 'Error'}`
  | `findRef${'' | 's'}`
  | 'render'
  | 'module'
  | 'update'
  | 'placeIn'
  | 'invoke'
  | 'emit'
  | 'fire'
  | 'broadcast'
  | 'off'
  | 'listen'
  | 'setup'
  | 'teardown'
  | 'slot'
  | 'removeChild';

/** What the hints know of the owner. */
export interface Author<Self = unknown, Owner = unknown> {
  self: Self;
  method: MethodName<Owner, Exclude<keyof Owner, BuiltIn>>;
  ref: RefName<Owner>;
}

type Whatever = NonNullable<unknown> | null | undefined;

type ListenerHint<By extends Known, Args extends readonly unknown[] = Unchecked[]> =
  | By['method']
  | ''
  | Inline<By['self'], Args>
  | readonly [By['method'] | '' | Inline<By['self']>, ...Hint<Author>[]]
  | Whatever;

/** With modifiers, each name costs a pattern match on every key of every node, so the list is short. */
type OftenModified =
  | 'click'
  | 'keydown'
  | 'keyup'
  | 'submit'
  | 'swipe'
  | 'pan'
  | 'wheel'
  | 'contextmenu'
  | `${'pointer' | 'mouse'}${'down' | 'move' | 'up'}`
  | `touch${'start' | 'move' | 'end'}`;

type ListenerHints<By extends Known> = {
  readonly [Name in keyof DomEvents as `on${Name}`]?: ListenerHint<
    By,
    Name extends PlainlyNative ? NativeArgs<Name> : Unchecked[]
  >;
} & {
  readonly [Name in OftenModified as `on${Name}.${string}`]: ListenerHint<By, NativeArgs<Name>>;
};

interface NodeHint<By extends Known> extends ListenerHints<By> {
  readonly view?: Whatever;
  readonly tagName?: keyof HTMLElementTagNameMap | Whatever;
  readonly content?: Whatever;
  readonly childViews?: Hint<By>;
  readonly slot?: Whatever;
  readonly ref?: By['ref'] | '' | Whatever;
  readonly key?: Whatever;
  readonly className?: Whatever;
  readonly style?: Whatever;
  readonly [key: string]: Hint<By>;
}

/**
 * For a value of which nothing is known yet, as in `.map()`: a node, a listener or a prop. Naming literals
 * and a tuple keeps `'warn'` and `['select', 1]` as written, also where a `const` type parameter would not.
 */
export type Hint<By extends Known> =
  | NodeHint<By>
  | readonly []
  | readonly Hint<By>[]
  | Inline<By['self']>
  | By['method']
  | ''
  | 0
  | boolean
  | Whatever;

/**
 * TypeScript infers nothing from an object until its inline functions have types, except through a mapped
 * type. So `Outline` is the layout's keys, with each view class replaced by its instance type.
 */
export type Outlined<Outline> = {
  [Key in keyof Outline]: (abstract new (...args: never) => Outline[Key]) | Outlined<Outline[Key]>;
};

/** A `Hint` that knows each node's view from the outline, and so its props and events. */
export type SharpHint<Outline, By extends Known> = unknown extends Outline
  ? Hint<By>
  : Outline extends readonly unknown[]
    ? { readonly [Index in keyof Outline]: InnerHint<Outline[Index], By> } | Whatever
    : SharpNode<Outline, By> | Whatever;

/** A child that is missing from its parent's outline has only functions for values, and so no `view`. */
type InnerHint<Outline, By extends Known> = unknown extends Outline
  ? (SharpNode<unknown, By> & { readonly childViews?: Hint<By> }) | readonly Hint<By>[] | Whatever
  : SharpHint<Outline, By>;

type NativeHints<By extends Known, Names extends keyof DomEvents> = {
  readonly [Name in Names as `on${Name}`]?: ListenerHint<By, NativeArgs<Name>>;
};

/** The native events are there for the other branch of a `?:`, which the outline may lack. */
type SharpNode<Outline, By extends Known> = SharpKeys<Outline, By> &
  NativeHints<By, 'view' extends keyof Outline ? PlainlyNative : keyof DomEvents>;

type SharpKeys<Outline, By extends Known> = {
  readonly [Key in keyof Outline]?: Key extends 'childViews'
    ? InnerHint<Outline[Key], By>
    : Key extends `on${string}`
      ? ListenerHint<By, ArgsHint<ArgsOf<ViewIn<Outline>, Key>>>
      : PropHint<ViewIn<Outline>, Key, By>;
};

type ViewIn<Outline> = Outline extends { view: infer View }
  ? View extends ViewLike
    ? View
    : ViewLike
  : undefined;

type ArgsHint<Args> = [Args] extends [never]
  ? Unchecked[]
  : Args extends readonly unknown[]
    ? Loosened<Args>
    : Unchecked[];

/** A generic view's type parameter arrives as `unknown`, of which an inline function could read nothing. */
type Loosened<Args extends readonly unknown[]> = {
  [Index in keyof Args]: unknown extends Args[Index] ? Unchecked : Args[Index];
};

type CallbackHint<Prop> = Prop extends (...args: infer Args) => infer Result
  ? (...args: Loosened<Args>) => Result
  : Prop;

type PropHint<View, Key, By extends Known> = View extends { props: infer Props }
  ? Key extends keyof Props
    ? unknown extends Props[Key]
      ? Hint<By>
      : CallbackHint<Props[Key]> | '' | Whatever
    : Hint<By>
  : Hint<By>;
