import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { createWriter, defineRenderer, helpers, load, render, stream, Template } from 'viewright/template';
import { describe, expect, it, vi } from 'vitest';
import { renderWithMarko } from '../compiler/support.js';
import { temporaryFolders } from '../support/temporary-folders.js';
import { deferred, writeFiles } from './support.js';

const newFolder = temporaryFolders();
const compile = (source, options) => load('page.marko', source, options);
const pathOf = (source, others) =>
  join(writeFiles(newFolder(), { 'page.marko': source, ...others }), 'page.marko');
const hello = () => compile('Hello $data.name');
const name = { name: 'Ada' };
const fragment = (more = '', body = '$x') =>
  `<async-fragment data-provider="data.x" var="x" ${more}>${body}</async-fragment>`;

describe('a template', () => {
  it('renders to a string, a promise and a callback', async () => {
    const callback = vi.fn();
    const out = hello().render(name, callback);
    expect(callback.mock.calls).toEqual([[null, 'Hello Ada', out]]);
    expect([hello().renderSync(name), await hello().render(name)]).toEqual(['Hello Ada', 'Hello Ada']);
    expect(hello().renderSync()).toBe('Hello ');
    expect(hello()).toBeInstanceOf(Template);
  });

  it('ends a stream, and leaves a writer open', async () => {
    const [first, second] = [new PassThrough(), new PassThrough()];
    hello().render(name, first);
    hello().render(name, createWriter(second)).end('!');
    expect([await text(first), await text(second)]).toEqual(['Hello Ada', 'Hello Ada!']);
  });

  it('gives what it throws to its caller, its promise, its callback or its stream', async () => {
    const broken = compile('$data.user.name');
    expect(() => broken.renderSync()).toThrow(TypeError);
    expect(() => broken.render({}, new PassThrough())).toThrow(TypeError);
    await expect(broken.render()).rejects.toThrow(TypeError);
    await expect(text(broken.stream())).rejects.toThrow(TypeError);
    await expect(text(broken.webStream())).rejects.toThrow(TypeError);
    expect(await new Promise((resolve) => broken.render({}, resolve))).toBeInstanceOf(TypeError);
  });

  it('refuses a target that cannot be written to', () => {
    expect(() => hello().render(name, 'out.html')).toThrow('a callback, a writable stream or a writer');
  });

  it('throws from renderSync only for data that has to be waited for', () => {
    const template = compile(`${fragment('name="stock"')}<async-fragments/>`);
    expect(template.renderSync({ x: (done) => done(null, 1) })).toBe('1');
    expect(() => template.renderSync({ x: deferred() })).toThrow(/"stock".*renderSync/);
    expect(() => template.renderSync({ x: (done) => done(new Error('No')) })).toThrow('No');
  });

  it('shares $global with includes, and leaves the data as it was', () => {
    const path = pathOf('<include template="./part.marko"/>', { 'part.marko': '$out.global.lang' });
    const data = Object.freeze({ $global: { lang: 'fr' } });
    expect(load(path, { writeToDisk: false }).renderSync(data)).toBe('fr');
    expect(existsSync(`${path}.js`)).toBe(false);
  });

  it('buffers unless told not to', () => {
    const chunksWith = (options) => {
      const chunks = [];
      compile('<for each="n in [1, 2]">$n</for>', options).render(
        {},
        { write: (chunk) => chunks.push(chunk) },
      );
      return chunks;
    };
    expect([chunksWith(), chunksWith({ buffer: false })]).toEqual([['12'], ['1', '2']]);
  });

  it('is refused when it includes itself without end, also through a fragment', async () => {
    const again = '<include template="./page.marko" template-data="data"/>';
    expect(() => load(pathOf(again)).renderSync()).toThrow('Does it include itself?');
    await expect(load(pathOf(fragment('', again))).render({ x: Promise.resolve() })).rejects.toThrow('400');
  });
});

it('fails the render when an async renderer rejects', async () => {
  const source =
    'static const Late = async (input, out) => { out.beginAsync(); throw new Error("No"); };\n<Late/>';
  await expect(compile(source).render()).rejects.toThrow('No');
});

it('renders and streams by path', async () => {
  const path = pathOf('Hello $data.name');
  expect([await render(path, name), await text(stream(path, name))]).toEqual(['Hello Ada', 'Hello Ada']);
  expect(load(load(path))).toBe(load(path));
  expect(() => load()).toThrow('path');
});

it("offers Marko 2's helpers", () => {
  expect([helpers.x('<'), helpers.xa('"'), helpers.a('id', 1), helpers.e([])]).toEqual([
    '&lt;',
    '&quot;',
    ' id="1"',
    true,
  ]);
});

