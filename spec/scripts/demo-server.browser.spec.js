import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeEach, expect, it, onTestFinished } from 'vitest';
import { startDemoServer } from '../../scripts/demo-server/server.js';
import { openUrl, takeErrors } from '../support/browser.js';
import { temporaryFolders } from '../support/temporary-folders.js';

const newFolder = temporaryFolders();
const PAGE = `<!doctype html><link rel="stylesheet" href="/shop/style.css">
  <script type="module" src="/shop/main.js"></script><h1></h1>`;
let folder;

function write(name, text) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), text);
}

async function start(options) {
  const server = await startDemoServer({ folder, ...options });
  onTestFinished(server.close);
  return server.url;
}

/** Opens the demo with live reload, and leaves it before the server goes, as the page would report that. */
async function whileWatching(test) {
  const page = await openUrl(`${await start({ watch: true })}shop/`);
  await test(page);
  await page.goto('about:blank');
}

beforeEach(() => {
  folder = join(newFolder(), 'demos');
  write('../private.txt', 'private');
  write('index.html', 'All demos');
  write('shop/index.html', PAGE);
  write('shop/style.css', 'h1 { width: 100px }');
  write('shop/title.ts', "export const title: string = 'Open';");
  write('shop/main.ts', "import { title } from './title.js'; document.querySelector('h1').append(title);");
});

it('serves the index, and a demo at its folder and at any route inside it', async () => {
  const url = await start();
  const text = async (path) => (await fetch(url + path)).text();
  expect(await text('')).toBe('All demos');
  expect(await text('shop/')).toBe(PAGE);
  expect(await text('shop/items/3')).toBe(PAGE);
  expect((await fetch(`${url}shop?sort=price`)).url).toBe(`${url}shop/?sort=price`);
});

it.each(['nowhere/', 'shop/missing.js', 'shop/%', 'shop/%00.css', '..%2Fprivate.txt'])(
  'answers /%s with 404',
  async (path) => {
    expect((await fetch((await start()) + path)).status).toBe(404);
  },
);

it('takes another port when the one asked for is busy', async () => {
  const first = await start();
  const second = await start({ port: Number(new URL(first).port) });
  expect(second).not.toBe(first);
  expect(await (await fetch(second)).text()).toBe('All demos');
});

it('reloads the page when a module or a stylesheet changes', () =>
  whileWatching(async (page) => {
    expect(await page.textContent('h1')).toBe('Open');

    write('shop/title.ts', "export const title = 'Closed';");
    await expect.poll(() => page.textContent('h1')).toBe('Closed');

    write('shop/style.css', 'h1 { width: 50px }');
    await expect.poll(async () => (await page.locator('h1').boundingBox()).width).toBe(50);
  }));

it('shows a build error on the page until it is put right', async () => {
  write('shop/title.ts', 'export const = ;');
  await whileWatching(async (page) => {
    expect(await page.textContent('pre')).toContain('title.ts:1');
    expect(await takeErrors(page)).toEqual([expect.stringContaining('Expected identifier')]);

    write('shop/title.ts', "export const title = 'Mended';");
    await expect.poll(() => page.textContent('body')).toContain('Mended');
  });
});

const handlerSaying = (text) => `
  import { renderToString } from 'viewright/server';
  import page from './page.marko';
  export default async (request, response) => {
    const body = await renderToString({ tagName: 'p', content: '${text} ' + request.url });
    response.writeHead(200, { 'content-type': 'text/html' }).end(page.renderSync({ body }));
  };`;

it("gives a demo's own handler the requests that no file or bundle answers", async () => {
  write('shop/page.marko', '$!data.body');
  write('shop/server.ts', handlerSaying('At'));
  const url = await start();
  const text = async (path) => (await fetch(url + path)).text();
  expect(await text('shop?page=2')).toBe('<p>At /shop/?page=2</p>');
  expect(await text('shop/items.json')).toBe('<p>At /shop/items.json</p>');
  expect(await text('shop/style.css')).toBe('h1 { width: 100px }');
  expect(await text('shop/main.js')).toContain('"Open"');
});

it('reloads a page when its handler changes, and shows why one does not build', async () => {
  write('shop/page.marko', '<p else/>');
  write('shop/server.ts', handlerSaying('At'));
  await whileWatching(async (page) => {
    expect(await page.textContent('pre')).toContain('page.marko:1');
    expect(await takeErrors(page)).toEqual([expect.stringContaining('500')]);

    write('shop/page.marko', '$!data.body');
    await expect.poll(() => page.textContent('p')).toBe('At /shop/');
  });
});
