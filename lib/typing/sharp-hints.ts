/** Hints that know each node's view and tag, and so the parameters of its inline functions. */

import type { DomEvents, EventName } from '../events/types.js';
import type { Callable, IsUnion, Unchecked } from '../events/typing.js';
import type {
  annotated,
  Blank,
  NativeArgs,
  owned,
  PlainlyNative,
  ViewClass,
  ViewLike,
} from '../layout/types.js';
import type { ElementOf, EventOn, Tag } from './elements.js';
import type { Author, Hint, InProp, ListenerHint, Natives, Nodes, Whatever } from './hints.js';
import type { IsLiteral, MarksOf } from './layout-props.js';
import type { Fed } from './props.js';
import type { ArgsOf, IsOpaque, PropAt, PropName, PropsIn } from './reading.js';

/**
 * TypeScript infers nothing from an object until its inline functions have types, except through a mapped
 * type. So `Outline` is the layout with `unknown` for each such function, and for a node that has nothing else.
 * Of the branches of a `?:` or `&&` it has only those without inline functions, if there are any. Naming the
 * primitives here keeps them from counting as such a branch.
 */
export type Outlined<Outline> = {
  [Key in keyof Outline]: Outline[Key] | Outlined<Outline[Key]> | string | number | Blank;
};

/**
 * When a `?:` is the whole layout, the outline holds only one branch, while `Lead` is inferred as the first tag of
 * every branch. If it has a tag that the outline lacks, the outline's tags are not to be trusted.
 */
export type Leading<Lead> = { readonly tagName: Lead } | readonly [{ readonly tagName: Lead }, ...unknown[]];

type LeadOf<Outline> = Outline extends readonly [infer First, ...unknown[]] ? TagOf<First> : TagOf<Outline>;
type TagOf<Outline> = Outline extends { tagName: infer Name } ? Name : never;

export type RootHint<Outline, Lead, Self, Owner> = unknown extends Outline
  ? Hint<Author<Self, Owner, false, true>>
  :
      | SharpHint<Outline, Author<Self, Owner, false, [Lead] extends [LeadOf<Outline>] ? true : false>>
      | Whatever;

type SharpHint<Outline, By extends Author> = object extends Outline
  ? Unseen<By>
  : Branches<Outline, By, NodesAmong<Outline>>;

type NodesAmong<Outline> = Outline extends readonly unknown[]
  ? never
  : Outline extends object
    ? IsOpaque<keyof Outline> extends true
      ? never
      : Outline
    : never;

type Branches<Outline, By extends Author, Rivals> = Outline extends readonly unknown[]
  ? Outline[number][] extends Outline
    ? readonly SharpHint<Outline[number], By>[]
    : { readonly [Index in keyof Outline]: SharpHint<Outline[Index], By> }
  : [Rivals] extends [never]
    ? Unseen<By>
    : [NodesAmong<Outline>] extends [never]
      ? never
      : true extends IsUnion<Rivals>
        ? Branch<Outline, By, false extends HasOneTag<Rivals> ? undefined : TagIn<Outline, By>>
        : SharpNode<Outline, By, TagIn<Outline, By>, Unchecked> & OtherKeys<By>;

interface OtherKeys<By extends Author> {
  readonly [key: string]: Hint<By>;
}

type Unseen<By extends Author> = (Natives<By, NativeKey, Unchecked> & OtherKeys<By>) | readonly Hint<By>[];

type HasOneTag<Outline> = Outline extends { tagName: infer Name extends Tag }
  ? true extends IsUnion<Name>
    ? false
    : true
  : false;

/**
 * One branch of a `?:`. The compiler types a function only if all the hints that remain for it agree, so the
 * branches know their elements only if their tags tell them apart.
 */
type Branch<Outline, By extends Author, Name> = SharpNode<Outline, By, Name, ElementOf<Name>>;

type ViewIn<Outline> = Outline extends { view: infer Class }
  ? [Class] extends [ViewClass<infer View extends ViewLike>]
    ? View
    : ViewLike
  : undefined;

