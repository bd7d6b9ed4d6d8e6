import { SourceMap } from 'node:module';
import { join } from 'node:path';
import * as esbuild from 'esbuild';
import esbuildPlugin from 'viewright/esbuild';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { writeFiles } from '../template/support.js';
import {
  ADA,
  B,
  bundlers,
  external,
  IMPORT,
  ITEM,
  ITEMS,
  load,
  newFolder,
  PLAIN,
  show,
  showing,
  viewWith,
} from './bundled-views.js';

const COPY = 'setLayout(node) { return super.setLayout({ ...node, title: node.content }); }';
const TITLED = '<b title="Ada">Ada</b>';

describe('what is planned once', () => {
  it.each([
    [
      'a tree of elements, as one',
      showing(`[{ tagName: 'p', childViews: [${B}] }, ${B}]`),
      `<p>${ADA}</p>${ADA}`,
      1,
    ],
    ['a host', viewWith('this.setHost({ hidden: !name });'), '', 1],
    ['branches', showing(`[name && ${B}, !name ? null : ${B}, null ?? ${B}]`), ADA.repeat(3), 3],
    ['the children of a view', showing(`{ view: Container, childViews: ${B} }`), `<div>${ADA}</div>`, 1],
    ['a mapped list', showing(`this.props.items.map(${ITEM})`), ITEMS, 1],
    [
      'a list that may be missing',
      showing(`[this.no?.map(${ITEM}), this.props?.items?.map(${ITEM})]`),
      ITEMS,
      1,
    ],
    [
      'a callback with its own this',
      showing('items.map(function () { return { tagName: "i", content: this.n++ }; }, { n: 1 })'),
      ITEMS,
      1,
    ],
    [
      'values that use arguments',
      viewWith(
        'this.show(name);',
        'show() { this.setLayout([0].map(() => ({ tagName: "b", content: arguments[0] }))); }',
      ),
      ADA,
      1,
    ],
    [
      'values that yield',
      viewWith(
        'const steps = this.steps(); steps.next(); steps.next([1]); steps.next(name);',
        `*steps() { this.setLayout([(yield).map(${ITEM}), { tagName: 'b', content: yield }]); }`,
      ),
      `<i>1</i>${ADA}`,
      2,
    ],
    [
      'names like its own',
      viewWith(
        'const v = "A", _plan = "d", _plan1 = "a"; this.setLayout({ tagName: "b", content: v + _plan + _plan1 });',
      ),
      ADA,
      1,
    ],
    [
      'an object of methods',
      `import { createClass } from 'viewright'; export default createClass({ members: { render() { const { name } = this.props; this.setLayout(${B}) } } })`,
      ADA,
      1,
    ],
    [
      'a hashbang, a directive and no semicolons',
      `#!/bin/node\n'use client'\n${PLAIN.replaceAll(';\n', '\n')}`,
      ADA,
      1,
    ],
    [
      'a byte-order mark and CRLF',
      `\uFEFF${showing('{ tagName: "b", content: `A\nda` }').replaceAll('\n', '\r\n')}`,
      '<b>A\nda</b>',
      1,
    ],
    ['no list at the end of a longer chain', showing(`[this.no?.items.map(${ITEM})]`), '', 0],
    ['no node with a spread', showing(`{ ...${B} }`), ADA, 0],
    ['no node with a computed key', showing("{ tagName: 'b', ['content']: name }"), ADA, 0],
    ['no node with a key twice', showing("{ content: 1, tagName: 'b', content: name }"), ADA, 0],
    [
      'no node with a getter',
      showing("{ tagName: 'b', get content() { return this.tagName; } }"),
      '<b>b</b>',
      0,
    ],
    ['no node with a prototype', showing(`{ __proto__: ${B} }`), ADA, 0],
    ['no node with a tag that varies', showing("{ tagName: name && 'b', content: name }"), ADA, 0],
    ['nothing for an override', showing(B, COPY), TITLED, 0],
    [
      'nothing for an override in a subclass',
      `${PLAIN.replace('export default', '')} export default class extends Page { ${COPY} }`,
      TITLED,
      0,
    ],
    [
      'nothing for a map of another kind',
      showing(`({ map: (make) => make(1).content }).map(${ITEM})`),
      '1',
      0,
    ],
    [
      'nothing for a callback that can call itself',
      showing('[1].map(function make(n) { return { tagName: "i", content: n && make(0).tagName }; })'),
      '<i>i</i>',
      0,
    ],
  ])('%s', async (_, source, html, planned) => {
    expect(show(await bundlers.esbuild({ 'main.js': source }))).toEqual({ html, planned });
  });

  it.each([
    ['a class with no superclass', `export class Grid { show() { this.setLayout({ rows: 1 }); } }`],
    ['a custom element', `export class Grid extends HTMLElement { show() { this.setLayout({ rows: 1 }); } }`],
    [
      'an object with its own method',
      `export default { setLayout() {}, show() { this.setLayout({ rows: 1 }); } };`,
    ],
    [
      'an inherited override',
      `${PLAIN.replace('extends Container', 'extends Base')} class Base extends Container { ${COPY} }`,
    ],
    ['another receiver', `export const show = (grid) => grid.setLayout({ rows: 1 });`],
    [
      'CommonJS',
      PLAIN.replace(IMPORT, "const { Container } = require('viewright');").replace(
        'export default',
        'module.exports =',
      ),
    ],
  ])('leaves the bundle as it is for %s', async (_, source) => {
    const files = { 'main.js': source };
    const { code } = await bundlers.esbuild(files, { optimize: false });
    expect((await bundlers.esbuild(files)).code).toBe(code);
  });

  it('keeps the names that functions take from their keys', async () => {
    const layout = "{ onclick: () => {}, 'onblur.once'() {}, onfocus: function own() {} }";
    const { View } = load(await bundlers.esbuild({ 'main.js': showing(layout) }));
    const setLayout = vi.fn();
    View.prototype.render.call({ props: {}, setLayout });
    const names = Object.values(setLayout.mock.calls[0][0]).map(({ name }) => name);
    expect(names).toEqual(['onclick', 'onblur.once', 'own']);
  });

  it('gives each render new copies of the objects that reach an element', async () => {
    const source = showing("{ tagName: 'x-list', props: { rows: [] } }");
    const { code } = await bundlers.esbuild({ 'main.js': source });
    expect(code).toContain('props: v[0]');
  });

  it('gives plain literals to a method that was wrapped before the run time loaded', async () => {
    vi.resetModules();
    const { Container, View } = await import('viewright');
    const { setLayout } = View.prototype;
    View.prototype.setLayout = function logged(layout) {
      return setLayout.call(this, layout);
    };
    const site = (await import('viewright/preplan')).preplan((v) => ({ content: v[0] }));
    expect(site(new Container(), ['a'])).toEqual({ content: 'a' });
  });
});

