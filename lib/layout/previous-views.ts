import { type Props, type ViewPiece, viewPiece } from './pieces.js';

/**
 * The pieces for the `view` nodes of an owner's last layout, in order. Most rows of a list are written the
 * same from one render to the next. Such a node gets its old piece back: that allocates nothing, and the
 * commit skips it at a glance. A miss only means that the node is planned and compared as usual.
 */
export class PreviousViews {
  readonly pieces: ViewPiece[] = [];
  readonly #last: ViewPiece[];
  #cursor = 0;

  constructor(last: ViewPiece[] = []) {
    this.#last = last;
  }

  /** Looks one place to either side too, so as to stay in step after a removal or an insertion. */
  find(node: Props): ViewPiece | undefined {
    const at = this.#cursor++;
    return this.#try(node, at) ?? this.#try(node, at + 1) ?? this.#try(node, at - 1) ?? this.#vary(node);
  }

  /** A new row tends to differ from the one before it only in its key and props, and can share the rest. */
  #vary(node: Props): ViewPiece | undefined {
    const sibling = this.pieces[this.pieces.length - 1];
    if (!sibling?.written) return undefined;
    const written = sibling.written.slice();
    const props: Props = {};
    let index = 0;
    for (const key in node) {
      const value = node[key];
      if (key !== written[index++]) return undefined;
      if (key in sibling.props) props[key] = value;
      else if (key !== 'key' && value !== written[index]) return undefined;
      written[index++] = value;
    }
    return index < written.length ? undefined : viewPiece(sibling, node, props, written);
  }

  #try(node: Props, at: number): ViewPiece | undefined {
    const written = at >= 0 && at < this.#last.length && this.#last[at].written;
    if (!written) return undefined;
    let index = 0;
    for (const key in node) if (key !== written[index++] || node[key] !== written[index++]) return undefined;
    if (index < written.length) return undefined;
    this.#cursor = at + 1;
    return this.#last[at];
  }
}
