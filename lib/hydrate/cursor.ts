import { remove } from '../dom/arrange.js';
import { isText } from '../dom/text.js';
import { unshadowed } from '../events/unshadowed.js';

/** Told of each difference between the server's HTML and the layout. */
export type Mismatch = (element: Element, expected: string, found: string) => void;

/** How many unwanted nodes can be passed over in search of ours. A run of one tag counts once. */
const LOOKAHEAD = 4;

const nameOf = (node: Node | null | undefined): string | undefined =>
  node ? unshadowed(node as Element).localName : undefined;

/** An HTML element's name is in lower case, however its tag was written. */
export function hasTag(node: Node | null | undefined, tag: string): node is Element {
  const name = nameOf(node);
  return name === tag || name === tag.toLowerCase();
}

function describe(node: Node | null): string {
  if (!node) return 'nothing';
  return nameOf(node) ? `<${nameOf(node)}>` : JSON.stringify(node.textContent);
}

/** Walks the children of an element that is being hydrated. The nodes that it passes over are removed. */
export class Cursor {
  readonly parent: Element;
  readonly mismatch: Mismatch;
  /** The nodes as the server sent them: new ones are put among them as hydration goes on. */
  readonly #nodes: ChildNode[] = [];
  #index = 0;

  constructor(parent: Element, mismatch: Mismatch) {
    this.parent = parent;
    this.mismatch = mismatch;
    for (let node = unshadowed(parent).firstChild; node; node = unshadowed(node).nextSibling)
      this.#nodes.push(node);
  }

  takeElement(tag: string): Element | undefined {
    return this.take(`<${tag}>`, (node) => hasTag(node, tag)) as Element | undefined;
  }

  /** Neighbouring texts arrive as one node, which is split. */
  takeText(text: string): Text | undefined {
    const node = this.#nodes[this.#index];
    if (!isText(node)) {
      this.mismatch(this.parent, JSON.stringify(text), describe(node));
      // A translator has wrapped the text. Its wrapper must not be taken for the element that comes next.
      if (hasTag(node, 'font')) remove(this.#nodes[this.#index++]);
      return undefined;
    }
    if (!node.data.startsWith(text)) {
      this.mismatch(this.parent, JSON.stringify(text), describe(node));
      node.data = text;
    }
    if (node.length > text.length) this.#nodes[this.#index] = node.splitText(text.length);
    else this.#index++;
    return node;
  }

  take(expected: string, isWanted: (node: ChildNode) => boolean): ChildNode | undefined {
    const nodes = this.#nodes;
    const start = this.#index;
    for (let at = start, passed = 0; at < nodes.length && passed <= LOOKAHEAD; at++) {
      if (!isWanted(nodes[at])) {
        if (unshadowed(nodes[at]).nodeName !== (nodes[at + 1] && unshadowed(nodes[at + 1]).nodeName))
          passed++;
        continue;
      }
      if (at > start) this.mismatch(this.parent, expected, describe(nodes[start]));
      while (this.#index < at) remove(nodes[this.#index++]);
      return nodes[this.#index++];
    }
    this.mismatch(this.parent, expected, describe(nodes[start]));
    return undefined;
  }

  /** The next node, whatever it is. */
  next(): ChildNode | undefined {
    return this.#nodes[this.#index++];
  }

  finish(): void {
    const rest = this.#nodes.slice(this.#index);
    if (rest.length) this.mismatch(this.parent, 'nothing more', describe(rest[0]));
    rest.forEach(remove);
  }
}