describe.each(Object.entries(bundlers))('with %s', (_, bundle) => {
  it('does nothing unless asked', async () => {
    expect(show(await bundle({ 'main.js': PLAIN }, { optimize: false }))).toEqual({ html: ADA, planned: 0 });
  });

  it('reads TypeScript, and keeps to the tsconfig', async () => {
    const source = viewWith(
      `this.setLayout<never>([
        { tagName: 'b' as const, content: <string>name! + this.mark } as const satisfies object,
        (items as number[])!.map<object>(((item: number): object => ({ tagName: 'i', content: item })) as never),
        this.none?.items!.map(${ITEM}),
      ]);`,
      '@marked declare mark: string; other(@marked _: unknown) {}',
    );
    const files = {
      'main.ts': `function marked(target: any) { target.mark = '!'; }\n${source}`,
      'tsconfig.json': '{ "compilerOptions": { "experimentalDecorators": true } }',
    };
    expect(show(await bundle(files))).toEqual({ html: `<b>Ada!</b>${ITEMS}`, planned: 2 });
  });

  it('reads JSX', async () => {
    const files = {
      'main.tsx': `const h = (tagName: string) => ({ tagName });\n${showing("{ tagName: 'p', childViews: <br /> }")}`,
      'tsconfig.json': '{ "compilerOptions": { "jsx": "react", "jsxFactory": "h" } }',
    };
    expect(show(await bundle(files))).toEqual({ html: '<p><br></p>', planned: 1 });
  });

  it('leaves installed packages alone', async () => {
    const files = { 'main.js': "export { default } from 'page';", 'node_modules/page/index.js': PLAIN };
    expect(show(await bundle(files))).toEqual({ html: ADA, planned: 0 });
  });

  it('leaves a module alone that could not import the run time', async () => {
    const source = 'export default (Base) => class extends Base { show() { this.setLayout({ rows: 1 }); } };';
    expect((await bundle({ 'main.js': source }, { external: [] })).code).not.toContain('preplan');
  });

  it('leaves a syntax error for the bundler to report', async () => {
    await expect(bundle({ 'main.js': showing('{ content: }') })).rejects.toThrow(/main\.js:5:\d+/);
  });

  it('maps a value that throws to its line and column', async () => {
    const layout =
      "{\n tagName: 'main',\n childViews: this.props.items.map(() => ({ title: '😀', content: new Error().stack })),\n}";
    const source = showing(layout).replaceAll('\n', '\r\n');
    const built = await bundle({ 'main.ts': source });
    const column = source.split('\n')[6].indexOf('new Error');
    expect(originOf(built)).toEqual(['main.ts', 6, column]);
    expect(built.map.sourcesContent).toEqual([source]);
  });
});

