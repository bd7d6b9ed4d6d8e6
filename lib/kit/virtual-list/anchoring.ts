/** Changes to the rows that leave what the user is looking at where it is. A list at its top stays there. */

import { Heights } from './heights.js';
import type { Viewport } from './viewport.js';

/** A row that is in the DOM. */
export interface Shown {
  key: unknown;
  index: number;
}

function inSight(viewport: Viewport, shown: Shown[]): Shown[] {
  const { first, end } = viewport.span();
  return shown.filter(({ index }) => index >= first && index < end);
}

/** What has been measured, by key, so that a height follows its item. */
export class Measurements {
  #byKey = new Map<unknown, number>();
  /** The rows that were measured last time. Only these have a place on the screen to keep. */
  #settled = new Set<unknown>();

  /** Takes the heights of the shown rows, and returns whether any is news. */
  record(viewport: Viewport, shown: Shown[], heights: number[]): boolean {
    if (heights.length !== shown.length) return false;
    const { rows, offset, isAtEnd } = viewport;
    const settled = inSight(viewport, shown).find(({ key }) => this.#settled.has(key));
    const anchor = settled?.index ?? rows.indexAt(offset);
    const distance = offset - rows.startOf(anchor);
    this.#settled = new Set(shown.map(({ key }) => key));

    const changed = shown.filter(({ key, index }, position) => {
      if (heights[position] === rows.of(index)) return false;
      rows.set(index, heights[position]);
      this.#byKey.set(key, heights[position]);
      return true;
    });
    if (!changed.length) return false;
    if (offset > 0) viewport.offset = isAtEnd && !settled ? rows.total : rows.startOf(anchor) + distance;
    return true;
  }

  /** The heights for new items. Those of the items that have gone are forgotten. */
  heightsFor(count: number, usual: number, keyAt: (index: number) => unknown): Heights {
    const rows = new Heights(count, usual);
    const kept = new Map<unknown, number>();
    for (let index = 0; index < count && kept.size < this.#byKey.size; index++) {
      const key = keyAt(index);
      const height = this.#byKey.get(key);
      if (height === undefined) continue;
      rows.set(index, height);
      kept.set(key, height);
    }
    this.#byKey = kept;
    return rows;
  }
}

/**
 * Gives the viewport new rows, and returns the new index of each shown key that is still there. The first of them
 * in sight keeps its place. If there is none, this is another list, which starts at its top.
 */
export function replaceRows(
  viewport: Viewport,
  rows: Heights,
  shown: Shown[],
  keyAt: (index: number) => unknown,
): Map<unknown, number> {
  const wanted = new Set(shown.map(({ key }) => key));
  const moved = new Map<unknown, number>();
  for (let index = 0; index < rows.count && moved.size < wanted.size; index++) {
    const key = keyAt(index);
    if (wanted.has(key)) moved.set(key, index);
  }

  const { offset, rows: before } = viewport;
  const visible = inSight(viewport, shown);
  const anchor = visible.find(({ key }) => moved.has(key));
  viewport.rows = rows;
  if (anchor && offset > 0)
    viewport.offset = rows.startOf(moved.get(anchor.key) as number) + offset - before.startOf(anchor.index);
  // With nothing in sight, the user has only just scrolled here.
  else if (visible.length) viewport.offset = 0;
  return moved;
}
