/** Measured rows whose layout is nothing. They have no height and need no element, however many there are. */

import type { Layout } from '../../core.js';
import type { Span, Viewport } from './viewport.js';

export const isBlank = (layout: Layout): boolean =>
  Array.isArray(layout)
    ? layout.every(isBlank)
    : layout == null || layout === '' || typeof layout === 'boolean';

/**
 * Looks at each row of a span, outwards from an anchor that keeps its place. `look` returns whether it has changed
 * the row's height, and so the span.
 */
export function sweep(
  viewport: Viewport,
  anchor: number,
  spanNow: () => Span,
  look: (index: number) => boolean,
): void {
  const { rows, offset, isHeld } = viewport;
  const heldAt = viewport.isStuck ? rows.count : 0;
  const from = isHeld ? heldAt : anchor;
  const distance = offset - rows.startOf(from);
  const seen = { first: from, end: from };
  const isCovered = ({ first, end }: Span) => seen.first <= first && seen.end >= end;
  let hasChanged = false;
  for (let span = spanNow(); !isCovered(span); ) {
    const index = seen.end < span.end ? seen.end++ : --seen.first;
    const isNews = look(index);
    hasChanged ||= isNews;
    // A row that empties only widens the span, which can wait. One that fills may be the last that is needed.
    if (!hasChanged || !(isCovered(span) || (isNews && rows.of(index)))) continue;
    if (!isHeld) viewport.offset = rows.startOf(from) + distance;
    span = spanNow();
  }
}
