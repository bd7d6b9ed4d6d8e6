/** The geometry of a drag by pointer. */

import type { Place } from './board.js';

export interface Point {
  x: number;
  y: number;
}

/** Scrolling begins this many pixels from an edge, and reaches its top speed, in pixels a millisecond, there. */
const EDGE = 56;
const TOP_SPEED = 0.8;

/** The nearest column, and the place in it below every other card whose middle is above the point. */
export function placeAt(columns: Element[], { x, y }: Point): Place {
  const distances = columns.map((column) => Math.abs(middleOf(column).x - x));
  const column = distances.indexOf(Math.min(...distances));
  const others = [...columns[column].querySelectorAll('.tile:not(.lifted, .landing)')];
  return { column, index: others.filter((tile) => middleOf(tile).y < y).length };
}

function middleOf(element: Element): Point {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Scrolls the lanes sideways, and the page up or down, for as much as `elapsed` milliseconds near an edge earn. */
export function scrollNearEdges(lanes: Element, { x, y }: Point, elapsed: number): void {
  const { left, right } = lanes.getBoundingClientRect();
  lanes.scrollBy(pull(x, left, right) * TOP_SPEED * elapsed, 0);
  window.scrollBy(0, pull(y, 0, window.innerHeight) * TOP_SPEED * elapsed);
}

/** From -1 at the start of the range, through 0 away from its edges, to 1 at its end. */
function pull(position: number, start: number, end: number): number {
  const nearness = (gap: number) => Math.min(Math.max(1 - gap / EDGE, 0), 1);
  return nearness(end - position) - nearness(position - start);
}
