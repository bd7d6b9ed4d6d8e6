import { ReadableStream } from 'node:stream/web';
import { hydrate } from 'viewright/hydrate';
import { renderToStream, renderToString } from 'viewright/server';
import { onTestFinished } from 'vitest';
import { receive } from '../server/support.js';
import { scratch } from '../support/dom.js';

// The server runs in jsdom's window here, which has no streams.
globalThis.ReadableStream ??= ReadableStream;

function holding(html) {
  const container = scratch();
  container.innerHTML = html;
  return container;
}

/** An element in the document that holds the server's HTML for a layout. */
export const served = (layout, options) => holding(renderToString(layout, { hydratable: true, ...options }));
export const streamed = async (layout) =>
  holding(await receive(renderToStream(layout, { hydratable: true })).done);

/** Hydrates for the length of one test. */
export function revive(layout, container, options) {
  const view = hydrate(layout, container, options);
  onTestFinished(() => view.destroy());
  return view;
}