/** Where the stack that a bundle shows was taken, by its source map. */
function originOf(built) {
  const { html, planned } = show(built);
  expect(planned).toBeGreaterThan(0);
  const [, line, column] = html.match(/bundle\.js:(\d+):(\d+)/);
  const entry = new SourceMap(built.map).findEntry(line - 1, column - 1);
  return [entry.originalSource.replace(/^\.\.\//, ''), entry.originalLine, entry.originalColumn];
}

describe('among esbuild’s other options', () => {
  it('lets a later plugin load a module, in each build that it is used for', async () => {
    const contents = PLAIN.replace("'b'", "'u'");
    const later = {
      name: 'later',
      setup: (build) => build.onLoad({ filter: /theirs\.js$/ }, () => ({ contents })),
    };
    const shown = async (name, optimize) =>
      show(await bundlers.esbuild({ [name]: PLAIN }, { plugins: [later], optimize }));
    expect(await Promise.all([shown('theirs.js'), shown('ours.js'), shown('ours.js', false)])).toEqual([
      { html: '<u>Ada</u>', planned: 0 },
      { html: ADA, planned: 1 },
      { html: ADA, planned: 0 },
    ]);
  });

  it('keeps to the loaders', async () => {
    const files = {
      'main.js': `import text from './page.raw.js';\n${showing("{ tagName: 'b', content: (text as string).length }")}`,
      'page.raw.js': PLAIN,
    };
    const built = await bundlers.esbuild(files, { loader: { '.js': 'ts', '.raw.js': 'text' } });
    expect(show(built)).toEqual({ html: `<b>${PLAIN.length}</b>`, planned: 1 });
  });

  it.each(['inline', 'external'])('follows the %s source map of a generated module', async (sourcemap) => {
    const source = `type Gone = 1;\n\n\n${showing('{ content: new Error().stack }')}`;
    const { code, map } = await esbuild.transform(source, {
      loader: 'ts',
      sourcefile: '../src/page.ts',
      sourcemap,
    });
    const comment = map ? `//# ${'sourceMappingURL'}=main.js.map` : '';
    const built = await bundlers.esbuild({ 'out/main.js': code + comment, 'out/main.js.map': map });
    expect(originOf(built)).toEqual(['src/page.ts', 7, source.split('\n')[7].indexOf('new Error')]);
  });

  it('rebuilds when an optimised module changes', async () => {
    const folder = writeFiles(newFolder(), { 'main.js': PLAIN });
    const outputs = [];
    const record = {
      name: 'record',
      setup: (build) => build.onEnd(({ outputFiles }) => void outputs.push(outputFiles[0]?.text)),
    };
    const plugins = [esbuildPlugin({ optimize: true }), record];
    const context = await esbuild.context({
      entryPoints: [join(folder, 'main.js')],
      bundle: true,
      write: false,
      external,
      plugins,
    });
    onTestFinished(() => context.dispose());
    await context.watch();
    await expect.poll(() => outputs.at(-1), { timeout: 20_000 }).toContain('preplan');
    writeFiles(folder, { 'main.js': PLAIN.replace("'b'", "'mark'") });
    await expect.poll(() => outputs.at(-1), { timeout: 20_000 }).toContain('"mark"');
  });
});
