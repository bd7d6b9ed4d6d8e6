import { clamp, type Viewport } from './viewport.js';

/** A list that is this many windows tall, and does not scroll, has been given no height. */
const UNBOUNDED = 3;

/** The list's elements in a page. It keeps them and the viewport in step, and reports changes of size. */
export class Scroller {
  readonly element: HTMLElement;
  isUnbounded = false;
  readonly #viewport: Viewport;
  readonly #observer: ResizeObserver | undefined;
  /** As last read or written. While it stays, the viewport's offset is the truth, being more exact. */
  #scrollTop = 0;
  #frame: number | undefined;

  /** `onResize` returns whether it is going to render. */
  constructor(element: HTMLElement, viewport: Viewport, onResize: () => boolean) {
    this.element = element;
    this.#viewport = viewport;
    // jsdom has none.
    if (typeof ResizeObserver === 'undefined') return;
    this.#observer = new ResizeObserver(() => {
      // The viewport may have moved while the list was hidden, or out of the page.
      this.read();
      this.write();
      if (!onResize()) return;
      // To resize an observed element in answer to an observation is an error.
      this.stop();
      this.#frame = requestAnimationFrame(() => this.#observe());
    });
    this.#observe();
  }

  get rows(): HTMLElement[] {
    return [...(this.#stack?.children ?? [])] as HTMLElement[];
  }

  get #stack(): Element | null | undefined {
    return this.element.firstElementChild?.firstElementChild;
  }

  /** A list that is hidden has nothing to tell, and keeps its place. */
  read(): void {
    const { clientHeight, scrollHeight, scrollTop } = this.element;
    if (!clientHeight) return;
    const isUnbounded = clientHeight === scrollHeight && clientHeight > UNBOUNDED * window.innerHeight;
    this.isUnbounded ||= isUnbounded;
    this.#viewport.height = isUnbounded ? window.innerHeight : clientHeight;
    if (scrollTop !== this.#scrollTop) this.#viewport.scrollTop = scrollTop;
    this.#scrollTop = scrollTop;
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
    if (!this.element.clientHeight) return [];
    return this.rows.map((row) => Math.max(1, Number.parseFloat(getComputedStyle(row).height) || 0));
  }

  stop(): void {
    this.#observer?.disconnect();
    if (this.#frame) cancelAnimationFrame(this.#frame);
  }

  #observe(): void {
    for (const element of [this.element, this.#stack]) if (element) this.#observer?.observe(element);
  }
}
