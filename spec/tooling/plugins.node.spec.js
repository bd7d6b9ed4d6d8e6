import { SourceMap } from 'node:module';
import { join } from 'node:path';
import * as esbuild from 'esbuild';
import { JSDOM } from 'jsdom';
import esbuildPlugin from 'viewright/esbuild';
import * as vite from 'vite';
import { describe, expect, it, onTestFinished } from 'vitest';
import { browserBundleOptions } from '../../scripts/browser-bundle.js';
import { temporaryFolders } from '../support/temporary-folders.js';
import { writeFiles } from '../template/support.js';
import { bundlers, runBare, viteConfig } from './bundlers.js';
import { projects } from './marko-projects.js';

const newFolder = temporaryFolders();
const project = (files) => writeFiles(newFolder(), files);

const site = {
  'main.js': `import page from './page.marko'; globalThis.result = page.render({ names: ['<Ada>'], late: Promise.resolve('!') });`,
  'page.marko': `<layout-use template="./frame.marko"><layout-put into="body"><for each="name in data.names"><x-name name="$name"/></for><x-old/><x-new/></layout-put></layout-use>`,
  'frame.marko': '<main><layout-placeholder name="body"/></main>',
  'name.marko': '<b>$data.name</b>',
  'old.cjs': `exports.renderer = (input, out) => out.write('cjs');`,
  'new.mjs': `export default (input, out) => out.write('esm');`,
  'marko-taglib.json': JSON.stringify({
    tags: {
      'x-name': { template: './name.marko', attributes: { name: 'string' } },
      'x-old': { renderer: './old.cjs' },
      'x-new': { renderer: './new.mjs' },
    },
  }),
};

describe.each(Object.entries(bundlers))('with %s', (_, bundle) => {
  it('renders to a string with no compiler, no core and no eval', async () => {
    const { code, map } = await bundle(project(site));
    expect(await runBare(code)).toBe('<main><b>&lt;Ada></b>cjsesm</main>');
    expect(map.sources.filter((source) => /lib\/(compiler|view|dom)\/|node_modules/.test(source))).toEqual(
      [],
    );
  });

  it.each(projects)('$name', async ({ files, html }) => {
    const main = `import render from './entry.js'; globalThis.result = render();`;
    const { code } = await bundle(project({ ...files, 'main.js': main }));
    expect(await runBare(code)).toBe(html);
  });

  it('gives require the very template or view that import gives', async () => {
    const { code } = await bundle(
      project({
        'main.js': `import a from './a.marko'; import View from './view.marko'; import b from './b.html?marko';
          import all from './all.cjs';
          globalThis.result = [all.a === a, all.a.default === a, all.View === View, all.b === b, all.a.renderSync()].join();`,
        'all.cjs': `module.exports = { a: require('./a.marko'), View: require('./view.marko'), b: require('./b.html?marko') };`,
        'a.marko': 'a',
        'b.html': 'b',
        'view.marko': 'class {}\n<p/>',
      }),
    );
    const { window } = new JSDOM('', { runScripts: 'outside-only' });
    window.eval(code);
    expect(window.result).toBe('true,true,true,true,a');
  });

  it('shows an .html layout and include in a view', async () => {
    const { code } = await bundle(
      project({
        'main.js': `import { builder } from 'viewright'; import Page from './page.marko';
          builder.build({ view: Page }).placeIn(document.body);`,
        'page.marko': `class {}\n<div><layout-use template="./frame.html"><layout-put into="body"><include template="./part.html" n="1"/></layout-put></layout-use></div>`,
        'frame.html': '<main><layout-placeholder name="body"/></main>',
        'part.html': '<b>$data.n</b>',
      }),
    );
    const { window } = new JSDOM('', { runScripts: 'outside-only' });
    window.eval(code);
    expect(window.document.querySelector('main > b').textContent).toBe('1');
  });

  it('locates faults in an .html template', async () => {
    const files = { ...site, 'page.marko': '<include template="./part.html"/>' };
    await expect(bundle(project({ ...files, 'part.html': '<p>\n<else/></p>' }))).rejects.toThrow(
      /part\.html:2:/,
    );
    const { map } = await bundle(project({ ...files, 'part.html': '$data.a' }));
    expect(map.sources).toContainEqual(expect.stringMatching(/part\.html(\?marko)?$/));
  });

  it('keeps the core out of async templates when layouts are off', async () => {
    const page = '<async-fragment data-provider="data.late" var="x">$x</async-fragment>';
    const { code, map } = await bundle(project({ ...site, 'page.marko': page }), { layout: false });
    expect(await runBare(code)).toBe('!');
    expect(map.sources.filter((source) => /lib\/view\/|node_modules/.test(source))).toEqual([]);
  });

  it('builds a single-file view that answers a click', async () => {
    const { code } = await bundle(
      project({
        'main.js': `import { builder } from 'viewright'; import Like from './like.marko';
          builder.build({ view: Like }).placeIn(document.body);`,
        'like.marko': `class { state = { n: 0 }; like() { this.update((s) => { s.n++; }); } }\n<button on-click("like")>$state.n</button>`,
      }),
    );
    const { window } = new JSDOM('', { runScripts: 'outside-only' });
    window.eval(code);
    window.document.querySelector('button').click();
    await expect.poll(() => window.document.body.textContent).toBe('1');
  });

  it('maps an error at run time back to the template', async () => {
    const { code, map } = await bundle(project({ ...site, 'page.marko': '<p>\n\n$data.user.name</p>' }));
    const { stack } = await runBare(code).catch((error) => error);
    const [, line, column] = stack.match(/bundle\.js:(\d+):(\d+)/);
    const { originalSource, originalLine } = new SourceMap(map).findEntry(line - 1, column - 1);
    expect([originalSource.split('/').at(-1), originalLine + 1]).toEqual(['page.marko', 3]);
  });

  it('fails the build at the place of a fault', async () => {
    await expect(bundle(project({ ...site, 'name.marko': '<p>\n<else/></p>' }))).rejects.toThrow(
      /name\.marko:2:/,
    );
  });
});

