import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { startDemoServer } from '../../scripts/demo-server/server.js';
import { entryPoints, root } from '../../scripts/project.js';
import { openUrl } from '../support/browser.js';
import { run, TSC } from '../support/commands.js';
import { blocksOf, examplesOf, writeExamples } from '../support/markdown.js';
import { syntaxNodes } from '../support/syntax.js';
import { temporaryFolders } from '../support/temporary-folders.js';
import { copyWorkingTree, installInto, runFirstExample } from './consumer.js';
import { describeLoading } from './loading.js';

const newFolder = temporaryFolders();
let tarball;
let app;

const installed = (...path) => join(app, 'node_modules/viewright', ...path);
const read = (file) => readFileSync(file, 'utf8');
const tool = (name, ...args) => run(join(root, 'node_modules/.bin', name), args, app);

function builtFiles(folder, extension) {
  const names = readdirSync(installed(folder), { recursive: true }).filter((name) =>
    name.endsWith(extension),
  );
  expect(names).not.toEqual([]);
  return names.map((name) => installed(folder, name));
}

async function bundle(contents, options) {
  const stdin = { contents, resolveDir: app };
  const { outputFiles } = await build({ stdin, bundle: true, write: false, logLevel: 'silent', ...options });
  return outputFiles[0].text;
}

beforeAll(async () => {
  const clone = await copyWorkingTree(newFolder());
  symlinkSync(join(root, 'node_modules'), join(clone, 'node_modules'), 'junction');
  await run('npm', ['pack'], clone);
  const packed = readdirSync(clone).find((name) => name.endsWith('.tgz'));
  tarball = join(clone, packed);
  app = await installInto(newFolder(), tarball, 'typescript@5.9');
}, 300_000);

describe.each([
  ['production', []],
  ['development', ['development']],
])('the %s build', (mode, conditions) => {
  it("runs the README's first example", async () => {
    await expect(runFirstExample(app, conditions)).resolves.toBeUndefined();
  });

  it.each(entryPoints)('imports $specifier in Node with no DOM', async ({ specifier, module }) => {
    const script = `
      const names = Object.keys(await import('${specifier}'));
      console.log(JSON.stringify({ names, url: import.meta.resolve('${specifier}') }));`;
    const flags = conditions.map((condition) => `--conditions=${condition}`);
    const output = await run(process.execPath, [...flags, '--input-type=module', '--eval', script], app);
    const { names, url } = JSON.parse(output);
    expect(url).toContain(`/dist/${mode}/${module}.js`);
    // Only its built form can run, as it hands Node a module by its path.
    const source = module === 'register' ? {} : await import(join(root, 'lib', `${module}.ts`));
    expect(names).toEqual(Object.keys(source).sort());
  });

  it('keeps the names of the classes, which errors and module filters use', async () => {
    const script = `
      import { Button, Container, HBox, VBox, View } from 'viewright';
      console.log([Button, Container, HBox, VBox, View].map(({ name }) => name).join());`;
    const flags = conditions.map((condition) => `--conditions=${condition}`);
    const output = await run(process.execPath, [...flags, '--input-type=module', '--eval', script], app);
    expect(output.trim()).toBe('Button,Container,HBox,VBox,View');
  });

  it('maps its modules back to the TypeScript in the package', () => {
    for (const file of builtFiles(`dist/${mode}`, '.js')) {
      const map = JSON.parse(read(`${file}.map`));
      for (const source of map.sources) expect(existsSync(join(dirname(file), source)), source).toBe(true);
    }

    const declaration = /\bclass Container\b/;
    const file = builtFiles(`dist/${mode}`, '.js').find((candidate) => declaration.test(read(candidate)));
    const lines = read(file).split('\n');
    const line = lines.findIndex((text) => declaration.test(text));
    const map = new SourceMap(JSON.parse(read(`${file}.map`)));
    const { originalSource, originalLine } = map.findEntry(line, lines[line].search(declaration));
    expect(read(join(dirname(file), originalSource)).split('\n')[originalLine]).toMatch(declaration);
  });
});

describeLoading(() => app);