type TagIn<Outline, By> = [Outline, By] extends [{ tagName: infer Name extends Tag }, { knowsTags: true }]
  ? Name
  : undefined;

type NativeKey = `on${keyof DomEvents}`;
type PlainKey = `on${PlainlyNative}`;

/** The native events are there for the other branch of a `?:`, which the outline may lack. */
type SharpNode<Outline, By extends Author, Name, Otherwise, View = ViewIn<Outline>> = {
  readonly [Key in keyof Outline]?: Key extends 'childViews'
    ? SharpHint<Outline[Key], By>
    : Key extends `on${string}`
      ? ListenerHint<By, ArgsHint<View, Key, unknown extends Outline[Key] ? ElementOf<Name> : Otherwise, By>>
      : Key extends 'tagName'
        ? Outline[Key]
        : Key extends 'props'
          ? { readonly [Prop in keyof Outline[Key]]?: PropHint<Outline[Key], Prop, PropsIn<View>, By> }
          : PropHint<Outline, Key, PropsIn<View>, By>;
} & Natives<By, Exclude<View extends undefined ? NativeKey : PlainKey, keyof Outline>, Otherwise>;

type ArgsHint<View, Key, Current, By extends Author, Args = ArgsOf<View, Key>> = [Args] extends [never]
  ? Unchecked[]
  : Args extends readonly unknown[]
    ? EventName<Key> extends infer Type extends keyof DomEvents
      ? [Args, NativeArgs<Type>] extends [NativeArgs<Type>, Args]
        ? [
            event: EventOn<
              Type,
              Key extends `${string}.${'window' | 'document'}${string}` ? Unchecked : Current,
              By['isInProp']
            >,
          ]
        : Loosened<Args>
      : Loosened<Args>
    : Unchecked[];

/** A generic view's type parameter arrives as `unknown`, of which an inline function could read nothing. */
type Loosened<Args extends readonly unknown[], First = Unchecked> = {
  [Index in keyof Args]: unknown extends Args[Index] ? (Index extends '0' ? First : Unchecked) : Args[Index];
};

type PropHint<Given, Key extends keyof Given, Props, By extends Author> =
  Key extends PropName<Props>
    ? unknown extends PropAt<Props, Key>
      ? Hint<By>
      : WantedHint<Given[Key], PropAt<Props, Key>, By, Fed<Given, PropAt<Props, Key>>>
    : Hint<By>;

/** The declared type of a prop, with hints in the place of its layouts. */
type WantedHint<Given, Wanted, By extends Author, First = Unchecked> =
  typeof annotated extends MarksOf<Wanted>
    ?
        | LayoutHint<
            Given,
            typeof owned extends MarksOf<Wanted>
              ? InProp<By>
              : Author<Unchecked, unknown, true, By['knowsTags']>
          >
        | PartHint<Given, Extract<Wanted, Callable | PromiseLike<unknown>>, By, First>
        | ''
    : PartHint<Given, Wanted, By, First> | '';

type LayoutHint<Given, By extends Author> = unknown extends Given ? Nodes<By> : SharpHint<Given, By>;

type PartHint<Given, Wanted, By extends Author, First> = Wanted extends (...args: infer Args) => infer Result
  ? (...args: Loosened<Args, First>) => WantedHint<unknown, Result, By>
  : Wanted extends PromiseLike<infer Value>
    ? typeof annotated extends MarksOf<Value>
      ? PromiseLike<WantedHint<unknown, Value, By>>
      : Wanted
    : Given extends readonly unknown[]
      ? Wanted extends readonly (infer Item)[]
        ? number extends Wanted['length']
          ? { readonly [Index in keyof Given]: WantedHint<Given[Index], Item, By> }
          : Wanted
        : Wanted
      : [IsLiteral<Given>, Wanted] extends [true, object]
        ? { readonly [Key in keyof Given]?: WantedHint<Given[Key], PropAt<Wanted, Key>, By> }
        : Wanted;
