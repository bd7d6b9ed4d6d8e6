/** The mounts that have no children of ours: text, and lit-html values. */

import { nothing, type RootPart, render } from 'lit-html';
import type { LitPiece, Piece } from '../layout/pieces.js';
import type { Context, Mount, Pass } from './mount.js';

export class TextMount implements Mount {
  readonly #node: Text;
  #text: string;

  constructor(text: string, node: Text = document.createTextNode(text)) {
    this.#node = node;
    this.#text = text;
  }

  accepts(piece: Piece): boolean {
    return typeof piece === 'string';
  }

  update(text: string, _context: Context, pass: Pass): void {
    if (text === this.#text) return;
    this.#node.data = this.#text = text;
    if (this.#node.parentNode !== pass.element) pass.needsRepair = true;
  }

  collect(nodes: Node[]): void {
    nodes.push(this.#node);
  }

  release(): void {}
}

export function writeContent(element: Element, text: string): void {
  const { firstChild, childNodes } = element;
  if ([...childNodes].every((node) => node instanceof Text)) element.textContent = text;
  else if (firstChild instanceof Text) firstChild.data = text;
  else element.prepend(text);
}

/** A lit-html part, which owns every node between its two marker comments. */
export class LitMount implements Mount {
  readonly #end = document.createComment('');
  readonly #part: RootPart;

  constructor({ author }: LitPiece) {
    const fragment = document.createDocumentFragment();
    fragment.append(this.#end);
    this.#part = render(nothing, fragment, { host: author.self, renderBefore: this.#end });
  }

  accepts(piece: Piece): boolean {
    return typeof piece === 'object' && piece.kind === 'lit';
  }

  update({ value }: LitPiece, { site }: Context): void {
    try {
      render(value, this.#end.parentNode as HTMLElement, { renderBefore: this.#end });
    } catch (error) {
      site.contain(error);
    }
  }

  collect(nodes: Node[]): void {
    for (let node = this.#part.startNode; node; node = node === this.#end ? null : node.nextSibling)
      nodes.push(node);
  }

  release(): void {
    this.#part.setConnected(false);
  }
}
