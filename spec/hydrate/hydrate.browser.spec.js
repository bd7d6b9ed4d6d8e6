import { build } from 'esbuild';
import { renderToStream } from 'viewright/server';
import { describe, expect, it } from 'vitest';
import { browserBundleOptions } from '../../scripts/browser-bundle.js';
import { textOfStream } from '../server/support.js';
import { openUrl, takeErrors } from '../support/browser.js';
import { serve } from '../template/support.js';
import { App, HOSTILE } from './app.js';

const STRICT =
  "default-src 'none'; script-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html";

async function bundle(contents, mode) {
  const stdin = { contents, resolveDir: import.meta.dirname };
  return build({ ...browserBundleOptions(mode), stdin, sourcemap: false, metafile: true });
}

const ENTRY = `
  import { hydrate } from 'viewright/hydrate';
  import { App, log } from './app.js';
  window.log = log;
  window.start = (props) => {
    const sent = [...document.body.querySelectorAll('*')];
    window.app = hydrate({ view: App, ...props }, document.body);
    return sent.filter((element) => !element.isConnected).map((element) => element.localName);
  };`;

/** The server's page, not yet hydrated. `start()` hydrates it, and gives the tags of the elements that went. */
async function open({ mode = 'production', policy, ...props } = {}) {
  const script = (await bundle(ENTRY, mode)).outputFiles[0].text;
  const shell = [
    '<!doctype html><meta charset="utf-8"><script type="module" src="/app.js"></script><body>',
    '',
  ];
  const markup = await textOfStream(renderToStream({ view: App, ...props }, { shell, hydratable: true }));
  const url = await serve((request, response) => {
    if (policy) response.setHeader('content-security-policy', policy);
    const [type, body] = request.url === '/app.js' ? ['text/javascript', script] : ['text/html', markup];
    response.writeHead(200, { 'content-type': type }).end(body);
  });
  const page = await openUrl(url);
  return { page, start: () => page.evaluate((given) => window.start(given), props) };
}

it('keeps what the user did before the script came, and tells only those listeners', async () => {
  const { page, start } = await open();
  await page.check('#agreed');
  await page.check('#right');
  await page.selectOption('select', 'l');
  await page.fill('textarea', 'mine');
  await page.fill('#name', 'Aa');
  await page.press('#name', 'ArrowLeft');
  expect(await start()).toEqual([]);
  expect(await page.evaluate(() => window.log)).toEqual(['name', 'notes', 'agreed', 'size', 'side']);

  await page.keyboard.type('d');
  const edited = { name: 'Ada', notes: 'mine', agreed: true, size: 'l', side: 'right' };
  expect(await page.evaluate(() => window.app.state)).toEqual(edited);
  const shown = [
    page.inputValue('textarea'),
    page.inputValue('select'),
    page.isChecked('#agreed'),
    page.isChecked('#right'),
  ];
  expect(await Promise.all(shown)).toEqual(['mine', 'l', true, true]);
});

it('survives an extension’s nodes and a translator’s wrappers, with no stale text', async () => {
  const { page, start } = await open();
  await page.evaluate(() => {
    const view = document.querySelector('#first');
    for (const { firstChild } of view.querySelectorAll('p, h2')) {
      firstChild.replaceWith(Object.assign(document.createElement('font'), { textContent: 'Traduit' }));
    }
    view.prepend(document.createElement('aside'));
    document.body.prepend(document.createElement('nav'));
  });
  expect(await start()).toEqual(['aside', 'font', 'font']);
  await page.click('#first button');
  expect(await page.textContent('#first')).toBe('Count 1Clicked 1!Morelit 1new');
});

it('parses leading newlines and terminators as text, and loads nothing again', async () => {
  const { page, start } = await open({ css: `pre::after { content: ${JSON.stringify(HOSTILE)} }` });
  const read = () =>
    page.evaluate(() => ({
      pre: document.querySelector('pre').textContent,
      notes: document.querySelector('textarea').value,
      css: JSON.parse(getComputedStyle(document.querySelector('pre'), '::after').content),
      data: document.querySelector('#data').textContent,
      images: document.images.length,
      log: window.log,
    }));
  const expected = {
    pre: '\n\ncode',
    notes: '\nnotes',
    css: HOSTILE,
    data: `${HOSTILE}.`,
    images: 0,
    log: [],
  };
  expect(await read()).toEqual(expected);
  expect(await start()).toEqual([]);
  expect(await read()).toEqual(expected);
});

it.each(['development', 'production'])(
  'works under a strict policy with Trusted Types, in %s',
  async (mode) => {
    const { page, start } = await open({ mode, policy: STRICT });
    // The policy blocks the style attributes in the HTML. Hydration itself must break no rule.
    const blocked = await takeErrors(page);
    expect(blocked.map((message) => /inline style/.test(message))).toEqual([true, true, true]);
    const warnings = [];
    page.on('console', (message) => /differs/.test(message.text()) && warnings.push(message.text()));

    expect(await start()).toEqual([]);
    await page.click('#first em');
    expect(await page.textContent('#first')).toBe('Count 1Clicked 1!Morelit 1new');
    const box = (selector) => page.locator(selector).boundingBox();
    expect([(await box('#first button')).width, (await box('#second button')).width]).toEqual([101, 100]);
    expect((await box('#second')).height).toBe(300);
    expect(warnings).toEqual([]);
  },
);

describe('a bundle', () => {
  async function modulesIn(contents) {
    const [{ inputs }] = Object.values((await bundle(contents, 'production')).metafile.outputs);
    return Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0);
  }
  const SERVER = /lib\/server|server-surface|nesting|@lit-labs\/ssr\//;
  const HYDRATION = /hydrat|dom\/(adopt|cursor|edits)|markers|devalue|ssr-client/;

  it('has nothing of hydration or the server unless the app imports them', async () => {
    const modules = await modulesIn("export * from 'viewright'");
    expect(modules).toContain('lib/kit/await.ts');
    expect(modules.filter((path) => SERVER.test(path) || HYDRATION.test(path))).toEqual([]);
  });

  it('that hydrates has nothing of the server', async () => {
    const modules = await modulesIn(ENTRY);
    expect(modules).toContain('lib/hydrate/elements.ts');
    expect(modules.filter((path) => SERVER.test(path))).toEqual([]);
  });
});
