/** Runs in the page: what the drivers of the workloads share. */

/** In milliseconds. `total` ends after a forced layout. */
export interface Timing {
  script: number;
  total: number;
}

/** More than any app needs to commit. One that needed more would fail its check. */
const MICROTASK_TURNS = 16;

export async function timeScript(act: () => void, turns = MICROTASK_TURNS): Promise<number> {
  const start = performance.now();
  act();
  for (let turn = 0; turn < turns; turn++) await undefined;
  return performance.now() - start;
}

export function forceLayout(): number {
  return document.body.offsetHeight;
}

export function find(selector: string, within: ParentNode = document): HTMLElement {
  const element = within.querySelector<HTMLElement>(selector);
  if (!element) throw new Error(`The app shows no "${selector}".`);
  return element;
}
