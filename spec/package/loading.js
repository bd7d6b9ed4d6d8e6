/** How an installed copy loads templates, in processes where nothing has been loaded before. */
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import * as vite from 'vite';
import { describe, expect, it, onTestFinished } from 'vitest';
import { run, TSC } from '../support/commands.js';
import { writeFiles } from '../template/support.js';
import { projects } from '../tooling/marko-projects.js';

const templates = { 'a.marko': '<p>a</p>\n', 'b.marko.html': '<p>b</p>', 'c.html': '<p>c</p>\n' };
const BOTH = `console.log(require('./a.marko').renderSync() + require('./b.marko.html').renderSync());`;

const badge = {
  'marko-taglib.json': '{ "<x-badge>": { "renderer": "./badge.cjs", "@n": "integer" } }',
  'badge.cjs': `require('viewright/node-require').install();
    module.exports = require('viewright/defineRenderer')({
      template: require('./badge.marko'),
      getTemplateData: ({ n }) => ({ label: n + 1 }),
    });`,
  'badge.marko': '<b>$data.label</b>',
  'page.marko': '<x-badge n="1"/>',
  'main.js': `import page from './page.marko'; import defineRenderer from 'viewright/defineRenderer';
    export const html = page.renderSync() + defineRenderer({ template: page }).render();
    globalThis.badges = html;`,
};

