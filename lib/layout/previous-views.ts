import type { Props, ViewPiece } from './pieces.js';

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
    return this.#try(node, at) ?? this.#try(node, at + 1) ?? this.#try(node, at - 1);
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
