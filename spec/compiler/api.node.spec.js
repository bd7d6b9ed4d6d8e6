// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are templates
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import {
  CompileError,
  clearCaches,
  compile,
  compileFile,
  createCompiler,
  defaultOptions,
  getLastModified,
  walk,
} from 'viewright/compiler';
import { load } from 'viewright/template';
import { describe, expect, it, onTestFinished } from 'vitest';
import { errorOf, project, render } from './support.js';

const beside = (page, name) => join(dirname(page), name);

function reload(page, options) {
  clearCaches();
  return load(page, options).renderSync();
}

describe('compiling', () => {
  it('writes one readable call for each run of output', () => {
    const code = compile('<p if="data.a and data.b">Hi $data.name!</p>', project(''));
    expect(code).toContain(
      [
        '  if (data.a && data.b) {',
        "    out.write('<p>Hi ' +",
        '      escapeText(data.name) +',
        "      '!</p>');",
        '  }',
      ].join('\n'),
    );
  });

  it('gives the same code to a callback and a promise', async () => {
    const page = project('<p/>');
    const code = createCompiler(page).compile('<p/>');
    const others = [
      promisify(compile)('<p/>', page),
      promisify(compileFile)(page),
      promisify(compileFile)(page, {}),
      compileFile(page),
    ];
    expect(await Promise.all(others)).toEqual([code, code, code, code]);
  });

  it('gives an error to the callback or the promise', async () => {
    const page = project('<p else/>');
    await expect(promisify(compile)('<p else/>', page, {})).rejects.toThrow(CompileError);
    await expect(promisify(compileFile)(page)).rejects.toThrow(CompileError);
    await expect(compileFile(beside(page, 'gone.marko'))).rejects.toThrow('gone.marko');
  });

  it('maps an expression back to its place', () => {
    const { code, map } = createCompiler(project('')).build('<p>\n  ${data.a +\n    data.second}</p>');
    const lines = code.split('\n');
    const index = lines.findIndex((line) => line.includes('second'));
    const place = originalPositionFor(new TraceMap(map), {
      line: index + 1,
      column: lines[index].indexOf('second'),
    });
    expect(place).toMatchObject({ line: 3, column: 9 });
  });

  it('counts tag libraries in the time of the last change', async () => {
    const page = project({ 'page.marko': '', 'marko-taglib.json': {} });
    const later = new Date('2099-01-01');
    utimesSync(beside(page, 'marko-taglib.json'), later, later);
    expect(await promisify(getLastModified)(page)).toBe(later.getTime());
  });
});

describe('options', () => {
  it.each([
    [{ preserveWhitespace: true }, '<p>\n a</p>\n', '<p>\n a</p>\n'],
    [
      { preserveWhitespace: { code: true } },
      '<code>a  b</code><pre>a  b</pre>',
      '<code>a  b</code><pre>a b</pre>',
    ],
    [{ allowSelfClosing: { path: true } }, '<path></path><path>a</path>', '<path/><path>a</path>'],
    [{ startTagOnly: { source: true } }, '<source>', '<source>'],
  ])('follows %j', async (options, page, html) => expect(await render(page, {}, options)).toBe(html));

  it('follows a change of defaultOptions', () => {
    const page = project('a  b');
    const { preserveWhitespace } = defaultOptions;
    onTestFinished(() => Object.assign(defaultOptions, { preserveWhitespace }));
    expect(load(page).renderSync()).toBe('a b');
    defaultOptions.preserveWhitespace = true;
    expect(load(page).renderSync()).toBe('a  b');
  });

  it('runs transforms on the template and on what it includes', async () => {
    const unwrap = (root) =>
      walk(root, (node) => (node.type === 'element' && node.name === 'font' ? node.body : node));
    const files = {
      'page.marko': '<p if="true"><font>a</font></p><include template="./b.marko"/>',
      'b.marko': '<font>b</font>',
    };
    expect(await render(files, {}, { transforms: [unwrap] })).toBe('<p>a</p>b');
  });

  it('lets a transform give a located error', () => {
    const refuse = (root, { error }) => {
      throw error('No images.', root.body.at(-1).start);
    };
    expect(errorOf('a\n <img>', { transforms: [refuse] })).toMatchObject({
      reason: 'No images.',
      line: 2,
      column: 2,
    });
  });
});

describe('the cache file', () => {
  const identity = (page) => statSync(`${page}.js`).ino;

  it('is used while it is current, and is replaced whole when it is not', () => {
    const page = project('one');
    reload(page);
    const first = identity(page);
    expect([reload(page), identity(page), createCompiler(page).checkUpToDate()]).toEqual([
      'one',
      first,
      true,
    ]);
    writeFileSync(page, 'two');
    utimesSync(page, 0, 0);
    expect(createCompiler(page).checkUpToDate()).toBe(false);
    expect(reload(page)).toBe('two');
    expect(identity(page)).not.toBe(first);
    expect(readdirSync(dirname(page))).toEqual(['page.marko', 'page.marko.js']);
  });

  it('notices a changed resource, a new tag library and a removed include', () => {
    const page = project({
      'page.marko': '<include resource="a.txt"/><x-a/><include template="./b.marko"/>',
      'a.txt': '1',
      'b.marko': 'b',
    });
    reload(page);
    writeFileSync(beside(page, 'a.txt'), '2');
    expect(reload(page)).toBe('2<x-a></x-a>b');
    writeFileSync(beside(page, 'marko-taglib.json'), '{ "<x-a>": { "template": "./b.marko" } }');
    expect(reload(page)).toBe('2bb');
    rmSync(beside(page, 'marko-taglib.json'));
    reload(page);
    rmSync(beside(page, 'b.marko'));
    expect(() => reload(page)).toThrow(CompileError);
  });

  it('is trusted with assumeUpToDate, and rewritten without checkUpToDate', () => {
    const page = project('one');
    reload(page);
    const first = identity(page);
    reload(page, { checkUpToDate: false });
    expect(identity(page)).not.toBe(first);
    writeFileSync(page, 'two');
    expect(reload(page, { assumeUpToDate: true })).toBe('one');
  });

  it("is not used when it is cut short or is Marko 2's", () => {
    const page = project('one');
    reload(page);
    for (const broken of [
      readFileSync(`${page}.js`, 'utf8').slice(0, 200),
      'function create(__helpers) {}',
    ]) {
      writeFileSync(`${page}.js`, broken);
      expect(reload(page, { assumeUpToDate: true })).toBe('one');
    }
  });

  it('never replaces a file that Viewright did not write', () => {
    const page = project({ 'page.marko': 'one', 'page.marko.js': 'export const mine = true;' });
    expect(reload(page)).toBe('one');
    expect(readFileSync(`${page}.js`, 'utf8')).toBe('export const mine = true;');
    expect(readdirSync(dirname(page))).toEqual(['page.marko', 'page.marko.js']);
  });

  it('is not written without writeToDisk, for includes either', () => {
    const page = project({
      'page.marko': '<include template="./b.marko"/><include template="${\'./c.marko\'}"/>',
      'b.marko': 'b',
      'c.marko': 'c',
    });
    expect(reload(page, { writeToDisk: false })).toBe('bc');
    expect(readdirSync(dirname(page))).toEqual(['b.marko', 'c.marko', 'page.marko']);
  });

  // Permissions do not stop root, so a folder in the file's place makes the write fail.
  it('is done without when it cannot be written', () => {
    const page = project('one');
    mkdirSync(`${page}.js`);
    expect(reload(page)).toBe('one');
    expect(readdirSync(dirname(page))).toEqual(['page.marko', 'page.marko.js']);
  });
});
