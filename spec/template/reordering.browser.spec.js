import { load } from 'viewright/template';
import { expect, it } from 'vitest';
import { openUrl, takeErrors } from '../support/browser.js';
import { deferred, serve } from './support.js';

const NONCE = 'c2VjcmV0';

const late = (name, body, more = '') =>
  `<async-fragment data-provider="data.${name}" var="${name}" client-reorder ${more}>${body}</async-fragment>`;

/** Opens a page that is still loading, under a policy that allows nothing but scripts with the nonce. */
async function open(markup, data, outlet = '<async-fragments/>') {
  const template = load('page.marko', `<!doctype html><body><main>${markup}</main>${outlet}</body>`);
  const url = await serve((request, response) => {
    if (request.url !== '/page') return response.end();
    response.setHeader('content-type', 'text/html; charset=utf-8');
    response.setHeader('content-security-policy', `default-src 'none'; script-src 'nonce-${NONCE}'`);
    template.render(data, response);
  });
  const page = await openUrl(url);
  await page.goto(`${url}page`, { waitUntil: 'commit' });
  return page;
}

const main = (page) => () => page.evaluate(() => document.querySelector('main')?.textContent);
const $global = { cspNonce: NONCE };

it('replaces each placeholder as its data comes, nested ones too', async () => {
  const data = { $global, a: deferred(), b: deferred(), c: deferred() };
  const inner = late('c', `<i>\${c}</i>`, 'placeholder="c?"');
  const page = await open(
    late('a', `<p>\${a}${inner}</p>`, 'placeholder="a?"') + late('b', `<p>\${b}</p>`, 'placeholder="b?"'),
    data,
  );
  await expect.poll(main(page)).toBe('a?b?');
  data.b.resolve('B');
  await expect.poll(main(page)).toBe('a?B');
  data.a.resolve('A');
  await expect.poll(main(page)).toBe('Ac?B');
  data.c.resolve('</template>');
  await page.waitForLoadState();
  expect(await page.innerHTML('main')).toBe('<p>A<i>&lt;/template&gt;</i></p><p>B</p>');
});

it('holds an inner fragment until the one around it is in the page', async () => {
  const data = { $global, a: Promise.resolve(), b: Promise.resolve('B'), c: deferred() };
  const inOrder = `<async-fragment data-provider="data.c" var="c">\${c}</async-fragment>`;
  const page = await open(late('a', late('b', `\${b}`) + inOrder, 'placeholder="…"'), data);
  await expect.poll(main(page)).toBe('…');
  data.c.resolve('C');
  await expect.poll(main(page)).toBe('BC');
});

it('fills a table, and takes the nonce from the tag', async () => {
  const placeholder = '<async-fragment-placeholder><tr><td>…</td></tr></async-fragment-placeholder>';
  const markup = `<table><tbody>${late('row', `${placeholder}<tr><td>\${row}</td></tr>`)}</tbody></table>`;
  const data = { row: Promise.resolve('One'), nonce: NONCE };
  const page = await open(markup, data, `<async-fragments nonce="\${data.nonce}"/>`);
  await page.waitForLoadState();
  expect(await page.innerHTML('tbody')).toBe('<tr><td>One</td></tr>');
});

it('shows a fragment only after the one that show-after names', async () => {
  const data = { $global, a: deferred(), b: Promise.resolve('B'), c: deferred() };
  const page = await open(
    late('a', `\${a}`, 'name="first"') + late('b', `\${b}`, 'show-after="first"') + late('c', `\${c}`),
    data,
  );
  data.c.resolve('C');
  await expect.poll(main(page)).toBe('C');
  data.a.resolve('A');
  await expect.poll(main(page)).toBe('ABC');
});

it('is blocked by the policy when it has no nonce', async () => {
  const page = await open(late('a', `\${a}`, 'placeholder="a?"'), { a: Promise.resolve('A') });
  await page.waitForLoadState();
  expect(await page.textContent('main')).toBe('a?');
  expect(await takeErrors(page)).toEqual([expect.stringContaining('Content Security Policy')]);
});
