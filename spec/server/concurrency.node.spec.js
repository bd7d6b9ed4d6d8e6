import { get } from 'node:http';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { renderToStream } from 'viewright/server';
import { expect, it } from 'vitest';
import { component, nextTask } from '../support/dom.js';
import { deferred, serve } from '../template/support.js';
import { awaiting } from './support.js';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

const REQUESTS = 200;
const isAbandoned = (id) => id % 3 === 0;

async function heapUsed() {
  await nextTask();
  collectGarbage();
  return process.memoryUsage().heapUsed;
}

/** Resolves to the body, or as much of it as came before the request was abandoned. */
function request(url, id, onBegun) {
  return new Promise((resolve, reject) => {
    get(`${url}${id}`, { agent: false }, (response) => {
      let body = '';
      response.setEncoding('utf8').on('data', (text) => {
        if (!body) onBegun();
        body += text;
        if (isAbandoned(id)) response.destroy();
      });
      response.on('close', () => resolve(body));
    }).on('error', reject);
  });
}

// Vitest fails the run for any unhandled rejection or uncaught exception.
it('keeps 200 concurrent requests apart, and keeps nothing of them, when a third are abandoned', async () => {
  let gate;
  let alive = 0;
  let aborted = 0;
  const load = (id) => (signal) =>
    isAbandoned(id)
      ? new Promise((_, reject) => signal.addEventListener('abort', () => reject(new Error(`${++aborted}`))))
      : gate.then(() => `user-${id}`);
  const Page = component(
    'Page',
    ({ props: { user: id } }) => [
      `user-${id}`,
      awaiting(load(id), { timeout: 600_000, resolved: (name) => [name, awaiting(async () => name)] }),
    ],
    {
      onInitialize() {
        alive++;
        // 80 kB for each page, so that even the abandoned third would show as 5 MB.
        this.ballast = new Array(10_000).fill(0.5);
      },
      onDestroy: () => void alive--,
    },
  );
  const url = await serve(({ url }, response) => {
    const stream = renderToStream({ view: Page, user: Number(url.slice(1)) });
    pipeline(Readable.fromWeb(stream), response).catch(() => {});
  });

  async function round() {
    gate = deferred();
    aborted = 0;
    let begun = 0;
    const ids = Array.from({ length: REQUESTS }, (_, id) => id);
    const bodies = await Promise.all(
      ids.map((id) => request(url, id, () => ++begun === REQUESTS && gate.resolve())),
    );
    const rest = (id) => (isAbandoned(id) ? '' : `<div>user-${id}<div>user-${id}</div></div></div>`);
    expect(bodies).toEqual(ids.map((id) => `<div>user-${id}${rest(id)}`));
    await expect.poll(() => alive, { timeout: 30_000 }).toBe(0);
    expect(aborted).toBe(67);
  }

  await round();
  const level = await heapUsed();
  await round();
  expect((await heapUsed()) - level).toBeLessThan(2_000_000);
});
