import { anchorAmong, inSight, type Shown } from './anchoring.js';
import { Heights } from './heights.js';
import type { Viewport } from './viewport.js';

/**
 * Elements with no height stay in the DOM, where they can be seen to grow. Beyond this many, each counts as a pixel,
 * or a list whose rows are all still loading would render every one.
 */
const MAX_FLAT = 2000;
const MAX_REACH = 250;

/** What has been measured, by key, so that a height follows its item. */
export class Measurements {
  /** How many more rows to render on each side. It grows while those in sight turn out to have no height. */
  reach = 0;
  /** Null for a row whose layout is nothing. */
  #byKey = new Map<unknown, number | null>();
  /** The rows that were measured last time. Only these have a place on the screen to keep. */
  #settled = new Set<unknown>();

  /** The row that is to keep its place as the heights around it change. */
  anchor(viewport: Viewport, shown: Shown[]): { index: number; isSettled: boolean } {
    const isSettled = ({ key }: Shown) => this.#settled.has(key);
    const settled = inSight(viewport, shown).filter(isSettled);
    // A row that resizes by itself pushes on those below it, in a chat too.
    const row = shown.every(isSettled) ? settled[0] : anchorAmong(viewport, settled);
    return { index: row?.index ?? viewport.rows.indexAt(viewport.offset + 0.5), isSettled: !!row };
  }

  /** Takes the heights of the shown rows, and returns whether any is news. */
  record(viewport: Viewport, shown: Shown[], heights: number[]): boolean {
    if (heights.length !== shown.length) return false;
    const { rows, offset, isAtEnd, isHeld } = viewport;
    const anchor = this.anchor(viewport, shown);
    const distance = offset - rows.startOf(anchor.index);
    this.#settled = new Set(shown.map(({ key }) => key));

    let flat = shown.filter(({ index }) => !rows.of(index)).length;
    const changed = shown.filter(({ key, index }, position) => {
      const was = rows.of(index);
      if (heights[position] === was || (!heights[position] && was === 1 && flat >= MAX_FLAT)) return false;
      const height = heights[position] || (flat++ < MAX_FLAT ? 0 : 1);
      rows.set(index, height);
      this.#byKey.set(key, height);
      return true;
    });
    if (changed.length && !isHeld)
      viewport.offset = isAtEnd && !anchor.isSettled ? rows.total : rows.startOf(anchor.index) + distance;

    const { first, end } = viewport.span();
    const { reach } = this;
    const isShort =
      changed.some(({ index }) => rows.of(index) <= 1) &&
      (first < shown[0].index || end - 1 > shown[shown.length - 1].index);
    this.reach = isShort ? Math.min(2 * reach + 8, MAX_REACH) : 0;
    return changed.length > 0 || this.reach !== reach;
  }

  /** Takes whether a row's layout is nothing, which needs no measuring, and returns whether that is news. */
  recordBlank(rows: Heights, { key, index }: Shown, isBlank: boolean): boolean {
    if (isBlank === (this.#byKey.get(key) === null)) return false;
    rows.set(index, isBlank ? 0 : rows.usual);
    if (isBlank) this.#byKey.set(key, null);
    else this.#byKey.delete(key);
    return true;
  }

  /** The heights for new items. Those of the items that have gone are forgotten. */
  heightsFor(count: number, usual: number, keyAt: (index: number) => unknown): Heights {
    const rows = new Heights(count, usual);
    const kept = new Map<unknown, number | null>();
    for (let index = 0; index < count && kept.size < this.#byKey.size; index++) {
      const key = keyAt(index);
      const height = this.#byKey.get(key);
      if (height === undefined) continue;
      rows.set(index, height ?? 0);
      kept.set(key, height);
    }
    this.#byKey = kept;
    return rows;
  }
}