export function describeLoading(appFolder) {
  const project = (files) => writeFiles(mkdtempSync(join(appFolder(), 'loading-')), files);
  const node = async (folder, ...args) => (await run(process.execPath, args, folder)).trim();
  const command = (folder, ...args) => run(join(appFolder(), 'node_modules/.bin/viewright'), args, folder);
  const pluginOf = async (name) =>
    (await import(join(appFolder(), `node_modules/viewright/dist/production/${name}.js`))).default();

  describe('loading', () => {
    it.each([
      ['main.cjs', `require('viewright/template');`],
      ['main.cjs', `require('viewright/node-require').install();`],
      ['main.cjs', `require('viewright/defineRenderer');`],
      [
        'main.mjs',
        `import 'viewright/template'; import { createRequire } from 'node:module';
        const require = createRequire(import.meta.url);`,
      ],
    ])('requires the first template in %s after %s', async (main, start) => {
      expect(await node(project({ ...templates, [main]: start + BOTH }), main)).toBe('<p>a</p><p>b</p>');
    });

    it("takes Marko's options for install, from the first call", async () => {
      const main = `require('viewright/template');
        const { install } = require('viewright/node-require');
        install({ compilerOptions: { preserveWhitespace: true, writeToDisk: false } });
        install();
        install({ extension: 'html' });
        console.log(require('./a.marko').renderSync() + require('./c.html').renderSync());`;
      const folder = project({ ...templates, 'main.cjs': main });
      expect(await node(folder, 'main.cjs')).toBe('<p>a</p>\n<p>c</p>');
      expect(existsSync(join(folder, 'a.marko.js'))).toBe(false);
    });

    it.each(projects)('$name, with viewright/register', async ({ files, html }) => {
      const folder = project({
        ...files,
        'main.js': `import render from './entry.js'; console.log(render());`,
      });
      expect(await node(folder, '--import', 'viewright/register', 'main.js')).toBe(html);
    });

    it('imports a view, an ES renderer that imports a template, JSON and a computed include', async () => {
      const folder = project({
        ...templates,
        'marko-taglib.json': '{ "<x-a>": { "renderer": "./a.js" } }',
        'a.js': `import a from './a.marko'; export default (input, out) => a.render(input, out);`,
        'words.json': '{ "file": "./c.html" }',
        'page.marko': '<require module="./words.json" var="words"/><x-a/><include template="$words.file"/>',
        'view.marko': 'class {}\n<i>view</i>',
        'main.js': `import page from './page.marko'; import View from './view.marko';
          import { renderToString } from 'viewright/server';
          console.log(page.renderSync() + renderToString({ view: View }));`,
      });
      expect(await node(folder, '--import', 'viewright/register', 'main.js')).toMatch(
        /^<p>a<\/p><p>c<\/p>.*<i>view<\/i>/,
      );
    });

    it('locates a fault in an imported template', async () => {
      const folder = project({ 'bad.marko': '<p>\n<else/></p>', 'main.js': `import './bad.marko';` });
      await expect(node(folder, '--import', 'viewright/register', 'main.js')).rejects.toThrow(
        /bad\.marko:2:/,
      );
    });

    it('compiles .html templates ahead, runs them without their sources, and cleans up', async () => {
      const [{ files, html }] = projects;
      const main = `const { load } = require('viewright/template');
        console.log(load('page.marko.html', { assumeUpToDate: true }).renderSync({ n: 2 }));`;
      const direct = `console.log(require('./page.marko.html.js').renderSync({ n: 2 }));`;
      const folder = project({ ...files, 'package.json': '{}', 'main.js': main, 'direct.js': direct });
      expect(await command(folder, 'compile', '.')).toContain('Compiled 9 templates.');
      expect(await node(folder, 'direct.js')).toBe(html);
      for (const file of ['page.marko.html', 'frame.html', 'tag.htm']) rmSync(join(folder, file));
      expect(await node(folder, 'main.js')).toBe(html);
      expect(await command(folder, 'compile', '--clean', '.')).toBe('Removed 9 files.\n');
      expect(readFileSync(join(folder, 'main.js'), 'utf8')).toBe(main);
    });

    it('does not take a leftover cache file for an include that has been deleted', async () => {
      const folder = project({ 'page.marko': '<include template="./part.txt"/>', 'part.txt': 'a' });
      await command(folder, 'compile', 'page.marko');
      rmSync(join(folder, 'part.txt'));
      await expect(command(folder, 'render', 'page.marko')).rejects.toThrow(
        'Cannot find the template "./part.txt"',
      );
    });

    it('renders computed and imported .html includes from the command line', async () => {
      const page = `import c from './c.html?marko';\n<include template="$c"/><include template="\${'./c.html'}"/>`;
      expect(await command(project({ ...templates, 'page.marko': page }), 'render', 'page.marko')).toBe(
        '<p>c</p><p>c</p>',
      );
    });

    it('gives defineRenderer to require and to import, in Node', async () => {
      const folder = project({ ...badge, 'print.js': `console.log((await import('./main.js')).html);` });
      expect(await node(folder, '--import', 'viewright/register', 'print.js')).toBe('<b>2</b><b>2</b>');
    });

    it('gives defineRenderer to require and to import, in bundles for browsers and from Vite', async () => {
      const folder = project(badge);
      const config = {
        root: folder,
        configFile: false,
        logLevel: 'silent',
        plugins: [await pluginOf('vite')],
      };
      const { outputFiles } = await build({
        entryPoints: [join(folder, 'main.js')],
        bundle: true,
        write: false,
        plugins: [await pluginOf('esbuild')],
      });
      const lib = { entry: 'main.js', formats: ['iife'], name: 'app' };
      const [{ output }] = await vite.build({ ...config, build: { lib, write: false } });
      for (const code of [outputFiles[0].text, output[0].code]) {
        const globals = { setTimeout, clearTimeout, queueMicrotask };
        runInNewContext(code, globals);
        expect(globals.badges).toBe('<b>2</b><b>2</b>');
        expect(code).not.toContain('node:fs');
      }
      const server = await vite.createServer({ ...config, server: { middlewareMode: true, ws: false } });
      onTestFinished(() => server.close());
      expect((await server.ssrLoadModule('/main.js')).html).toBe('<b>2</b><b>2</b>');
    });

    it('types defineRenderer for both kinds of module, and templates by any name', async () => {
      const use = `defineRenderer({ renderer: (input: { n: number }, out) => { out.write('' + input.n); } })
        // @ts-expect-error
        .render({ n: '1' });`;
      const compilerOptions = { module: 'node16', strict: true, noEmit: true, types: [] };
      const folder = project({
        'old.cts': `import defineRenderer = require('viewright/defineRenderer'); ${use}`,
        'new.mts': `/// <reference types="viewright/marko" />
          import defineRenderer from 'viewright/defineRenderer'; ${use}
          import a from './a.marko.html'; import b from './b.html?marko';
          export const html: string = a.renderSync() + b.renderSync();`,
        'tsconfig.json': JSON.stringify({ compilerOptions }),
      });
      expect(await node(folder, TSC, '--project', '.')).toBe('');
    });
  });
}
