import { Moves } from './moves.js';
import { clamp, type Viewport } from './viewport.js';

/** A list that is this many windows tall, and does not scroll, has been given no height. */
const UNBOUNDED = 3;

/** The list's elements in a page. It keeps them and the viewport in step, and reports changes of size. */
export class Scroller {
  readonly element: HTMLElement;
  isUnbounded = false;
  readonly #viewport: Viewport;
  readonly #onResize: () => boolean;
  readonly #moves: Moves;
  /** As last read or written. While it stays, the viewport's offset is the truth, being more exact. */
  #scrollTop = 0;
  /** It has been moved or hidden since it was last read, so a `scrollTop` of zero is not the user's doing. */
  #isDisplaced = false;
  #stopObserving: (() => void) | undefined;

  /** `onResize` returns whether it is going to render. */
  constructor(element: HTMLElement, viewport: Viewport, onResize: () => boolean) {
    this.element = element;
    this.#viewport = viewport;
    this.#onResize = onResize;
    this.#moves = new Moves(element, () => {
      this.#isDisplaced = true;
      // A new observation is reported before the next paint, or when the list is next in a page.
      this.#observe();
    });
    this.#moves.watch();
    this.#observe();
  }

  get rows(): HTMLElement[] {
    return [...(this.#stack?.children ?? [])] as HTMLElement[];
  }

  get #stack(): Element | null | undefined {
    return this.element.firstElementChild?.firstElementChild;
  }

  /** That of the frame, if the list is in one. */
  get #window(): typeof window {
    return this.element.ownerDocument.defaultView ?? window;
  }

  /** How far the user has scrolled back in a list that shows only its last rows. */
  get distanceFromEnd(): number {
    const { clientHeight, scrollHeight, scrollTop, firstElementChild } = this.element;
    return scrollTop ? scrollHeight - clientHeight - scrollTop : -(firstElementChild?.scrollTop ?? 0);
  }

  /** A list that is hidden has nothing to tell, and keeps its place. */
  read(): void {
    this.#moves.check();
    const { clientHeight, scrollHeight, scrollTop } = this.element;
    if (!clientHeight) {
      this.#isDisplaced = true;
      return;
    }
    const { innerHeight } = this.#window;
    const isUnbounded = clientHeight === scrollHeight && clientHeight > UNBOUNDED * innerHeight;
    this.isUnbounded ||= isUnbounded;
    this.#viewport.height = isUnbounded ? innerHeight : clientHeight;
    if (this.#isDisplaced) this.#moves.watch();
    if (this.#isDisplaced && !scrollTop) this.write();
    else {
      if (scrollTop !== this.#scrollTop) this.#viewport.scrollTop = scrollTop;
      this.#scrollTop = scrollTop;
    }
    this.#isDisplaced = false;
  }

  /** Only when it must, since a write ends a smooth scroll, or a bounce beyond the ends. */
  write(): void {
    const { element } = this;
    const { scrollTop, scrollHeight, height } = this.#viewport;
    if (!element.clientHeight) return;
    if (Math.abs(clamp(element.scrollTop, scrollHeight - height) - scrollTop) > 0.5)
      element.scrollTo({ top: scrollTop, behavior: 'instant' });
    this.#scrollTop = element.scrollTop;
  }

  /** With their fractions, and whatever transform is on the list. Empty while it is hidden. */
  measure(): number[] {
    const { element } = this;
    // A list may take its height from its rows, and they may have none.
    const isFlat = !this.#viewport.rows.total && element.getClientRects().length > 0;
    if (!element.clientHeight && !isFlat) return [];
    return this.rows.map((row) => Number.parseFloat(getComputedStyle(row).height) || 0);
  }

  stop(): void {
    this.#moves.stop();
    this.#stopObserving?.();
  }

  #observe(): void {
    this.#stopObserving?.();
    const view = this.#window;
    // jsdom has none.
    if (!view.ResizeObserver) return;
    const observer = new view.ResizeObserver(() => {
      // The viewport may have moved while the list was hidden, or out of the page.
      this.read();
      this.write();
      if (!this.#onResize()) return;
      // To resize an observed element in answer to an observation is an error.
      this.#stopObserving?.();
      const frame = view.requestAnimationFrame(() => this.#observe());
      this.#stopObserving = () => view.cancelAnimationFrame(frame);
    });
    for (const element of [this.element, this.#stack]) if (element) observer.observe(element);
    this.#stopObserving = () => observer.disconnect();
  }
}
