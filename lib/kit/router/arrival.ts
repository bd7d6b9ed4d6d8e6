/** What a browser does by itself when it loads a page: it scrolls, and starts the reader at the top. */

import { noteArrival, type Position } from './positions.js';

export interface ArrivalProps {
  /** A selector for what takes focus on a new page, or `false` to leave focus alone. */
  focus?: boolean | string;
  /** `false` leaves scrolling to the browser. */
  scroll?: boolean;
}

const rootOf = (element: Element) => element.getRootNode() as Document | ShadowRoot;

export const focusedNear = (element: Element): Element | null => rootOf(element).activeElement;

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** As the browser does: by id or else by name, as it is written and then decoded. */
function findAnchor(page: Element, hash: string): Element | undefined {
  if (!hash) return undefined;
  const root = rootOf(page);
  const named = (name: string) =>
    root.getElementById?.(name) ??
    [...root.querySelectorAll('a[name]')].find((a) => a.getAttribute('name') === name);
  return named(hash.slice(1)) ?? named(decoded(hash.slice(1)));
}

function scrollToPosition([left, top]: Position): void {
  if (left !== scrollX || top !== scrollY) scrollTo({ left, top, behavior: 'instant' });
}

/** A selector is looked for in the page first, and then around it. */
function focusTarget(page: Element, aim: true | string, anchor: Element | undefined): HTMLElement {
  const aimed = aim === true ? anchor : (page.querySelector(aim) ?? rootOf(page).querySelector(aim));
  return (aimed ?? page.querySelector('[autofocus]') ?? page.querySelector('h1') ?? page) as HTMLElement;
}

const USER_EVENTS = ['scroll', 'wheel', 'touchmove'];

/**
 * The end of one navigation. A page may come in parts, so for as long as something in it is `aria-busy`, the
 * window and the focus are placed again as it changes. Each is left alone once the user has moved it.
 */
export class Arrival {
  /** Where the entry was scrolled to, if it has been shown before. */
  readonly #position: Position | undefined;
  readonly isNewPage: boolean;
  /** What had focus before the page was rendered, and then what we gave it to. */
  #focused: Element | null | undefined;
  #hasBegun = false;
  #isUsersScroll = false;
  #scrolledTo = 0;
  #observer: MutationObserver | undefined;

  /** With no `focused` it is the first load, where the user may have scrolled the server's HTML already. */
  constructor(position: Position | undefined, isNewPage: boolean, focused?: Element | null) {
    this.#position = position;
    this.isNewPage = isNewPage;
    this.#focused = focused;
  }

  get hasBegun(): boolean {
    return this.#hasBegun;
  }

  begin(page: Element, hash: string, props: ArrivalProps): void {
    this.#isUsersScroll = this.#focused === undefined && scrollY > 0;
    const place = () => {
      const anchor = findAnchor(page, hash);
      const isComplete = !page.querySelector('[aria-busy=true]');
      if (props.scroll !== false && !this.#isUsersScroll) this.#scroll(anchor, !isComplete || this.#hasBegun);
      if (props.focus !== false && this.isNewPage) this.#focus(page, props.focus || true, anchor);
      this.#hasBegun = true;
      // Until then, a position that is out of reach must not be saved in place of the one to go back to.
      if (isComplete || !this.#position || this.#isUsersScroll) noteArrival();
      if (isComplete) this.end();
      return isComplete;
    };
    if (place()) return;
    this.#observer = new MutationObserver(place);
    this.#observer.observe(page, { subtree: true, childList: true, attributeFilter: ['aria-busy'] });
    for (const type of USER_EVENTS) window.addEventListener(type, this, { passive: true });
  }

  end(): void {
    if (this.#observer) for (const type of USER_EVENTS) window.removeEventListener(type, this);
    this.#observer?.disconnect();
    this.#observer = undefined;
  }

  handleEvent({ type }: Event): void {
    if (type === 'scroll' && Math.abs(scrollY - this.#scrolledTo) < 1) return;
    this.#isUsersScroll = true;
    noteArrival();
  }

  /** A smooth scroll would go on by itself, and be taken for the user's. */
  #scroll(anchor: Element | undefined, isBusy: boolean): void {
    if (this.#position) scrollToPosition(this.#position);
    else if (anchor) anchor.scrollIntoView({ behavior: this.isNewPage || isBusy ? 'instant' : 'auto' });
    else if (this.isNewPage && !this.#hasBegun) scrollToPosition([0, 0]);
    this.#scrolledTo = scrollY;
  }

  #focus(page: Element, aim: true | string, anchor: Element | undefined): void {
    const active = focusedNear(page);
    const isTaken = this.#hasBegun ? active && active !== document.body : page.contains(active);
    if (active !== this.#focused && isTaken) return;
    const target = focusTarget(page, aim, anchor);
    const takesFocus = target.tabIndex >= 0 && !target.matches('a:not([href])');
    if (!takesFocus && !target.hasAttribute('tabindex')) target.tabIndex = -1;
    target.focus({ preventScroll: true });
    this.#focused = target;
  }
}
