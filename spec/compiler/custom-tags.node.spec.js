// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are templates
import { describe, expect, it } from 'vitest';
import { expectSameAsMarko, render } from './support.js';

/** Writes its input as JSON with sorted keys, and each body as the HTML that it gives. */
const SHOW = `
function plain(value, out) {
  if (Array.isArray(value)) return value.map((item) => plain(item, out));
  if (typeof value === 'function') return out.captureString(() => value(out));
  if (!value || typeof value !== 'object') return value;
  const names = Object.keys(value).filter((name) => name !== 'invokeBody').sort();
  return Object.fromEntries(names.map((name) => [name, plain(value[name], out)]));
}
exports.render = (input, out) => out.write(JSON.stringify(plain(input, out)));
`;
const says = (text) => `exports.render = (input, out) => out.write('${text}');`;
const tag = (definition, page, renderer = SHOW) => ({
  'marko-taglib.json': { '<x-a>': { renderer: './show', ...definition } },
  'show.js': renderer,
  'page.marko': page,
});
const TABS = {
  '@tabs <tab>[]': { '@title': 'string' },
  '@header <head>': { '@class': 'string', '<icon>': { '@name': 'string' } },
};
const data = { n: 2, list: ['a', 'b'], more: { a: 'base', b: 'base' } };

describe('as in Marko 2', () => {
  it.each(
    Object.entries({
      'the long form': {
        ...tag({}, '<x-a my-name="n$data.n"/>'),
        'marko-taglib.json': {
          tags: { 'x-a': { renderer: './show.js', attributes: { 'my-name': { type: 'string' } } } },
        },
      },
      'comments in JSON': {
        ...tag({}, '<x-a/>'),
        'marko-taglib.json': '{ // tags\n"<x-a>": { /* one */ "renderer": "./show" } }',
      },
      'a tag file': {
        'marko-taglib.json': { '<x-a>': './a/marko-tag.json' },
        'a/marko-tag.json': { renderer: './show', '@a': 'number' },
        'a/show.js': SHOW,
        'page.marko': '<x-a a="1"/>',
      },
      'attribute types': tag(
        {
          '@s': 'string',
          '@e': 'expression',
          '@i': 'integer',
          '@f': 'float',
          '@o': 'object',
          '@l': 'array',
          '@c': 'identifier',
          '@b': 'boolean',
          '@t': 'boolean',
        },
        '<x-a s="1" e="data.n gt 1" i="3" f="1.5" o="{a: 1}" l="[1]" c="$x" b="false" t/><x-a s="$data.n" i="${data.n}" b="yes" e=""/>',
      ),
      'attribute settings': tag(
        {
          '@a': { 'target-property': 'z' },
          '@b-c': { 'preserve-name': true },
          '@d': { 'default-value': { k: [1] } },
          '@e': { ignore: true },
          '@f': { 'allow-expressions': true },
          '@p-*': { pattern: true },
        },
        '<x-a a="1" b-c="2" e="3" f="$data.n" p-q="4"/>',
      ),
      'a wildcard': tag({ '@a': 'string', '@*': 'string' }, '<x-a a="1" data-b="2" key="k"/><x-a a="1"/>'),
      'a wildcard with settings': tag(
        { '@*': { type: 'expression', 'target-property': 'rest', 'remove-dashes': true } },
        '<x-a b-c="1"/>',
      ),
      'no attributes declared': tag({}, '<x-a b-c="1"/>'),
      'attributes for every tag': {
        ...tag({}, '<x-a a="1" all="2"/>'),
        'marko-taglib.json': { '@all': 'number', '<x-a>': { renderer: './show', '@a': 'string' } },
      },
      'a body': tag({}, '<x-a for="x in data.list">\n  <b>$x</b>\n</x-a><x-a>\n</x-a><x-a></x-a>'),
      'a whole input': tag({ '@a': 'string' }, '<x-a c-input="data.more"/><x-a attrs="data.more" a="own"/>'),
      'preserved whitespace': tag(
        { 'preserve-whitespace': true, 'escape-xml-body': false },
        '<x-a>\n a  &lt; b</x-a>',
      ),
      'body variables': tag(
        { vars: ['a', { 'name-from-attribute': 'as' }] },
        '<x-a as="b">$a$b</x-a>',
        'module.exports = (input, out) => input.renderBody(out, 1, 2);',
      ),
      'a body function': tag(
        { 'body-function': 'each(a)', 'import-var': { n: 'data.n' } },
        '<x-a>[$a]</x-a>',
        'exports.renderer = (input) => input.each(input.n);',
      ),
      'nested and repeated tags': tag(
        TABS,
        '<x-a>\n <x-a.head class="h"><x-a.head.icon name="i"/></x-a.head>\n <x-a.tab for="x in data.list" title="$x">Tab $x</x-a.tab>\n <x-a.tab if="false"/></x-a><x-a tabs="data.list"/>',
      ),
      'nested tags of a tag inside its like': tag(
        TABS,
        '<x-a><x-a.tab title="1"><x-a><x-a.tab title="2"/></x-a></x-a.tab></x-a>',
      ),
      'a template': {
        'marko-taglib.json': { '<x-a>': { template: './a.marko' } },
        'a.marko': '$data.myName: $data.body',
        'page.marko': '<x-a my-name="n"><b>$data.n</b></x-a>',
      },
      'a template attribute': {
        ...tag(
          { '@t': 'template' },
          '<x-a t="./a.marko"/>',
          'exports.render = (input, out) => input.t.render({}, out);',
        ),
        'a.marko': 'A',
      },
      'folders of tags': {
        'marko-taglib.json': { 'tags-dir': ['./tags', { path: './more', prefix: 'y-' }] },
        'tags/x-a/renderer.js': SHOW,
        'tags/x-b/renderer.js': `exports.tag = { '@n': 'number', attributes: { m: 'number' } };\n${SHOW}`,
        'tags/x-c/template.marko': 'C$data.aB',
        'tags/x-d/index.js': SHOW,
        'tags/x-d/marko-tag.json': { '@n': 'boolean' },
        'tags/README.md': 'Not a tag',
        'more/e/renderer.js': says('E'),
        'page.marko': '<x-a a-b="1"/><x-b n="1" m="2"/><x-c a-b="1"/><x-d n/><y-e/><x-unknown a="1"/>',
      },
      'libraries up the folders, in packages and imported': {
        'page.marko': '<include template="./deep/er/inner.marko"/>',
        'deep/er/inner.marko': '<x-a/><x-b/><x-c/><x-d/>',
        'marko-taglib.json': {
          '<x-a>': { renderer: './a' },
          'taglib-imports': ['./other/marko-taglib.json'],
        },
        'a.js': says('A'),
        'node_modules/b/marko-taglib.json': { '<x-b>': { renderer: './b' } },
        'node_modules/b/b.js': says('B'),
        'deep/node_modules/@scope/c/marko-taglib.json': { '<x-c>': { renderer: './c' } },
        'deep/node_modules/@scope/c/c.js': says('C'),
        'other/marko-taglib.json': { '<x-d>': { renderer: './d' } },
        'other/d.js': says('D'),
      },
      'a renderer that writes later': tag(
        {},
        'a<x-a/>c',
        "exports.render = (input, out) => { const later = out.beginAsync(); setImmediate(() => later.end('b')); };",
      ),
    }),
  )('supports %s', (_, files) => expectSameAsMarko(files, data));
});

