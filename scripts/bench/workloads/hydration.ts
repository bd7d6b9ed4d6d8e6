/** The table app with its rows there from the start, for the server to render and the page to time. */
import { builder, type Container, flush } from 'viewright';
import { hydrate } from 'viewright/hydrate';
import { App as ViewsApp } from '../table/apps/viewright.js';
import { App as PlainApp } from '../table/apps/viewright-plain.js';
import { checkTable } from '../table/check.js';
import { createSource } from '../table/data.js';
import type { State } from '../table/model.js';

/** In milliseconds. `total` ends after a forced layout. */
export interface Timing {
  script: number;
  total: number;
}

export type Way = 'build' | 'hydrate' | 'parse';

declare const gc: () => void;

const items = createSource()(1000);

export const APPS = {
  viewright: class extends ViewsApp {
    state: State = { items };
  },
  plain: class extends PlainApp {
    state: State = { items };
  },
};

const forceLayout = (): number => document.body.offsetHeight;

/** One task from an empty container to an empty container, so that no rows are painted. */
export function sample(app: keyof typeof APPS, way: Way, html: string): Timing {
  const container = document.querySelector('main') as HTMLElement;
  const layout = { view: APPS[app] };
  if (way === 'hydrate') container.innerHTML = html;
  const sent = [...container.querySelectorAll('*')];
  forceLayout();
  gc();

  let root: Container | undefined;
  const start = performance.now();
  if (way === 'build') root = builder.build(layout).placeIn(container);
  else if (way === 'hydrate') root = hydrate(layout, container);
  else container.innerHTML = html;
  const script = performance.now() - start;
  forceLayout();
  const total = performance.now() - start;

  if (!sent.every(({ isConnected }) => isConnected)) throw new Error('Hydration replaced an element.');
  const body = container.querySelector('tbody') as HTMLElement;
  checkTable(body, { items });
  if (root) {
    // The listeners are live.
    body.lastElementChild?.querySelector<HTMLElement>('a.select')?.click();
    flush();
    checkTable(body, { items, selected: items.at(-1)?.id });
    root.destroy();
  }
  container.replaceChildren();
  return { script, total };
}
