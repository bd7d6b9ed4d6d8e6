/** The element that a tag stands for, and the events that its listeners get. */

import type { DomEvent, DomEvents } from '../events/types.js';
import type { Unchecked } from '../events/typing.js';

interface Elements extends HTMLElementTagNameMap, Omit<SVGElementTagNameMap, keyof HTMLElementTagNameMap> {}

export type Tag = keyof Elements;

export type ElementOf<Name> = [Name] extends [Tag] ? Elements[Name] : Unchecked;

/** A tag such as `a` counts as HTML's, but may be cast to SVG's element of that name. */
export type TargetOf<Name> = [Name] extends [keyof HTMLElementTagNameMap & keyof SVGElementTagNameMap]
  ? Elements[Name] | (Elements[Name] & SVGElementTagNameMap[Name])
  : ElementOf<Name>;

/** With `IsLoose`, a listener may read anything of the event's `target`. */
export type EventOn<Type extends keyof DomEvents, Current, IsLoose> = IsLoose extends true
  ? DomEvent<DomEvents[Type], Current> & { readonly target: Unchecked }
  : DomEvent<DomEvents[Type], Current>;
