/**
 * Questions to event targets. These may belong to a frame, where `instanceof` fails, and a form's fields and a
 * window's elements hide members of the same name.
 */

import { unshadowed } from '../unshadowed.js';

export const isElement = (target: EventTarget): target is Element => (target as Node).nodeType === 1;

export const matches = (target: EventTarget, selector: string): boolean =>
  isElement(target) && unshadowed(target).matches(selector);

export const originOf = (event: Event): Element => event.composedPath()[0] as Element;

export function documentOf(target: EventTarget): Document {
  if ((target as Window).window === target) return (target as Window).document;
  return (target as Node).ownerDocument ?? (target as Document);
}

export const styleOf = (element: Element): CSSStyleDeclaration => unshadowed(element as HTMLElement).style;