it('exports exactly the table of entry points', () => {
  const builds = (module, kind) => ({
    development: `./dist/development/${module}.${kind}js`,
    default: `./dist/production/${module}.${kind}js`,
  });
  const targets = ({ module, browserModule }, kind = '') => ({
    types: `./dist/types/${module}.d.${kind}ts`,
    ...(browserModule && { browser: builds(browserModule, kind) }),
    ...builds(module, kind),
  });
  const expected = entryPoints.map((entry) => [
    entry.specifier.replace('viewright', '.'),
    { ...(entry.isCallable && { require: targets(entry, 'c') }), ...targets(entry) },
  ]);
  const { exports } = JSON.parse(read(installed('package.json')));
  expect(exports).toEqual({
    ...Object.fromEntries(expected),
    './marko': { types: './lib/marko.d.ts' },
    './package.json': './package.json',
  });
});

it('neither uses nor declares __DEV__', () => {
  const files = [...builtFiles('dist', '.js'), ...builtFiles('dist', '.d.ts')];
  const usesIt = (file) => syntaxNodes(read(file)).some(({ name }) => name === '__DEV__');
  expect(files.filter(usesIt)).toEqual([]);
});

it('strips diagnostics from the production build', () => {
  const withHints = (mode) =>
    builtFiles(`dist/${mode}`, '.js').filter((file) => /Did you mean/.test(read(file)));
  expect(withHints('development')).not.toEqual([]);
  expect(withHints('production')).toEqual([]);
});

it("leaves views that an app does not import out of the app's bundle", async () => {
  const importing = (names) => bundle(`import { ${names} } from 'viewright'; console.log(${names});`);
  expect(await importing('builder, HBox')).toMatch(/\bHBox = class/);
  expect(await importing('builder')).not.toMatch(/\b(HBox|Button) = class/);
});

