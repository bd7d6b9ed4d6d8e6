import { join } from 'node:path';
import * as vite from 'vite';
import { expect, it, onTestFinished } from 'vitest';
import { root } from '../../scripts/project.js';
import { openUrl } from '../support/browser.js';
import { temporaryFolders } from '../support/temporary-folders.js';
import { writeFiles } from '../template/support.js';
import { viteConfig } from './bundlers.js';
import { projects } from './marko-projects.js';

const newFolder = temporaryFolders();

const PAGE = `<link rel="icon" href="data:,"><script type="module">
  import render from './entry.js'; window.html = render();</script>`;

async function serve(files) {
  const folder = writeFiles(newFolder(), { 'index.html': PAGE, ...files });
  const server = await vite.createServer({
    ...viteConfig(folder),
    optimizeDeps: { noDiscovery: true },
    server: { host: '127.0.0.1', port: 0, fs: { allow: [folder, root] } },
  });
  onTestFinished(() => server.close());
  await server.listen();
  return { folder, url: server.resolvedUrls.local[0] };
}

const htmlOf = (page) => () => page.evaluate(() => window.html).catch(() => undefined);

it.each(projects)('$name', async ({ files, html }) => {
  const page = await openUrl((await serve(files)).url);
  await expect.poll(htmlOf(page)).toBe(html);
});

it('shows an edit to an .html include, and a tag that has just been added', async () => {
  const { folder, url } = await serve({
    'entry.js': `import page from './page.marko'; export default () => page.renderSync();`,
    'page.marko': '<include template="./part.html"/><x-new/>',
    'part.html': 'one',
    'marko-taglib.json': '{ "tags-dir": "./tags" }',
    'tags/README': '',
  });
  const page = await openUrl(url);
  await expect.poll(htmlOf(page)).toBe('one<x-new></x-new>');
  writeFiles(folder, { 'part.html': 'two' });
  await expect.poll(htmlOf(page)).toBe('two<x-new></x-new>');
  writeFiles(folder, { 'tags/x-new/template.marko': '!' });
  await expect.poll(htmlOf(page)).toBe('two!');
});

it('serves no file as a template that no module imports as one', async () => {
  const outside = join(writeFiles(newFolder(), { 'notes.txt': 'private words' }), 'notes.txt');
  const { url } = await serve({});
  for (const ending of ['?marko', '?import&marko', '.viewright.marko?import']) {
    const response = await fetch(`${url}@fs${outside}${ending}`, { headers: { 'sec-fetch-dest': 'script' } });
    expect(await response.text()).not.toContain('private words');
  }
});
