/** The types that users write when they name a layout or a part of one. */

import type { TemplateResult } from 'lit-html';
import type { DomEvent, DomEvents, GestureName } from '../events/types.js';
import type { Unchecked } from '../events/typing.js';

export type Blank = boolean | null | undefined;

export type ClassName = string | 0 | Blank | readonly ClassName[] | { readonly [name: string]: unknown };

export type Style =
  | string
  | Blank
  | readonly Style[]
  | Partial<CSSStyleDeclaration>
  | { readonly [property: string]: string | number | Blank };

/** What `slot()` returns: children to place in a layout. */
export interface Slotted {
  readonly isSlotted: true;
}

/** What the checker reads from a view. */
export interface ViewLike {
  readonly props: object;
  readonly emits?: unknown;
  readonly updated: Promise<void>;
}

export type ViewClass<Instance = ViewLike> = abstract new (...args: never) => Instance;

export type RefName<Owner> = 'refs' extends keyof Owner ? keyof (Owner & { refs: unknown })['refs'] : string;

export type Inline<Owner, Args extends readonly unknown[] = Unchecked[]> = (
  this: Owner,
  ...args: Args
) => unknown;

/** Events that a view is unlikely to declare for itself, so that their arguments are known on any node. */
export type PlainlyNative = Extract<
  keyof DomEvents,
  | `${'key' | 'mouse' | 'pointer' | 'touch' | 'composition' | 'animation' | 'transition'}${string}`
  | `${'' | 'dbl' | 'aux'}click`
  | `drag${'start' | 'end' | 'over' | 'enter' | 'leave'}`
  | `focus${'' | 'in' | 'out'}`
  | GestureName
  | 'blur'
  | 'beforeinput'
  | 'contextmenu'
  | 'wheel'
>;

export type NativeArgs<Name extends keyof DomEvents> = [event: DomEvent<DomEvents[Name]>];

type NamedListener<Owner, Names> = Names | Blank | readonly [Names | Inline<Owner>, ...unknown[]];

type NativeListeners<Owner, Names> = {
  readonly [Name in PlainlyNative as `on${Name}`]?:
    | NamedListener<Owner, Names>
    | Inline<Owner, NativeArgs<Name>>;
};

export declare const annotated: unique symbol;

/**
 * A node that already has the type `Layout`, and so may stand in the layout of any owner. A literal is not
 * one: TypeScript wants it to share a key with a type whose keys are all optional.
 */
interface Annotated {
  readonly [annotated]?: true;
}

interface LayoutNode<Owner, Names> extends Annotated, NativeListeners<Owner, Names> {
  readonly view?: ViewClass | string | undefined;
  readonly tagName?: string | undefined;
  readonly childViews?: Tree<Owner, Names>;
  readonly ref?: RefName<Owner> | Blank;
  readonly [listener: `on${string}`]: NamedListener<Owner, Names> | Inline<Owner>;
  readonly [key: string]: unknown;
}

type Tree<Owner, Names> =
  | string
  | number
  | Blank
  | Slotted
  | ViewLike
  | TemplateResult
  | readonly Tree<Owner, Names>[]
  | LayoutNode<Owner, Names>
  | Annotated
  | (unknown extends Owner ? object : never);

/**
 * Any layout, as the return type of a helper. `Layout<TodoList>` also checks that its listeners name members
 * of TodoList, and that its refs are declared.
 */
export type Layout<Owner = unknown> = Tree<Owner, unknown extends Owner ? string : keyof Owner>;

export declare const owned: unique symbol;

interface Owned extends Annotated {
  readonly [owned]?: true;
}

/**
 * A layout in a prop, which the view places with `fromOwner`. It is checked against the owner who gives it, also
 * in a list or a record, and as the result of a function or a promise.
 */
export type LayoutProp = Layout | Owned;

export declare const fedBy: unique symbol;

/** Marks a function prop that is called with what the prop `Source` gives: its result, or one of its items. */
export interface FedBy<Source extends string> {
  readonly [fedBy]?: Source;
}

/** Only a type: the key under which an `ElementRef` keeps its element's. */
export declare const element: unique symbol;

/** What a route is called with. It is declared here so that a route has a type wherever it is written. */
export interface RouteMatch {
  /** As it stands in the URL, without the base. */
  readonly path: string;
  /** Decoded. What a wildcard matched is under `'*'`. */
  readonly params: Readonly<Record<string, string>>;
  readonly query: Readonly<Record<string, string>>;
  /** The key in `routes`, or `undefined` if the page was not found. */
  readonly pattern: string | undefined;
}
