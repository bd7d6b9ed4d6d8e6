/** What a browser does by itself when it loads a page: it scrolls, and starts the reader at the top. */

import type { Position } from './session.js';

const rootOf = (element: Element) => element.getRootNode() as Document | ShadowRoot;

export const focusedNear = (element: Element): Element | null => rootOf(element).activeElement;

export function findAnchor(page: Element, hash: string): Element | null {
  try {
    return hash ? rootOf(page).getElementById(decodeURIComponent(hash.slice(1))) : null;
  } catch {
    return null;
  }
}

export function scrollToPosition([left, top]: Position): void {
  if (left !== scrollX || top !== scrollY) scrollTo({ left, top, behavior: 'instant' });
}

/** A selector is looked for in the page first, and then around it. */
export function focusTarget(page: Element, aim: true | string, anchor: Element | null): Element {
  const aimed = aim === true ? anchor : (page.querySelector(aim) ?? rootOf(page).querySelector(aim));
  return aimed ?? page.querySelector('[autofocus]') ?? page.querySelector('h1') ?? page;
}

export function moveFocus(target: Element): void {
  const element = target as HTMLElement;
  if (element.tabIndex < 0 && !element.hasAttribute('tabindex')) element.tabIndex = -1;
  element.focus({ preventScroll: true });
}
