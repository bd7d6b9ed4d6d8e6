import { unshadowed } from '../events/unshadowed.js';
import { joinClasses } from '../layout/values.js';
import { setAttribute } from './elements.js';

/** What `setClassName` gave each element. It stands in for the layout's classes, until those change. */
export const directClasses: WeakMap<Element, string> = new WeakMap();

/** Puts one layout's classes in place of another's, and keeps those that other code has added. */
export function updateClasses(node: Element, next: string | undefined, previous?: string): void {
  const element = unshadowed(node);
  if (element.getAttribute('class') !== (previous ?? null)) {
    const known = new Set([previous, next, directClasses.get(node)].join(' ').split(/\s/));
    const others = [...element.classList].filter((name) => !known.has(name));
    next = joinClasses([next, ...others]);
    directClasses.delete(node);
  }
  setAttribute(element, 'class', next);
}
