/**
 * Changes to the items that leave what the user is looking at where it is. One row, the anchor, keeps its place on
 * the screen. It must be one that the change has not moved, or the list would follow it, and only the rows around it
 * can tell: one that goes to the top still comes before all that were in sight with it.
 */

import type { Heights } from './heights.js';
import { unmoved } from './order.js';
import type { Viewport } from './viewport.js';

/** A row as of the last render. */
export interface Shown {
  key: unknown;
  index: number;
}

export function inSight<Row extends Shown>(viewport: Viewport, rows: Row[]): Row[] {
  const { first, end } = viewport.span();
  return rows.filter(({ index }) => index >= first && index < end);
}

/** A chat is anchored in its middle, since rows such as "Loading" and "Typing" stay at its ends as items arrive. */
export const anchorAmong = <Row>(viewport: Viewport, rows: Row[]): Row | undefined =>
  rows[viewport.sticksToEnd ? rows.length >> 1 : 0];

interface Survivor extends Shown {
  /** How far along the list the change takes it. */
  shift: number;
  next: number;
}

function chooseAnchor(viewport: Viewport, survivors: Survivor[]): Survivor | undefined {
  const isUnmoved = unmoved(survivors.map(({ next }) => next));
  const steady = survivors.filter((_, position) => isUnmoved[position]);
  const usual = anchorAmong(viewport, inSight(viewport, survivors));
  // After a sort, no row has been moved more than another.
  if (usual && (steady.includes(usual) || steady.length * 2 < survivors.length)) return usual;

  const { first } = viewport.span();
  const above = steady.filter(({ index }) => index < first).at(-1);
  const visible = inSight(viewport, steady);
  // Rows that only trade places in sight leave those above and below them as far apart as they were.
  const isTrade = visible.some(({ shift }) => above && Math.abs(shift - above.shift) < 0.5);
  return isTrade ? above : (visible[0] ?? above ?? steady[0]);
}

/**
 * Gives the viewport new rows, and returns the new index of each known key that is still there. `known` is in order.
 * If all that were in sight have gone, this is another list, which starts afresh.
 */
export function replaceRows(
  viewport: Viewport,
  rows: Heights,
  known: Shown[],
  keyAt: (index: number) => unknown,
): Map<unknown, number> {
  const wanted = new Set(known.map(({ key }) => key));
  const moved = new Map<unknown, number>();
  for (let index = 0; index < rows.count && moved.size < wanted.size; index++) {
    const key = keyAt(index);
    if (wanted.has(key)) moved.set(key, index);
  }

  const { offset, rows: before, isHeld, sticksToEnd } = viewport;
  const survivors = known.flatMap(({ key, index }) => {
    const next = moved.get(key);
    return next === undefined ? [] : { key, index, next, shift: rows.startOf(next) - before.startOf(index) };
  });
  // With no known row in sight, the user has only just scrolled here.
  const isAnother = sticksToEnd
    ? !survivors.length
    : inSight(viewport, known).length > 0 && !inSight(viewport, survivors).length;
  const shift = chooseAnchor(viewport, survivors)?.shift ?? 0;
  viewport.rows = rows;
  if (isHeld) return moved;
  viewport.offset = isAnother ? (sticksToEnd ? rows.total : 0) : offset + shift;
  return moved;
}