it('runs ES module renderers, and reads the definition that they export', async () => {
  const files = {
    'package.json': { type: 'module' },
    'marko-taglib.json': { 'tags-dir': './tags' },
    'tags/x-a/renderer.js':
      "export const tag = { '@n': 'number' };\nexport function render({ n }, out) { out.write(n + 1); }",
    'tags/x-b/renderer.mjs': "export default (input, out) => out.write('b');",
    'page.marko': '<x-a n="1"/><x-b/>',
  };
  expect(await render(files)).toBe('2b');
});

it('lets a CommonJS renderer require its template, which uses the tag again', async () => {
  const files = {
    'marko-taglib.json': { 'tags-dir': './tags' },
    'tags/x-a/renderer.js':
      "const template = require('./template.marko');\nexports.renderer = (input, out) => template.render(input, out);",
    'tags/x-a/template.marko': '$data.n<x-a if="data.n" n="${data.n - 1}"/>',
    'page.marko': '<x-a n="${2}"/>',
  };
  expect(await render(files)).toBe('210');
});

it("gives a tag's template renderBody, which may wait", async () => {
  const files = {
    'marko-taglib.json': { '<x-a>': { template: './a.marko' } },
    'a.marko': '(<invoke function="data.renderBody(out)"/>)',
    'page.marko': '<x-a><async-fragment data-provider="data.late" var="v">$v</async-fragment></x-a>',
  };
  expect(await render(files, { late: Promise.resolve('x') })).toBe('(x)');
});

it('adds nested tags to a list from the data without changing that list', async () => {
  const list = [1];
  expect(await render(tag(TABS, '<x-a tabs="data.list"><x-a.tab/></x-a>'), { list })).toBe('{"tabs":[1,{}]}');
  expect(list).toEqual([1]);
});

describe('a template in a folder of tags', () => {
  const site = (page, files, library) => ({
    'marko-taglib.json': { ...library, 'tags-dir': './tags' },
    'page.marko': page,
    ...files,
  });

  it.each(['my-tag.marko', 'my-tag.marko.html', 'my-tag/index.marko', 'my-tag/index.marko.html'])(
    'is the tag when it is %s',
    async (name) => {
      const files = { [`tags/${name}`]: '<b>$data.firstName $data.body</b>' };
      expect(await render(site('<my-tag first-name="a">b</my-tag>', files))).toBe('<b>a b</b>');
    },
  );

  it('takes its definition from the marko-tag.json beside index.marko', async () => {
    const files = { 'tags/x-a/index.marko': '$data.n', 'tags/x-a/marko-tag.json': { '@n': 'integer' } };
    expect(await render(site('<x-a n="1 + 1"/>', files))).toBe('2');
  });

  it('gives way to a folder, a definition and an element of its name', async () => {
    const files = {
      'tags/x-a.marko': 'file',
      'tags/x-a/template.marko': 'folder',
      'tags/x-b.marko': '$data.n',
      'tags/header.marko': '<header>a</header>',
    };
    const library = { '<x-b>': { template: './tags/x-b.marko', '@n': 'integer' } };
    expect(await render(site('<x-a/><x-b n="1 + 1"/><header/>', files, library))).toBe(
      'folder2<header></header>',
    );
  });
});
