/**
 * A node that is moved loses its scroll positions, except by Chromium's `moveBefore`. Reading one forces a layout,
 * which for each of many lists would be quadratic. So a list notes which of its elements scroll, and reads those.
 */

import { unshadowed } from '../events/unshadowed.js';

const scrolledIn = new WeakMap<EventTarget, Set<Element>>();

function note({ currentTarget, target }: Event): void {
  const list = currentTarget as Element;
  if (target !== list)
    scrolledIn.set(list, (scrolledIn.get(list) ?? new Set<Element>()).add(target as Element));
}

/** Safe to repeat. */
export function watchScrolling(list: Element): void {
  unshadowed(list).addEventListener('scroll', note, true);
}

/**
 * Call the result after the move. A `scroll` event comes only with the next frame, so where one more layout is
 * affordable, pass the rows to be searched as well.
 */
export function keepScrolling(list: Element, rows: Node[]): () => void {
  const noted = scrolledIn.get(list) ?? new Set();
  for (const element of noted) if (!unshadowed(element).isConnected) noted.delete(element);
  const searched = rows.flatMap((row) => [
    row,
    ...(unshadowed(row as Element).querySelectorAll?.('*') ?? []),
  ]);
  const positions = ([...noted, ...searched] as Element[])
    .map(unshadowed)
    .filter((element) => element.scrollLeft || element.scrollTop)
    .map((element) => [element, element.scrollLeft, element.scrollTop] as const);
  return () => {
    for (const [element, left, top] of positions)
      if (element.scrollLeft !== left || element.scrollTop !== top)
        element.scrollTo({ left, top, behavior: 'instant' });
  };
}