it('makes a tag of defineRenderer, which also renders by itself', async () => {
  const greeting = defineRenderer({ template: hello(), getTemplateData: ({ who }) => ({ name: who }) });
  const out = createWriter();
  greeting({ who: 'A' }, out);
  greeting.renderer({ who: 'B' }, out);
  expect(out.getOutput()).toBe('Hello AHello B');
  expect(greeting.render({ who: 'C' }).html).toBe('Hello C');
  const slow = defineRenderer({ template: compile(fragment()) });
  const result = await new Promise((resolve) =>
    slow.render({ x: Promise.resolve(1) }, (_, done) => resolve(done)),
  );
  expect(String(result)).toBe('1');
  expect(() => defineRenderer({})).toThrow('"template" or a "renderer"');
});

describe('an async fragment', () => {
  const soon = (value) => (done) => void setImmediate(done, null, value);
  const failing = (done) => void setImmediate(done, new Error('No'));

  it.each([
    ['plain data', fragment(), { x: '<' }],
    ['a callback', fragment(), { x: soon('a') }],
    ['a promise', fragment(), { x: Promise.resolve('a') }],
    ['a returned value', fragment(), { x: () => 'a' }],
    ['a returned promise', fragment(), { x: async () => 'a' }],
    ['a callback called twice', fragment(), { x: (done) => void [done(null, 1), done(null, 2)] }],
    [
      'arguments',
      fragment('arg="{a: 1}" arg-user-id="7"'),
      { x: (args, done) => done(null, args.a + args['user-id']) },
    ],
    [
      'a method',
      fragment('method="get"'),
      {
        x: {
          n: 3,
          get(done) {
            done(null, this.n);
          },
        },
      },
    ],
    [
      'a scope',
      fragment('scope="data"'),
      {
        n: 4,
        x(done) {
          done(null, this.n);
        },
      },
    ],
    ['an error message', fragment('error-message="Sorry"'), { x: failing }],
    [
      'an error branch',
      fragment('', '<async-fragment-error><b>Sorry</b></async-fragment-error>'),
      { x: failing },
    ],
    [
      'a timeout branch',
      fragment('timeout="1"', '<async-fragment-timeout>Slow</async-fragment-timeout>'),
      { x() {} },
    ],
    ['an error branch on a timeout', fragment('timeout="1" error-message="Sorry"'), { x() {} }],
    ['nesting', `a${fragment('', `b${fragment()}c`)}d${fragment()}e`, { x: soon('x') }],
  ])('renders as in Marko 2 with %s', async (_, source, data) => {
    const quiet = vi.spyOn(console, 'error').mockImplementation(() => {});
    const theirs = await renderWithMarko({ 'page.marko': source }, data);
    quiet.mockRestore();
    expect(await compile(source).render(data)).toBe(theirs);
  });

  it('fails the render when its body throws later', async () => {
    await expect(compile(fragment('', '$x.a.b')).render({ x: soon({}) })).rejects.toThrow(TypeError);
  });

  it('tells listeners of its progress, and of an error that a branch hid', async () => {
    const events = [];
    const out = createWriter();
    for (const name of ['Begin', 'BeforeRender', 'Error', 'Finish']) {
      out.on(`asyncFragment${name}`, (info) => events.push(info.error?.message ?? name));
    }
    compile(fragment('error-message="Sorry"')).render({ x: failing }, out);
    await new Promise((resolve) => out.end().on('finish', resolve));
    expect(events).toEqual(['Begin', 'BeforeRender', 'No', 'Finish']);
  });

  it('says so when client-reorder has nowhere to write', async () => {
    await expect(compile(fragment('client-reorder')).render({ x: soon(1) })).rejects.toThrow(
      '<async-fragments/>',
    );
  });

  it('is still written when show-after names no fragment', async () => {
    const template = compile(`${fragment('client-reorder show-after="none"')}<async-fragments/>`);
    expect(await template.render({ x: soon('Here') })).toContain('Here');
  });

  it('handles thousands of siblings that finish in reverse', async () => {
    const rows = Array.from({ length: 5000 }, deferred);
    const page = text(
      compile(
        '<for each="row in data"><async-fragment data-provider="row" var="x">$x,</async-fragment></for>',
      ).stream(rows),
    );
    await new Promise(setImmediate);
    for (let index = rows.length; index--; ) rows[index].resolve(index);
    expect(await page).toBe(`${[...rows.keys()]},`);
  });
});
