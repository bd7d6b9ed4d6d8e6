import { execFile } from 'node:child_process';
import { SourceMap } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import vitePlugin from 'viewright/vite';
import * as vite from 'vite';
import { expect, it } from 'vitest';
import { root } from '../../scripts/project.js';
import { installedApps } from './installed.js';

const { write, serve } = installedApps();

const VIEW = `import { Container } from 'viewright';
export class Typo extends Container {
  label = () => 'text';
  save() {}
  render() { this.setLayout({ tagName: 'p', content: this.label(), onclick: 'sav' }); }
}`;

const site = {
  'package.json': '{ "type": "module", "dependencies": { "widgets": "1" } }',
  'node_modules/widgets/package.json':
    '{ "type": "module", "main": "index.js", "peerDependencies": { "viewright": "*" } }',
  'node_modules/widgets/index.js': `import { View } from 'viewright';
    export class Badge extends View { render() { this.setLayout('badge'); } }`,
  'typo.js': VIEW,
  'note.marko': 'class {}\n<b>note</b>',
  'server.js': `import { renderToString } from 'viewright/server';
    import { Badge } from 'widgets'; import Note from './note.marko'; import { Typo } from './typo.js';
    export const page = () => renderToString([{ view: Badge }, { view: Note }]);
    export const typo = () => renderToString({ view: Typo });`,
};

const loaders = {
  ssrLoadModule: (server) => server.ssrLoadModule('/server.js'),
  'the ssr environment': (server) => server.environments.ssr.runner.import('/server.js'),
  'another environment': (server) => server.environments.edge.runner.import('/server.js'),
};

it.each(Object.keys(loaders))('gives %s one copy of the development build', async (name) => {
  const { server } = await serve(site, { options: { optimize: true }, environments: { edge: {} } });
  const { page, typo } = await loaders[name](server);
  expect(await page()).toBe('<div><div>badge</div><div><b>note</b></div></div>');
  await expect(async () => typo()).rejects.toThrow('Did you mean "save"?');
});

it.each([{ lib: { entry: 'typo.js', formats: ['es'] } }, { ssr: 'typo.js' }])(
  'adds nothing to a build of %o',
  async (kind) => {
    const config = {
      root: write(site),
      configFile: false,
      logLevel: 'silent',
      build: { ...kind, write: false },
    };
    const codeWith = async (plugins) => [await vite.build({ ...config, plugins })].flat()[0].output[0].code;
    expect(await codeWith([vitePlugin()])).toBe(await codeWith([]));
  },
);

it.each([
  ['typo.js', `'text'`, 2],
  ['typo.js', 'this.label()', 4],
  ['note.marko', 'input.word', 1],
])('maps %s back to where %s was written', async (file, text, line) => {
  const files = { ...site, 'note.marko': 'class {}\n<b>$input.word</b>' };
  const { server } = await serve(files, {
    options: { optimize: true },
    optimizeDeps: { exclude: ['viewright'] },
  });
  const { code, map } = await server.transformRequest(`/${file}`);
  const lines = code.split('\n');
  const at = lines.findIndex((each) => each.includes(text));
  expect(code).toContain('import.meta.hot.accept');
  expect(new SourceMap(map).findEntry(at, lines[at].indexOf(text))).toMatchObject({
    originalSource: expect.stringContaining(file),
    originalLine: line,
  });
});

it('leaves the library to Node when it is listed in ssr.external', async () => {
  const { server } = await serve(site, { ssr: { external: ['viewright'] } });
  const { page, typo } = await server.ssrLoadModule('/server.js');
  expect(await page()).toContain('badge');
  await expect(async () => typo()).rejects.toThrow('has no method "sav"');
  const { Typo } = await server.ssrLoadModule('/typo.js');
  expect(String(Object.getPrototypeOf(Typo))).not.toContain('__vite_ssr');
});

it("gives views Node's copy of the library if the script that starts Vite renders them itself", async () => {
  const folder = write({
    ...site,
    'start.js': `import { renderToString } from 'viewright/server'; import viewright from 'viewright/vite';
      import { createServer } from ${JSON.stringify(join(root, 'node_modules/vite/dist/node/index.js'))};
      const server = await createServer({ plugins: [viewright()], logLevel: 'silent', server: { middlewareMode: true, ws: false } });
      const { default: Note } = await server.ssrLoadModule('/note.marko');
      console.log(renderToString({ view: Note }));
      process.exit();`,
  });
  const { stdout } = await promisify(execFile)(process.execPath, ['start.js'], { cwd: folder });
  expect(stdout.trim()).toBe('<div><b>note</b></div>');
});

it('leaves a module that accepts its own edits alone', async () => {
  const { server } = await serve(
    { 'own.js': `${VIEW}\nimport.meta.hot?.accept();` },
    { optimizeDeps: { exclude: ['viewright'] } },
  );
  expect((await server.transformRequest('/own.js')).code).not.toContain('viewright/hot');
});

it('leaves a run of Vitest as it was', async () => {
  const folder = write({
    ...site,
    'vitest.config.js': `import viewright from 'viewright/vite';
      export default { plugins: [viewright()], test: { globals: true, environment: 'jsdom' } };`,
    'note.test.js': `import { builder } from 'viewright'; import Note from './note.marko'; import { Badge } from 'widgets';
      it('renders', () => {
        expect(builder.build([{ view: Note }, { view: Badge }]).getContent()).toBe('notebadge');
        expect(String(Note)).toMatch(/^class /);
      });`,
  });
  const { stdout } = await promisify(execFile)(
    process.execPath,
    [join(root, 'node_modules/vitest/vitest.mjs'), 'run'],
    { cwd: folder },
  );
  expect(stdout).toContain('1 passed');
});
