import { rmSync } from 'node:fs';
import { join } from 'node:path';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import { describe, it } from 'vitest';
import { browserBundleOptions } from '../../scripts/browser-bundle.js';
import { temporaryFolders } from '../support/temporary-folders.js';
import { writeFiles } from '../template/support.js';
import { runBare, viteConfig } from './bundlers.js';

const newFolder = temporaryFolders();
const FAILED = 'failed';
const PLAIN = '<x-a></x-a>';

const scanning = { 'marko-taglib.json': '{ "tags-dir": "./tags" }', 'tags/README': '' };
const naming = { 'marko-taglib.json': '{ "<x-a>": { "template": "./a.marko" } }' };
const tag = { 'tags/x-a/template.marko': 'a' };
const including = (path) => ({ 'page.marko': `<include template="${path}"/>` });

/** What happens, the files before and their outcome, the files written (null removes one) and the outcome then. */
const changes = [
  ['a tag library is mended', { 'marko-taglib.json': '{', 'a.marko': 'a' }, FAILED, naming, 'a'],
  ['a tag library is added', { 'a.marko': 'a' }, PLAIN, naming, 'a'],
  ['the file that a library names is added', naming, FAILED, { 'a.marko': 'a' }, 'a'],
  [
    'a library declares the attribute that it lacked',
    {
      'marko-taglib.json': '{ "<x-a>": { "template": "./a.marko", "@c": "string" } }',
      'a.marko': '$data.b',
      'page.marko': '<x-a b="a"/>',
    },
    FAILED,
    { 'marko-taglib.json': '{ "<x-a>": { "template": "./a.marko", "@b": "string" } }' },
    'a',
  ],
  ['a tag is added', scanning, PLAIN, tag, 'a'],
  ["a tag's folder gets its template", { ...scanning, 'tags/x-a/README': '' }, PLAIN, tag, 'a'],
  ['the folder of tags is added', { 'marko-taglib.json': scanning['marko-taglib.json'] }, FAILED, tag, 'a'],
  ['a tag is removed', { ...scanning, ...tag }, 'a', { 'tags/x-a': null }, PLAIN],
  ['an include is added', including('./a.marko'), FAILED, { 'a.marko': 'a' }, 'a'],
  ['an include is added in a new folder', including('./new/a.html'), FAILED, { 'new/a.html': 'a' }, 'a'],
  ['an include is added above the root', including('../a.marko'), FAILED, { '../a.marko': 'a' }, 'a'],
  [
    'an .html include is mended',
    { ...including('./a.html'), 'a.html': '<else/>' },
    FAILED,
    { 'a.html': 'a' },
    'a',
  ],
  ['an .html include is edited', { ...including('./a.html'), 'a.html': 'b' }, 'b', { 'a.html': 'a' }, 'a'],
];

/** Each starts watching, and gives a function for the latest outcome. */
const watchers = {
  async "esbuild's watch mode"(folder, onTestFinished) {
    let outcome;
    const report = ({ errors, outputFiles }) => {
      outcome = errors.length > 0 ? FAILED : runBare(outputFiles[0].text);
    };
    const context = await esbuild.context({
      ...browserBundleOptions('production', [{ name: 'report', setup: (build) => build.onEnd(report) }]),
      entryPoints: [join(folder, 'main.js')],
      logLevel: 'silent',
    });
    onTestFinished(() => context.dispose());
    await context.watch();
    return () => outcome;
  },
  async "Vite's development server"(folder, onTestFinished) {
    const server = await vite.createServer({
      ...viteConfig(folder),
      server: { middlewareMode: true, ws: false },
    });
    onTestFinished(() => server.close());
    const render = () =>
      server.ssrLoadModule('/page.marko').then(
        (module) => module.default.renderSync(),
        () => FAILED,
      );
    // A page that has failed asks again only when it is told to reload.
    let hasFailed = false;
    server.ws.send = () => {
      hasFailed = false;
    };
    return async () => {
      if (hasFailed) return FAILED;
      hasFailed = true;
      const outcome = await render();
      if (outcome !== FAILED) hasFailed = false;
      return outcome;
    };
  },
};

describe.each(Object.entries(watchers))('%s', (_, watch) => {
  it.for(changes)(
    'follows when %s',
    async ([, files, before, written, after], { expect, onTestFinished }) => {
      const folder = writeFiles(join(newFolder(), 'app'), {
        'main.js': `import page from './page.marko'; globalThis.result = page.renderSync();`,
        'page.marko': '<x-a/>',
        ...files,
      });
      const outcome = await watch(folder, onTestFinished);
      await expect.poll(outcome, { timeout: 10_000 }).toBe(before);
      // A file watcher starts in the background, and does not say when it has taken on a further path.
      await new Promise((resolve) => setTimeout(resolve, 200));
      for (const [name, text] of Object.entries(written)) {
        if (text === null) rmSync(join(folder, name), { recursive: true });
        else writeFiles(folder, { [name]: text });
      }
      await expect.poll(outcome, { timeout: 10_000 }).toBe(after);
    },
  );
});