it('follows a change to a tag library in an esbuild rebuild', async () => {
  const folder = project({ ...site, 'other.marko': 'other' });
  const entryPoints = [join(folder, 'main.js')];
  const context = await esbuild.context({
    ...browserBundleOptions('production', [esbuildPlugin()]),
    entryPoints,
  });
  onTestFinished(() => context.dispose());
  await context.rebuild();
  writeFiles(folder, {
    'marko-taglib.json': site['marko-taglib.json'].replace('./name.marko', './other.marko'),
  });
  expect(await runBare((await context.rebuild()).outputFiles[0].text)).toBe('<main>othercjsesm</main>');
});

it("serves templates from Vite's development server, and leaves ?raw alone", async () => {
  const folder = project({ 'page.marko': '<p>$data.name</p>' });
  const server = await vite.createServer({
    ...viteConfig(folder),
    server: { middlewareMode: true, ws: false },
  });
  onTestFinished(() => server.close());
  expect((await server.ssrLoadModule('/page.marko')).default.renderSync({ name: 'Ada' })).toBe('<p>Ada</p>');
  expect((await server.ssrLoadModule('/page.marko?raw')).default).toBe('<p>$data.name</p>');
});

it.each(projects)("$name, through Vite's ssrLoadModule", async ({ files, html }) => {
  const server = await vite.createServer({
    ...viteConfig(project(files)),
    server: { middlewareMode: true, ws: false, watch: null },
  });
  onTestFinished(() => server.close());
  expect(await (await server.ssrLoadModule('/entry.js')).default()).toBe(html);
});

it("lets Vite's search for packages pass a .marko.html import", async () => {
  const folder = project({
    'index.html': '<script type="module" src="/main.js"></script>',
    'main.js': `import './page.marko.html'; import './part.svg?marko'; import 'some-package';`,
    'page.marko.html': '<p/>',
    'part.svg': '<svg/>',
    'node_modules/some-package/index.js': 'exports.a = 1;',
  });
  const server = await vite.createServer({
    ...viteConfig(folder),
    server: { middlewareMode: true, ws: false, watch: null },
  });
  onTestFinished(() => server.close());
  const { depsOptimizer } = server.environments.client;
  await depsOptimizer.scanProcessing;
  const { discovered, optimized } = depsOptimizer.metadata;
  expect({ ...discovered, ...optimized }).toHaveProperty('some-package');
});
