/**
 * What TypeScript expects while it is still reading a layout. Hints accept everything. Their job is to keep
 * literals from widening, to type the parameters of inline functions, and to offer completions.
 */

import type { DomEvents, EventName, MethodName } from '../events/types.js';
import type { Unchecked } from '../events/typing.js';
import type { Inline, PlainlyNative, RefName, RouteMatch } from '../layout/types.js';
import type { EventOn, Tag } from './elements.js';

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
export interface Author<Self = unknown, Owner = unknown, IsInProp = unknown, Sight = unknown> {
  self: Self;
  owner: Owner;
  isInProp: IsInProp;
  /** `whole` if the outline is this layout's alone, `partial` if it is one branch's, `shared` if several have a say. */
  sight: Sight;
}

type Methods<Owner> = MethodName<Owner, Exclude<keyof Owner, BuiltIn>>;

export type Whatever = NonNullable<unknown> | null | undefined;

export type ListenerHint<By extends Author, Args extends readonly unknown[] = Unchecked[]> =
  | Methods<By['owner']>
  | ''
  | Inline<By['self'], Args>
  | readonly [Methods<By['owner']> | '' | Inline<By['self']>, ...Hint<Author>[]]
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

/** Its keys are listed and not renamed with `as`, which the compiler would do again for each key that it looks up. */
export type Natives<By extends Author, Keys extends string, Current> = {
  readonly [Key in Keys]?: ListenerHint<
    By,
    [event: EventOn<EventName<Key> & keyof DomEvents, Current, By['isInProp']>]
  >;
};

/** The hints for a layout that is given as a prop, where a listener may read anything of its event's `target`. */
export type InProp<By extends Author> = Author<By['self'], By['owner'], true, By['sight']>;

type Returned<By extends Author> = Hint<InProp<By>> | PromiseLike<Hint<InProp<By>>>;

type RouteHint<By extends Author> =
  Nodes<InProp<By>> | ((this: By['self'], match: RouteMatch) => Returned<By>) | Whatever;

interface RoutesHint<By extends Author> {
  readonly [pattern: `${'/' | '*'}${string}`]: RouteHint<By>;
  readonly [key: string]: Hint<By>;
}

interface NodeHint<By extends Author>
  extends Natives<By, `on${PlainlyNative}` | `on${OftenModified}.${string}`, Unchecked> {
  readonly tagName?: Tag | Whatever;
  readonly view?: Whatever;
  readonly content?: Whatever;
  readonly childViews?: Hint<By>;
  readonly slot?: Whatever;
  readonly ref?: RefName<By['owner']> | '' | Whatever;
  readonly key?: Whatever;
  readonly className?: Whatever;
  readonly style?: Whatever;
  /** It gives data, from whose type nothing may be inferred as if it were a layout. */
  readonly load?: Inline<By['self']> | Whatever;
  readonly routes?: RoutesHint<By> | Inline<By['self']> | Whatever;
  readonly [key: string]: Hint<By>;
}

export type Nodes<By extends Author> = NodeHint<By> | readonly [] | readonly Hint<By>[];

/**
 * For a value of which nothing is known yet, as in `.map()`: a node, a listener or a prop. Naming literals
 * and a tuple keeps `'warn'` and `['select', 1]` as written, also where a `const` type parameter would not.
 */
export type Hint<By extends Author> =
  | Nodes<By>
  | ((this: By['self'], ...args: Unchecked[]) => Returned<By>)
  | Methods<By['owner']>
  | ''
  | 0
  | boolean
  | Whatever;
