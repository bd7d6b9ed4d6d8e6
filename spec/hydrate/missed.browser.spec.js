import { build } from 'esbuild';
import { renderToString } from 'viewright/server';
import { expect, it } from 'vitest';
import { browserBundleOptions } from '../../scripts/browser-bundle.js';
import { openUrl } from '../support/browser.js';
import { serve } from '../template/support.js';

const ENTRY = `
  import { hydrate } from 'viewright/hydrate';
  window.log = [];
  const note = (name, event) => window.log.push([name, event.type, event.newState].join(' ').trim());
  window.start = (layout) => void (window.app = hydrate(layout, document.body, { owner: { note } }));`;

/** The server's page. `start()` hydrates it, and gives what the listeners have heard a moment later. */
async function open(layout) {
  const stdin = { contents: ENTRY, resolveDir: import.meta.dirname };
  const script = (await build({ ...browserBundleOptions('development'), stdin })).outputFiles[0].text;
  const shell = ['<!doctype html><script type="module" src="/app.js"></script><body>', ''];
  const markup = renderToString(layout, { shell, hydratable: true, owner: { note() {} } });
  const url = await serve((request, response) => {
    const [type, body] = request.url === '/app.js' ? ['text/javascript', script] : ['text/html', markup];
    response.writeHead(200, { 'content-type': type }).end(body);
  });
  const page = await openUrl(url);
  const start = () =>
    page.evaluate(async (given) => {
      await new Promise((resolve) => setTimeout(resolve, 50));
      window.start(given);
      await new Promise((resolve) => setTimeout(resolve, 50));
      return window.log;
    }, layout);
  return { page, start };
}

it('tells of the images that had loaded or failed, once each', async () => {
  const image = (name, src) => ({ tagName: 'img', src, onload: ['note', name], onerror: ['note', name] });
  const drawing = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>';
  const { start } = await open({
    childViews: [image('good', drawing), image('bad', 'data:image/png,x'), image('none')],
  });
  expect(await start()).toEqual(['good load', 'bad error']);
});

it('leaves details as the user has them, and tells their listeners', async () => {
  const details = (id, keys) => ({
    tagName: 'details',
    id,
    ...keys,
    ontoggle: ['note', id],
    childViews: { tagName: 'summary', content: id },
  });
  const { page, start } = await open({
    childViews: [
      details('free'),
      details('closed', { open: false }),
      details('open', { open: true }),
      details('untouched', { open: true }),
    ],
  });
  for (const id of ['free', 'closed', 'open']) await page.click(`#${id} summary`);
  expect(await start()).toEqual(['free toggle open', 'closed toggle open', 'open toggle closed']);
  expect(await page.$$eval('details', (all) => all.map(({ open }) => open))).toEqual([
    true,
    true,
    false,
    true,
  ]);
});

it('tells of the focus, in a form whose fields hide its members', async () => {
  const names =
    'firstChild nextSibling localName getAttribute hasAttribute removeAttribute matches querySelectorAll namespaceURI';
  const fields = names.split(' ').map((name) => ({ tagName: 'input', name, onfocus: ['note', name] }));
  const { page, start } = await open({ tagName: 'form', className: 'a', childViews: fields });
  await page.focus('[name=matches]');
  expect(await start()).toEqual(['matches focus']);
});
