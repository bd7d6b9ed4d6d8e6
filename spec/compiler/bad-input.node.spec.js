// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are templates
import { basename } from 'node:path';
import { describe, expect, it } from 'vitest';
import { errorOf, render } from './support.js';

/** `‸` marks the place that the error must name. */
function expectError(files, reason, options) {
  const entries = Object.entries(typeof files === 'string' ? { 'page.marko': files } : files);
  const [name, marked] = entries.find(([, content]) => content.includes('‸'));
  const lines = marked.slice(0, marked.indexOf('‸')).split('\n');
  const error = errorOf(
    {
      'page.marko': '<x-a/>',
      ...Object.fromEntries(entries),
      [name]: marked.replace('‸', ''),
    },
    options,
  );
  expect(error.reason).toContain(reason);
  expect([basename(error.file), error.line, error.column]).toEqual([
    basename(name),
    lines.length,
    lines.at(-1).length + 1,
  ]);
}

it('gives the file, the line, the column and a frame', () => {
  const error = errorOf('<ul>\r\n\t<li if="a &amp;&amp; * b">x</li>\r\n</ul>');
  expect(error.message).toBe(
    [
      `${error.file}:2:23: Invalid expression: Unexpected token.`,
      '  1 | <ul>',
      '> 2 | \t<li if="a &amp;&amp; * b">x</li>',
      `    | \t${' '.repeat(21)}^`,
      '  3 | </ul>',
    ].join('\n'),
  );
});

it('keeps the frame of a long line short', () => {
  const { frame } = errorOf(`${'x'.repeat(5000)}</p>${'y'.repeat(5000)}`, { strict: true });
  const [line, marker] = frame.split('\n');
  expect(line.length).toBeLessThan(140);
  expect(line.slice(marker.indexOf('^'))).toMatch(/^<\/p>/);
});

it.each([
  ['<div>\n‸<span></div>', '<span> is not closed before </div>'],
  ['a\n‸<div>', '<div> is not closed'],
  ['<div>‸</span></div>', '</span> has no start tag'],
  ['a‸<div class="x>b</div>', 'The tag never ends'],
  ['a‸<div', 'The tag never ends'],
  ['<p>‸</p', 'The tag never ends'],
  ['‸<!-- a', 'The comment is never closed'],
  ['‸<script>a', '<script> is not closed'],
  ['<a title="x"‸y">', 'is not an attribute name'],
])('in strict mode, locates the fault in %j', (files, reason) =>
  expectError(files, reason, { strict: true }),
);

it.each([
  ['<p>‸${a</p>', 'is never closed'],
  ['${a ‸b}', 'Expected "}"'],
  ['${‸}', 'Invalid expression'],
  ['‸{?a}', 'A conditional is written'],
  ['‸{?a;b', 'is never closed'],
  ['‸{% a', 'is never closed'],
  ['{% var ‸class %}', 'Invalid JavaScript'],
  ['a\n‸{% if (a) { %}b', 'brackets of the scriptlets'],
  ['<p if="a +‸"/>', 'It ends too soon'],
  ['<p ‸if/>', 'needs an expression'],
  ['<p>a</p>\n‸<p else>b</p>', 'does not directly follow'],
  ['<if test="a"/>text‸<else/>', 'does not directly follow'],
  ['<if test="a"/><else/>‸<else-if test="b"/>', 'does not directly follow'],
  ['‸<if tset="a"/>', 'needs the attribute "test". It has: tset'],
  ['<if test="a" ‸also="b"/>', 'has no attribute "also"'],
  ['<p for="‸x of list"/>', 'A loop is written'],
  ['<p for="x in list; ‸sep=1"/>', 'The options of a loop'],
  ['<p for="‸i from 0 to 1 step 0"/>', 'step of 0'],
  ['‸<for|x|/>', 'needs the attribute "of"'],
  ['<for‸|x of=a>', 'never closed with "|"'],
  ['<var name="‸a b"/>', 'not a valid variable name'],
  ['‸<var name="a">text</var>', 'takes no body'],
  ['<def function="f(a)"/><invoke function="f" ‸b="1"/>', 'has no parameter "b"'],
  ['<include template="‸./gone.marko"/>', 'Cannot find the template "./gone.marko"'],
  ['<include resource="‸gone.txt"/>', 'Cannot find the resource'],
  ['<require module="‸./gone" var="a"/>', 'Cannot find the module'],
  ["‸import a from './gone.js';", 'Cannot find the module "./gone.js"'],
  ['‸<layout-put into="a"/>', 'inside <layout-use>'],
  ['‸<async-fragment-error/>', 'inside <async-fragment>'],
  ['‸<async-fragment data-provider="a.b"/>', 'needs the attribute "var"'],
  ['‸<cached-fragment/>', 'not supported'],
  ['<a on-click‸("a"/>', 'is never closed'],
  ['<a ‸on-click()/>', 'needs the name of a method'],
  ['<a on-click("a") ‸on-click("b")/>', 'already has a listener'],
  ['static const a = ‸;', 'Invalid statement'],
  ['static const a = 1;\nstatic const ‸a = 2;', 'already been declared'],
  ['class {}\n‸class {}', 'only one class block'],
  ['class { a() { ‸) } }', 'Invalid class block'],
  ['<compiler-options ‸tabs="2"/>', 'has no attribute "tabs"'],
])('locates the fault in %j', expectError);

