import { flush, VirtualList } from 'viewright';

const HEIGHT = 600;
const STEP = 120;
const STEPS = 100;

export interface Sample {
  /** Milliseconds a step. */
  time: number;
  rows: number;
}

/** Returns how many rows there are. */
function checkRows(list: Element): number {
  const rows = [...list.querySelectorAll('[role=listitem]')];
  const first = Number(rows[0].getAttribute('aria-posinset')) - 1;
  if (rows.some((row, position) => row.textContent !== `Item ${first + position}`))
    throw new Error(`The rows from ${first} on show the wrong items.`);
  const [box, top, bottom] = [list, rows[0], rows[rows.length - 1]].map((each) =>
    each.getBoundingClientRect(),
  );
  if (top.top > box.top || bottom.bottom < box.bottom)
    throw new Error(`The rows from ${first} on do not cover the viewport.`);
  return rows.length;
}

export function sample(parent: Element, count: number, isMeasured: boolean): Sample {
  const list = new VirtualList<number>({
    items: Array.from({ length: count }, (_, id) => id),
    itemKey: (id) => id,
    row: (id) => ({ content: `Item ${id}`, style: `height:${isMeasured ? 25 + (id % 4) * 10 : 40}px` }),
    ...(isMeasured ? { estimatedRowHeight: 40 } : { rowHeight: 40 }),
  });
  const element = list.getNode() as HTMLElement;
  list.setStyle({ height: `${HEIGHT}px` });
  list.placeIn(parent).scrollToIndex(count / 10);
  flush();

  let time = 0;
  let rows = 0;
  for (let step = 0; step < STEPS; step++) {
    element.scrollTop += STEP;
    const start = performance.now();
    // The browser's own event would wait for the next frame.
    element.dispatchEvent(new Event('scroll'));
    flush();
    time += performance.now() - start;
    rows = Math.max(rows, checkRows(element));
  }
  list.destroy();
  return { time: time / STEPS, rows };
}
