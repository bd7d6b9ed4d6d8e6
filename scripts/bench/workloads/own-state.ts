import { builder, flush } from 'viewright';
import { Counter } from './counter.js';

const UPDATES = 2000;

/** Shows `rows` counters. The result times clicks on the middle one, in milliseconds a click. */
export function start(container: HTMLElement, rows: number): () => number {
  const childViews = Array.from({ length: rows }, (_, key) => ({ view: Counter, key }));
  builder.build({ hidden: true, childViews }).placeIn(container);
  const button = container.querySelectorAll('button')[rows / 2];

  return () => {
    const expected = String(Number(button.textContent) + UPDATES);
    const begun = performance.now();
    for (let update = 0; update < UPDATES; update++) {
      button.click();
      flush();
    }
    const time = performance.now() - begun;
    if (button.textContent !== expected)
      throw new Error(`The row shows ${button.textContent}, not ${expected}.`);
    return time / UPDATES;
  };
}
