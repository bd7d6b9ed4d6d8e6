/**
 * The harness for specs named *.browser.spec.js. They run in Node and drive Chromium through Playwright.
 * Those that spec/engines.config.js lists also run in Firefox and WebKit.
 *
 *   const page = await openPage({ html: '<main></main>' });
 *   await page.evaluate(() => {
 *     const { builder, Container } = window.viewright;
 *     ...
 *   });
 *   await expect.poll(() => page.textContent('main')).toBe('Saved');
 *
 * openPage({ html, production, touch, viewport })
 *   A page on a loopback origin with `html` as its body. The library, bundled from source, is
 *   `window.viewright` (the development build unless `production`); `window.lit` has html, svg, nothing,
 *   render and unsafeHTML; `window.immer` has enableMapSet and immerable; `window.testing` is viewright/testing.
 * openDemo(name, { path, touch, viewport })
 *   The page /<name>/<path> from the demo server. With no name, the index of demos. Chromium gets the demos
 *   optimised, and the other engines as they were written.
 * openUrl(url, { touch, viewport })
 *   A page from a server that the spec runs itself.
 * takeErrors(page)
 *   Resolves to the messages of the uncaught errors, unhandled rejections and console.error calls so far,
 *   and forgets them. Any that are not taken fail the test.
 * await touchscreen(page)
 *   Real touches, on a page opened with `touch: true`. A target is a selector, a locator or { x, y }.
 *   start(target, { finger }), move(target, { finger, steps }), end({ finger }), cancel(), tap(target),
 *   drag(from, to, { steps }). Fingers are numbered from 0; end() with no finger lifts them all.
 * needs(ability), leaveOutIn(engine, reason), engine
 *   Leave the test out of an engine that cannot run it; engines/limits.js lists the abilities. Asking for a
 *   touch or a CDP session does so by itself. The report gives each test that was left out, and why.
 *
 * In Firefox, fill and keyboard.insertText send a key for each character.
 * Every page has storage of its own and is closed after the test, so open it in the test or in beforeEach.
 * Other Playwright context options, such as colorScheme, are passed on. A function given to page.evaluate
 * travels as text: it can use any syntax, but none of the spec's imports or variables.
 */
import { createServer } from 'node:http';
import { build } from 'esbuild';
import { afterAll, afterEach } from 'vitest';
import { browserBundleOptions } from '../../scripts/browser-bundle.js';
import { startDemoServer } from '../../scripts/demo-server/server.js';
import { listen } from '../../scripts/listen.js';
import { root } from '../../scripts/project.js';
import { launch } from './engines/launch.js';
import { engine, needs } from './engines/limits.js';

export { engine, leaveOutIn, needs } from './engines/limits.js';
export { touchscreen } from './touch.js';

const GLOBALS = `
  import * as viewright from 'viewright';
  import * as testing from 'viewright/testing';
  import { enableMapSet, immerable } from 'immer';
  import { html, nothing, render, svg } from 'lit-html';
  import { unsafeHTML } from 'lit-html/directives/unsafe-html.js';
  window.viewright = viewright;
  window.testing = testing;
  window.lit = { html, nothing, render, svg, unsafeHTML };
  window.immer = { enableMapSet, immerable };
`;

const errorsByPage = new Map();
const services = new Map();

/** Starts something closable at first use, and shares it between the tests of one file. */
function shared(name, start) {
  if (!services.has(name)) services.set(name, start());
  return services.get(name);
}

async function serveLibrary(mode) {
  const stdin = { contents: GLOBALS, resolveDir: root };
  const { outputFiles } = await build({ ...browserBundleOptions(mode), stdin });
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const [type, body] =
      pathname === '/library.js'
        ? ['text/javascript', outputFiles[0].text]
        : ['text/html', pathname === '/' ? BLANK_PAGE : ''];
    response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(body);
  });
  return listen(server);
}

const BLANK_PAGE = `<!doctype html>
<meta name="viewport" content="width=device-width, initial-scale=1">
<script type="module" src="/library.js"></script>`;

/** Browsers ask for an icon unbidden, and Firefox repeats in its own words what engines/violations.js logs. */
const NOISE = /\/favicon\.ico\b|^The page’s settings blocked/;

export async function openUrl(url, { touch = false, ...options } = {}) {
  if (options.colorScheme === 'dark') needs('darkScheme');
  if (options.javaScriptEnabled === false) needs('scriptsOff');
  const browser = await shared('browser', launch);
  const page = await (await browser.newContext({ hasTouch: touch, ...options })).newPage();
  const errors = [];
  errorsByPage.set(page, errors);
  page.setDefaultTimeout(engine === 'chromium' ? 15_000 : 45_000);
  const report = (text, source = '') => NOISE.test(`${text} ${source}`) || errors.push(text);
  page.on('pageerror', (error) => report(error.message));
  page.on('console', (message) => {
    if (message.type() === 'error') report(message.text(), message.location().url);
  });
  await page.goto(url);
  return page;
}

export async function openPage({ html = '', production = false, ...options } = {}) {
  const mode = production ? 'production' : 'development';
  const { url } = await shared(mode, () => serveLibrary(mode));
  const page = await openUrl(url, options);
  await page.evaluate((markup) => document.body.insertAdjacentHTML('beforeend', markup), html);
  return page;
}

export async function openDemo(name, { path = '', ...options } = {}) {
  const { url } = await shared('demos', () => startDemoServer({ optimize: engine === 'chromium' }));
  return openUrl(name ? `${url}${name}/${path}` : url, options);
}

export async function takeErrors(page) {
  // A task's wait lets the page report what it has already raised. One that has closed or left has none due.
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve))).catch(() => {});
  return errorsByPage.get(page).splice(0);
}

afterEach(async () => {
  const unexpected = [];
  for (const page of errorsByPage.keys()) {
    unexpected.push(...(await takeErrors(page)));
    errorsByPage.delete(page);
    await page.context().close();
  }
  if (unexpected.length > 0) throw new Error(`The page reported errors:\n${unexpected.join('\n')}`);
});

afterAll(async () => {
  // A service that failed to start has already failed the test that asked for it.
  const started = await Promise.allSettled(services.values());
  await Promise.all(started.map(({ value }) => value?.close()));
});
