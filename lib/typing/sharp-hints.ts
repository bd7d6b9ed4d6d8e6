/** Hints that know each node's view and tag, and so the parameters of its inline functions. */

import type { DomEvents, EventName } from '../events/types.js';
import type { Callable, IsUnion, Settled, Unchecked } from '../events/typing.js';
import type {
  annotated,
  Blank,
  NativeArgs,
  owned,
  PlainlyNative,
  ViewClass,
  ViewLike,
} from '../layout/types.js';
import type { EventOn, Tag, TargetOf } from './elements.js';
import type { Author, Hint, InProp, ListenerHint, Natives, Nodes, Whatever } from './hints.js';
import type { IsLiteral, MarksOf } from './layout-props.js';
import type { Fed, Yield } from './props.js';
import type { ArgsOf, IsOpaque, KindOf, ObjectProps, PropAt, PropName, PropsIn } from './reading.js';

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
 * When a `?:` is the whole layout, the outline holds only one branch. `Lead` is inferred from every branch, as its
 * first tag or as the keys of its data. If it has something that the outline lacks, the outline is partial.
 */
export type Leading<Lead extends PropertyKey> =
  | { readonly tagName: Lead }
  | readonly [{ readonly tagName: Lead }, ...unknown[]]
  | { readonly items: readonly Record<Lead, unknown>[] }
  | { readonly load: () => Record<Lead, unknown> | PromiseLike<Record<Lead, unknown>> };

type LeadOf<Outline> = '0' extends keyof Outline
  ? TagOf<Outline['0' & keyof Outline]>
  : TagOf<Outline> | PropName<Yield<Outline[('items' | 'load') & keyof Outline]>> | keyof Promise<unknown>;

type TagOf<Outline> = Outline['tagName' & keyof Outline];

export type RootHint<Outline, Lead, Self, Owner> = unknown extends Outline
  ? Hint<Author<Self, Owner, false, 'whole'>>
  :
      | SharpHint<
          Outline,
          Author<
            Self,
            Owner,
            false,
            Settled<[Lead] extends [LeadOf<Outline>] ? 'whole' : 'partial', 'partial', keyof Outline>
          >
        >
      | Whatever;

type SharpHint<
  Outline,
  By extends Author,
  Parts = Exclude<Outline, string | number | Blank>,
> = unknown extends Outline
  ? Unseen<By>
  : true extends IsUnion<Parts>
    ? object extends Outline
      ? Unseen<By>
      : Fork<Parts, By, NodesAmong<Parts>>
    : Single<Parts, By>;

/** The compiler asks for the hint of every node. Most have no inline function, and get one that costs little. */
type Single<Outline, By extends Author> = Outline extends readonly unknown[]
  ? List<Outline, By>
  : KindOf<keyof Outline> extends 'opaque'
    ? Unseen<By>
    : unknown extends Outline[keyof Outline] | ('view' extends keyof Outline ? unknown : never)
      ? SharpNode<Outline, By, TagIn<Outline, By>, Unchecked> & Others<By>
      : 'childViews' extends keyof Outline
        ? Parent<Outline['childViews' & keyof Outline], By> & Leaf<By>
        : Leaf<By>;

type List<Outline extends readonly unknown[], By extends Author> = '0' extends keyof Outline
  ? Items<Outline, By>
  : Outline[number][] extends Outline
    ? readonly SharpHint<Outline[number], By>[]
    : Items<Outline, By>;

type Items<Outline, By extends Author> = { readonly [Index in keyof Outline]: SharpHint<Outline[Index], By> };

interface Parent<Children, By extends Author> {
  readonly childViews?: SharpHint<Children, By>;
}

type Leaf<By extends Author> = Natives<By, NativeKey, Unchecked> & Others<By>;

/** For the keys of a branch that the outline lacks. */
type Others<By extends Author> = By['sight'] extends 'shared'
  ? unknown
  : { readonly [key: string]: Hint<By> };

type Unseen<By extends Author> = (Leaf<By> & { readonly childViews?: Hint<By> }) | readonly Hint<By>[];

/**
 * The branches of a `?:`. The compiler types a function only if all the hints that remain for it agree. So the
 * branches know their elements only if their tags tell them apart, and what is inside them never does.
 */
type Fork<Outline, By extends Author, Rivals> = Outline extends readonly unknown[]
  ? List<Outline, Shared<By>>
  : [Rivals] extends [never]
    ? Unseen<Shared<By>>
    : IsOpaque<keyof Outline> extends true
      ? never
      : Branch<Outline, Shared<By>, false extends HasOneTag<Rivals> ? undefined : TagIn<Outline, By>>;

type Branch<Outline, By extends Author, Name> = SharpNode<Outline, By, Name, TargetOf<Name>>;

type Shared<By extends Author> = Author<By['self'], By['owner'], By['isInProp'], 'shared'>;

type NodesAmong<Outline> = Outline extends readonly unknown[]
  ? never
  : IsOpaque<keyof Outline> extends true
    ? never
    : Outline;

type HasOneTag<Outline> = Outline extends { tagName: infer Name extends Tag }
  ? true extends IsUnion<Name>
    ? false
    : true
  : false;

type ViewIn<Outline> = Outline extends { view: infer Class }
  ? [Class] extends [ViewClass<infer View extends ViewLike>]
    ? View
    : ViewLike
  : undefined;

type TagIn<Outline, By extends Author, Name = TagOf<Outline>> = By['sight'] extends 'whole'
  ? KnownTag<Name>
  : undefined;
type KnownTag<Name> = [Name] extends [never] ? undefined : [Name] extends [Tag] ? Name : undefined;

type NativeKey = `on${keyof DomEvents}`;
type PlainKey = `on${PlainlyNative}`;

/** The native events are there for the other branch of a `?:`, which the outline may lack. */
type SharpNode<Outline, By extends Author, Name, Otherwise, View = ViewIn<Outline>> = {
  readonly [Key in keyof Outline]?: Key extends 'childViews'
    ? SharpHint<Outline[Key], By>
    : Key extends `on${string}`
      ? ListenerHint<By, ArgsHint<View, Key, unknown extends Outline[Key] ? TargetOf<Name> : Otherwise, By>>
      : Key extends 'tagName'
        ? Outline[Key]
        : Key extends 'props'
          ? View extends undefined
            ? Hint<By>
            : { readonly [Prop in keyof Outline[Key]]?: PropHint<Outline[Key], Prop, PropsIn<View>, By> }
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
  Key extends ObjectProps<Props>
    ? WantedHint<
        Given[Key],
        PropAt<Props, Key>,
        By,
        Trusted<Given[Key], By> extends true ? Fed<Given, PropAt<Props, Key>> : Unchecked
      >
    : Hint<By>;

/** Whether the outline is sure to be that of the inline function at hand, and not of another branch. */
type Trusted<Value, By extends Author> = unknown extends Value
  ? By['sight'] extends 'whole'
    ? true
    : false
  : false;

/** The declared type of a prop, with hints in the place of its layouts. */
type WantedHint<Given, Wanted, By extends Author, First = Unchecked> =
  typeof annotated extends MarksOf<Wanted>
    ?
        | LayoutHint<
            Given,
            typeof owned extends MarksOf<Wanted> ? InProp<By> : Author<Unchecked, unknown, true, By['sight']>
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
