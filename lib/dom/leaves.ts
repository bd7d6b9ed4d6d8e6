/** The mounts that have no children of ours: text, and lit-html values. */

import { nothing, type RootPart, render } from 'lit-html';
import type { EnclosingView, Follower } from '../events/enclosing-view.js';
import { unshadowed } from '../events/unshadowed.js';
import type { LitPiece, Piece } from '../layout/pieces.js';
import type { ChildrenUpdate, Mount, MountingView } from './mount.js';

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

  update(text: string, _view: MountingView, pass: ChildrenUpdate): void {
    if (text === this.#text) return;
    this.#node.data = this.#text = text;
    if (this.#node.parentNode !== pass.element) pass.needsRepair = true;
  }

  collect(nodes: Node[]): void {
    nodes.push(this.#node);
  }

  release(): void {}
}

/** A lit-html part, which owns every node between its two marker comments. */
export class LitMount implements Mount, Follower {
  readonly #part: RootPart;
  readonly #end: ChildNode;
  readonly #enclosing: EnclosingView;

  static create({ author }: LitPiece, { enclosing }: MountingView): LitMount {
    const fragment = document.createDocumentFragment();
    const renderBefore = fragment.appendChild(document.createComment(''));
    return new LitMount(render(nothing, fragment, { host: author.self, renderBefore }), enclosing);
  }

  /** lit-html must know `part` as the one that renders before its end marker. */
  constructor(part: RootPart, enclosing: EnclosingView) {
    this.#part = part;
    this.#end = part.endNode as ChildNode;
    this.#enclosing = enclosing;
    enclosing.followers.add(this);
    this.follow();
  }

  /** Async directives pause while their view is torn down. */
  follow(): void {
    this.#part.setConnected(!this.#enclosing.isTornDown);
  }

  accepts(piece: Piece): boolean {
    return typeof piece === 'object' && piece.kind === 'lit';
  }

  update({ value }: LitPiece): void {
    try {
      render(value, this.#end.parentNode as HTMLElement, { renderBefore: this.#end });
    } catch (error) {
      this.#enclosing.contain(error);
    }
  }

  collect(nodes: Node[]): void {
    for (
      let node = this.#part.startNode;
      node;
      node = node === this.#end ? null : unshadowed(node).nextSibling
    )
      nodes.push(node);
  }

  release(): void {
    this.#enclosing.followers.delete(this);
    this.#part.setConnected(false);
  }
}