it.each(['browser', 'node'])(
  'bundles a template for %s with neither the compiler nor the core',
  async (platform) => {
    const { default: marko } = await import(installed('dist/production/esbuild.js'));
    writeFileSync(join(app, 'hello.marko'), '<p>Hello $data.name</p>');
    const main = `import hello from './hello.marko'; console.log(hello.renderSync({ name: 'Ada' }));`;
    const code = await bundle(main, { platform, plugins: [marko()] });
    expect(code).not.toMatch(/\/compiler\/|lit-html\/|immer\//);
    expect((await run(process.execPath, ['--eval', code], app)).trim()).toBe('<p>Hello Ada</p>');
  },
);

it('types imports of .marko files, also in a project with no types for Node', async () => {
  const folder = join(app, 'typed-templates');
  writeExamples(examplesOf('docs/template-views.md'), folder);
  const compilerOptions = {
    module: 'preserve',
    target: 'es2022',
    strict: true,
    noEmit: true,
    types: ['viewright/marko'],
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  await expect(run(process.execPath, [TSC, '--project', folder], app)).resolves.toBe('');
});

it('installs the viewright command', async () => {
  writeFileSync(join(app, 'greeting.marko'), '<p>Hello $data.name</p>');
  writeFileSync(join(app, 'ada.json'), '{ "name": "Ada" }');
  const command = join(app, 'node_modules/.bin/viewright');
  expect(await run(command, ['render', 'greeting.marko', '--data', 'ada.json'], app)).toBe(
    '<p>Hello Ada</p>',
  );
});

it('satisfies publint', async () => {
  expect(await tool('publint', 'run', tarball, '--strict')).toContain('All good');
});

it('satisfies are-the-types-wrong as an ES module', async () => {
  await expect(tool('attw', tarball, '--profile', 'esm-only')).resolves.toContain('viewright');
});

it.each([
  ['5.9', 'nodenext', 'node_modules/typescript/bin/tsc'],
  ['5.9', 'preserve', 'node_modules/typescript/bin/tsc'],
  ['7', 'nodenext', TSC],
])('type-checks an app under TypeScript %s with module %s', async (version, module, tsc) => {
  const folder = join(app, `typed-${version}-${module}`);
  writeExamples(examplesOf('docs/getting-started.md'), folder);
  const compilerOptions = { module, target: 'es2022', strict: true, noEmit: true, skipDefaultLibCheck: true };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  await expect(run(process.execPath, [tsc, '--project', folder], app)).resolves.toBe('');
});

describe("with no build step, the manual's import map", () => {
  const [single, separate] = blocksOf('docs/getting-started.md')
    .map(({ code }) => code)
    .filter((code) => code.includes('importmap'));

  async function open(html, main) {
    writeFileSync(join(app, 'index.html'), html);
    writeFileSync(join(app, 'main.js'), main);
    const server = await startDemoServer({ folder: app });
    onTestFinished(server.close);
    return openUrl(server.url);
  }

  const packageFilesOf = (page) =>
    page.evaluate(() =>
      performance.getEntriesByType('resource').flatMap(({ name }) => name.split('/node_modules/').slice(1)),
    );

  async function runReadmeExample(html) {
    const page = await open(html, examplesOf('README.md')[0].code);
    await page.getByRole('button', { name: 'Bread' }).click();
    await expect.poll(() => page.textContent('ul')).toBe('');
    return packageFilesOf(page);
  }

  it("runs the README's first example with one request for the library", async () => {
    expect(await runReadmeExample(single)).toEqual(['viewright/dist/viewright.min.js']);
  });

  it("runs the README's first example from separate modules", async () => {
    expect(await runReadmeExample(separate)).toContain('viewright/dist/production/index.js');
  });

  it("hydrates a view that has the app's own templates, directives and a Set", async () => {
    const view = `
      import { html, nothing } from 'lit-html';
      import { ref } from 'lit-html/directives/ref.js';
      import { repeat } from 'lit-html/directives/repeat.js';
      import { Container, enableMapSet } from 'viewright';
      enableMapSet();
      export class Tags extends Container {
        state = { tags: new Set(['b']) };
        render() {
          const item = (tag) => html\`<li title=\${nothing} \${ref((li) => li?.classList.add('seen'))}>\${tag}</li>\`;
          this.setLayout([
            { tagName: 'button', content: 'Add', onclick: 'add' },
            html\`<ul>\${repeat([...this.state.tags].sort(), (tag) => tag, item)}</ul>\`,
          ]);
        }
        add() { this.update(({ tags }) => { tags.add('a'); }); }
      }`;
    writeFileSync(join(app, 'tags.js'), view);
    const script = `
      import { renderToString } from 'viewright/server';
      import { Tags } from './tags.js';
      console.log(renderToString({ view: Tags }, { hydratable: true }));`;
    const sent = await run(process.execPath, ['--input-type=module', '--eval', script], app);
    const main = `
      import { hydrate } from 'viewright/hydrate';
      import { Tags } from './tags.js';
      document.querySelector('li').id = 'sent';
      hydrate({ view: Tags }, document.querySelector('main'));`;
    const page = await open(`${single}<main>${sent.trim()}</main>`, main);
    await page.getByRole('button', { name: 'Add' }).click();

    const items = () =>
      page.$$eval('li.seen:not([title])', (all) => all.map((li) => [li.textContent, li.id]));
    await expect.poll(items).toEqual([
      ['a', ''],
      ['b', 'sent'],
    ]);
    const ours = (await packageFilesOf(page)).filter((file) => !file.startsWith('lit-html/'));
    expect(ours).toEqual(['viewright/dist/viewright.min.js']);
  });

  it('gives every export, and views that keep the names which errors use', async () => {
    const page = await open(single, "import * as all from 'viewright'; window.all = all;");
    const { names, views } = await page.evaluate(() => ({
      names: Object.keys(all),
      views: Object.entries(all)
        .filter(([, value]) => value === all.View || value.prototype instanceof all.View)
        .map(([exported, { module, name }]) => [exported, module ?? name]),
    }));
    const separately = Object.keys(await import(installed('dist/production/index.js')));
    expect(names).toEqual([...separately, 'hydrate'].sort());
    expect(views).toContainEqual(['Container', 'Container']);
    expect(views.filter(([exported, name]) => exported !== name)).toEqual([]);
  });
});

it('ships the licences of the packages in its single module', () => {
  expect(read(installed('dist/viewright.min.js.LICENSE.txt'))).toMatch(/^immer$.+^lit-html$/ms);
});
