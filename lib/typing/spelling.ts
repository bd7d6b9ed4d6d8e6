/** Keys that are wrong as they are spelt. */

import type { Arrow, Flag, NamedKey } from '../events/trigger.js';
import type { DomEvents, EventName } from '../events/types.js';
import type { IsWide } from '../events/typing.js';

type Split<Text> = Text extends `${infer First}.${infer Rest}` ? First | Split<Rest> : Text;

type Unknown<Modifier, Name> = Modifier extends Flag
  ? never
  : Name extends `key${string}`
    ? Modifier extends `${infer _First}${infer Rest}`
      ? Rest extends ''
        ? never
        : Exclude<Modifier, NamedKey>
      : Modifier
    : Name extends `${'pan' | 'swipe'}${string}`
      ? Exclude<Modifier, Arrow | 'x' | 'y'>
      : Modifier;

export type ModifierMistake<Key extends string> = Key extends `on${infer Name}.${infer Modifiers}`
  ? 'prevent' | 'passive' extends Split<Modifiers>
    ? `${Key} cannot both prevent and be passive`
    : `unknown modifier '${Unknown<Split<Modifiers>, Lowercase<Name>> & string}' in ${Key}`
  : never;

/** These are errors at run time, on a custom element too. */
interface Refused {
  class: 'className';
  children: 'childViews';
}

/** What other libraries, or a slip, make of our keys. The DOM ignores an attribute's case, so these are in lower case. */
interface NearMisses
  extends Record<'childview' | 'childviews' | 'child' | 'childnodes' | 'subviews', 'childViews'>,
    Record<'tag' | 'tagname', 'tagName'>,
    Record<'classname' | 'classnames' | 'classes' | 'classlist', 'className'>,
    Record<'contents' | 'text' | 'textcontent' | 'innertext', 'content'> {
  component: 'view';
  styles: 'style';
  refs: 'ref';
  htmlfor: 'for';
  httpequiv: 'http-equiv';
  acceptcharset: 'accept-charset';
  defaultvalue: 'value';
  defaultchecked: 'checked';
}

type RawHtml = 'innerhtml' | 'outerhtml' | 'dangerouslysetinnerhtml';

/** What to write in place of a key on a built-in element, if anything. */
type Correction<Key extends string, Lower = Lowercase<Key>> = Lower extends keyof Refused
  ? Refused[Lower]
  : Lower extends keyof NearMisses
    ? Exclude<NearMisses[Lower], Key>
    : Key extends `on${infer Name}`
      ? EventCorrection<EventName<Key>, Name extends `${string}.${infer Modifiers}` ? `.${Modifiers}` : ''>
      : Hyphenated<Key, 'aria' | 'stroke' | 'fill'>;

/** `ariaLabel` is `aria-label`. */
type Hyphenated<Key, Family extends string> = Family extends unknown
  ? Key extends `${Family}${infer Rest}`
    ? Rest extends Uncapitalize<Rest>
      ? never
      : `${Family}-${Lowercase<Rest>}`
    : never
  : never;

type EventCorrection<Name extends string, Modifiers extends string> = Name extends keyof DomEvents
  ? never
  : Lowercase<Name> extends keyof DomEvents
    ? `on${Lowercase<Name>}${Modifiers}`
    : Name extends 'DoubleClick'
      ? `ondblclick${Modifiers}`
      : never;

export type SpellingMistake<Key> = Key extends string
  ? IsWide<Key> extends true
    ? never
    : Lowercase<Key> extends RawHtml
      ? `'${Key}' is refused: give unsafeHTML(…) as the content`
      : `'${Key}' is written '${Correction<Key> & string}'`
  : never;

/** A custom element may have any attribute, and events in any letter case. So may one whose tag is not known. */
export type MisspeltOn<Node, Key, Gate> = Key extends keyof Refused
  ? SpellingMistake<Key>
  : Gate extends 'host'
    ? never
    : Node extends { is: string }
      ? never
      : Node extends { tagName: infer Name extends string }
        ? IsWide<Name> extends true
          ? never
          : [Extract<Name, `${string}-${string}`>] extends [never]
            ? SpellingMistake<Key>
            : never
        : SpellingMistake<Key>;