describe('tag libraries', () => {
  const withTag = (definition, page) => ({
    'marko-taglib.json': JSON.stringify({ '<x-a>': { renderer: './a', ...definition } }),
    'a.js': '',
    'page.marko': page,
  });
  const library = (text) => ({ 'marko-taglib.json': text });

  it.each([
    ['has no attribute "nmae". It takes name', withTag({ '@name': 'string' }, '<x-a ‸nmae="a"/>')],
    ['needs the attribute "name"', withTag({ '@name': { required: true } }, '‸<x-a/>')],
    ['Invalid expression', withTag({ '@n': 'number' }, '<x-a n="1 ‸2"/>')],
    ['must stand inside <x-a>', withTag({ '<b>': {} }, '‸<x-a.b/>')],
    ['has no nested tag "c"', withTag({ '<b>': {} }, '<x-a>‸<x-a.c/></x-a>')],
    ['"transformer", which is not supported', withTag({ transformer: './a' }, '‸<x-a/>')],
    ['Invalid JSON: Unexpected token', library('{\n "a": 1\n ‸"b": 2\n}')],
    ['Invalid JSON', library('‸')],
    ['must be an object', library('‸[]')],
    ['"tag-dir" is not a property', library('{ ‸"tag-dir": "a" }')],
    ['Cannot find the folder', library('{ ‸"tags-dir": "a" }')],
    ['Cannot find the renderer', library('{ "<x-a>": { ‸"renderer": "./a" } }')],
    ['"strng" is not an attribute type', library('{ "<x-a>": { ‸"@a": "strng" } }')],
    [
      'only literals',
      { ...library('{ "tags-dir": "t" }'), 't/x-a/renderer.js': 'exports.tag = { ‸attributes: shared };' },
    ],
    [
      'neither a renderer nor a template',
      { ...library('{ "tags-dir": "t" }'), 't/x-a/marko-tag.json': '‸{}' },
    ],
  ])('says: %s', (reason, files) => expectError(files, reason));
});

describe('limits', () => {
  it.each([
    ['larger than the limit of 8 MiB', 'x'.repeat(8 * 2 ** 20 + 1)],
    ['nested more than 200 deep', '<div>'.repeat(100_000)],
    ['nested more than 20 deep', '{?a;'.repeat(100_000)],
    ['Invalid expression', `\${${'('.repeat(100_000)}}`],
    ['nested too deeply', `<p if="a"/>${'<p else-if="a"/>'.repeat(3000)}`],
    ['nested more than 450 deep', '<b for="x in y" if="x">'.repeat(200) + '</b>'.repeat(200)],
    ['never closed', '${'.repeat(100_000)],
    ['nested too deeply', { 'page.marko': '', 'marko-taglib.json': '['.repeat(100_000) }],
  ])('refuses input: %s', (reason, files) => expect(errorOf(files).reason).toContain(reason));

  it('renders a template at the limit of depth', async () => {
    expect(await render(`${'<b for="x in [1]">'.repeat(200)}${'</b>'.repeat(200)}`)).toBe(
      '<b>'.repeat(200) + '</b>'.repeat(200),
    );
  });

  it.each([
    ['itself, twice', '<include template="./page.marko"/><include template="./page.marko"/>'],
    [
      'a template that includes it',
      { 'page.marko': '<include template="./b.marko"/>', 'b.marko': '<include template="./page.marko"/>' },
    ],
    [
      'itself after waiting',
      '<async-fragment data-provider="Promise.resolve()" var="v"><include template="./page.marko"/></async-fragment>',
    ],
  ])('stops a template that includes %s', (_, files) => expect(render(files)).rejects.toThrow('levels deep'));
});

describe('encodings', () => {
  const files = {
    'page.marko':
      'static const a = `1\n2`;\n<pre title="é\n">\n€ $a 😀\n</pre>\n<x-a/>\n<include template="./b.marko"/><include resource="c.txt"/>',
    'marko-taglib.json': '{\n"<x-a>": "./marko-tag.json"\n}',
    'marko-tag.json': '{\n"template": "./b.marko", "@word": { "default-value": "ü" }\n}',
    'b.marko': '<b>\n  ß$data.word\n</b>\n',
    'c.txt': 'ñ\n',
  };
  const utf16 = (text) => Buffer.from(text, 'utf16le');

  it.each([
    ['a byte-order mark', (text) => `\uFEFF${text}`],
    ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['CR', (text) => text.replaceAll('\n', '\r')],
    ['UTF-16LE', (text) => utf16(`\uFEFF${text}`)],
    ['UTF-16BE', (text) => utf16(`\uFEFF${text}`).swap16()],
    ['UTF-16 and no mark', utf16],
  ])('renders files saved with %s as the clean ones', async (_, save) => {
    const saved = Object.fromEntries(Object.entries(files).map(([name, text]) => [name, save(text)]));
    expect(await render(saved)).toBe('<pre title="é&#10;">\n€ 1\n2 😀\n</pre><b>ßü</b><b>ß</b>ñ\n');
  });

  it.each([
    ['page.marko', 3],
    ['marko-tag.json', 2],
    ['c.txt', 1],
  ])('names the line of %s that is in a legacy code page', (name, line) => {
    const error = errorOf({ ...files, [name]: Buffer.from(files[name].replace('😀', ''), 'latin1') });
    expect([basename(error.file), error.line]).toEqual([name, line]);
    expect(error.reason).toContain('Save it as UTF-8');
  });

  it.each([
    ['UTF-32', [0xff, 0xfe, 0, 0, 65, 0, 0, 0]],
    ['binary', [80, 75, 3, 4, 0, 1]],
  ])('refuses a file that is %s', (kind, bytes) =>
    expect(errorOf({ 'page.marko': Buffer.from(bytes) }).reason).toContain(kind),
  );
});
