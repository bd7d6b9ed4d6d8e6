/**
 * Tells when an element, or anything around it, is moved or removed. That resets its scroll position, with no event
 * and perhaps no change of size. It watches the children of each ancestor, and nothing deeper.
 */
export class Moves {
  readonly #element: Element;
  readonly #onMove: () => void;
  readonly #observer = new MutationObserver((records) => this.#take(records));
  #lineage = new Set<Node>();

  constructor(element: Element, onMove: () => void) {
    this.#element = element;
    this.#onMove = onMove;
  }

  /** Watches the ancestors that the element has now. */
  watch(): void {
    this.stop();
    this.#lineage = new Set();
    for (let node: Node | undefined = this.#element; node; node = parentOf(node)) {
      this.#lineage.add(node);
      if (node !== this.#element) this.#observer.observe(node, { childList: true });
    }
  }

  /** Reports now what would be reported in a microtask. */
  check(): void {
    this.#take(this.#observer.takeRecords());
  }

  stop(): void {
    this.#observer.disconnect();
  }

  #take(records: MutationRecord[]): void {
    if (!records.some(({ removedNodes }) => [...removedNodes].some((node) => this.#lineage.has(node))))
      return;
    this.watch();
    this.#onMove();
  }
}

/** A link has a `host` too, which is text. */
const parentOf = (node: Node): Node | undefined =>
  node.parentNode ?? (node.nodeType === Node.DOCUMENT_FRAGMENT_NODE ? (node as ShadowRoot).host : undefined);
