// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are templates
import { createRequire } from 'node:module';
import fc from 'fast-check';
import { compile, getLastModified } from 'viewright/compiler';
import { load } from 'viewright/template';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { errorOf, expectSameAsMarko, markoProject, project, render, warningsOf } from './support.js';

const marko = createRequire(import.meta.url)('marko');
const quiet = { onWarning() {} };
const asView = (markup) => `class {}\n${markup}`;
afterEach(() => vi.restoreAllMocks());

/** `‸` marks the place of the first warning. */
const UNPAIRED = [
  ['<div>‸<span>a</div>', '<span> is not closed before </div>'],
  ['<div>a</div>‸</div>', '</div> has no start tag'],
  ['a‸</br>b', 'line break'],
  ['a‸</p>b', '</p> has no start tag'],
  ['a‸<div>b', '<div> is not closed'],
  ['<b>‸<i>a</b>b</i>', '<i> is not closed'],
  ['<p>a<h1>b</h1>‸</p>', '</p> has no start tag'],
  ['<div>a‸</div\n<p>b</p>c', 'has no ">"'],
  ['<p>a‸</b<i>b</p>', 'has no ">"'],
  ['<p>a‸</p', 'never ends'],
  ['<p>a‸</p b', 'has no ">"'],
  ['<p>a‸</', 'never ends'],
  ['a‸<div', 'never ends'],
  ['a‸<!-- <b>', 'never closed'],
  ['a‸<![CDATA[b<', 'never ends'],
  ['a‸<?b', 'never ends'],
  ['‸<script>a<b', '<script> is not closed'],
  ['‸<button>a<button>b</button>', '<button> is not closed before <button>'],
  ['‸<DIV>a</div><b>c', '<DIV> is not closed'],
  ['<a title="x"‸y">b</a>', 'not an attribute name'],
  ['<a ‸{{b}}>c</a>', 'not an attribute name'],
  ['<‸a@b.c>d</a@b.c>', 'not a tag name'],
  ['<ul>‸<for each="i in [1, 2]"><li>$i</ul>b', '<for> is not closed'],
];
const HARMLESS = [
  ['<a b="1" ‸b="2">c</a>', 'written twice'],
  ['<input>‸</input>', 'takes no end tag'],
  ['a<br>‸</br>b', 'line break'],
];

describe.each([...UNPAIRED, ...HARMLESS])('%j', (marked, reason) => {
  const markup = marked.replace('‸', '');

  it('renders as in Marko 2, with a located warning', async () => {
    await expectSameAsMarko(markup, {}, quiet);
    const [warning] = warningsOf(markup);
    expect(warning).toMatchObject({ line: 1, column: marked.indexOf('‸') + 1 });
    expect(warning.reason).toContain(reason);
  });

  it('is an error when strict', () => expect(errorOf(markup, { strict: true }).line).toBe(1));
});

it.each(UNPAIRED)('refuses %j in a single-file view', (marked) => {
  expect(errorOf(asView(marked.replace('‸', ''))).line).toBe(2);
});

it.each(HARMLESS)('only warns of %j in a single-file view', (marked) => {
  expect(warningsOf(asView(marked.replace('‸', '')))).toHaveLength(1);
});

it.each(['class {}\n<p><br></br></p>', '<p><br></br></p>\nclass {}'])(
  'has one break in the view %j',
  (view) => {
    expect(compile(view, project(''), quiet).match(/'br'/g)).toHaveLength(1);
  },
);

it('refuses an open element that would make text of a class block', () => {
  expect(errorOf('<div>\nclass { go() {} }').reason).toBe('<div> is not closed.');
});

it.each([
  ['a<div class="x>b</div>', 'a'],
  ['a<div class=x ', 'a'],
  ['a <3 b', 'a &lt;3 b'],
])('reads %j as a browser does, where Marko 2 crashes', async (markup, html) => {
  expect(await render(markup, {}, quiet)).toBe(html);
  expect(warningsOf(markup)).toHaveLength(1);
});

it.each([
  ['<DIV>a<BR>b</div>c', '<DIV>a<BR>b</DIV>c'],
  ['<dl><dt>a<dd>b</dl>', '<dl><dt>a</dt><dd>b</dd></dl>'],
  ['<p>a < b {?1<2;c}', '<p>a &lt; b c</p>'],
])('reads the tidy %j as HTML says, with no warning', async (markup, html) => {
  expect(await render(markup, {}, { strict: true })).toBe(html);
});

it('compiles an untidy file with more <BR> tags than tags may nest', async () => {
  expect(await render(`<b>${'<BR>'.repeat(300)}`, {}, quiet)).toBe(`<b>${'<BR>'.repeat(300)}</b>`);
});

describe('warnings', () => {
  it('are printed once for each compilation', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const page = project('a\r\n<b>');
    load(page).renderSync();
    load(page).renderSync();
    await getLastModified(page);
    expect(warn.mock.calls).toEqual([[expect.stringContaining('page.marko:2:1: <b> is not closed.')]]);
  });

  it('go to onWarning instead, also those of an included template', async () => {
    const warn = vi.spyOn(console, 'warn');
    const onWarning = vi.fn();
    await render({ 'page.marko': '<include template="./b.marko"/>', 'b.marko': '<b>' }, {}, { onWarning });
    expect(onWarning.mock.calls).toMatchObject([[{ file: expect.stringMatching(/b\.marko$/), line: 1 }]]);
    expect(warn).not.toHaveBeenCalled();
  });

  it('come before an error that the untidiness causes', () => {
    const onWarning = vi.fn();
    expect(errorOf('<b if="a">x<b else>y</b>', { onWarning }).reason).toContain('does not directly follow');
    expect(onWarning).toHaveBeenCalledOnce();
  });

  it('stop after 100', () => {
    const warnings = warningsOf('</b>'.repeat(20_000));
    expect(warnings).toHaveLength(101);
    expect(warnings[100].reason).toContain('first 100');
  });

  it('are not hidden from a strict load by a cache file', () => {
    const page = project('<b>');
    load(page, quiet);
    expect(() => load(page, { strict: true })).toThrow('<b> is not closed');
  });
});

// For a longer search: SEED=7 RUNS=20000 npx vitest run untidy --testTimeout 0
it('renders random untidy markup as Marko 2 does', () => {
  const name = fc.constantFrom(
    ...`div span b p h1 ul li dl dt dd table thead tbody tr th td select option optgroup button textarea input br hr
    pre head body DIV P LI`.split(/\s+/),
  );
  const attributes = fc.constantFrom(
    '',
    '',
    '',
    ' a',
    ' a="1" a=2',
    ' a="1"b"',
    ' if="data.n"',
    ' for="i in [1, 2]"',
  );
  const token = fc.oneof(
    fc.tuple(name, attributes, fc.constantFrom('>', '>', '>', '/>')).map((parts) => `<${parts.join('')}`),
    fc
      .tuple(name, fc.constantFrom('>', '>', '>', ' >', ' x>', '\n<b>', '<b>'))
      .map((parts) => `</${parts.join('')}`),
    fc.constantFrom(
      'a',
      ' ',
      '\n  ',
      'a < b',
      '>',
      '&amp;',
      '${data.n}',
      '<!-- c -->',
      '</>',
      '<script>a<b</script>',
    ),
  );
  const ending = fc.constantFrom('', '', '', '</div', '<div', '<!-- a', '<', '</', '<script>a');
  const markup = fc
    .tuple(fc.array(token, { maxLength: 12 }), ending)
    .map(([tokens, end]) => `${tokens.join('')}${end}`);
  const page = markoProject('');
  const isUntidy = (source) => {
    try {
      compile(
        asView(source.replaceAll('<script>', '<style>').replaceAll('</script>', '</style>')),
        page,
        quiet,
      );
      return false;
    } catch ({ reason }) {
      return /not closed|no start tag|never|has no ">"|line break|attribute name/.test(reason);
    }
  };
  let count = 0;
  fc.assert(
    fc.property(markup.filter(isUntidy), (source) => {
      const onWarning = vi.fn();
      const expected = marko
        .load(`${page}${count++}.marko`, source, { writeToDisk: false })
        .renderSync({ n: 1 });
      expect(load(page, source, { onWarning }).renderSync({ n: 1 })).toBe(expected);
      expect(onWarning).toHaveBeenCalled();
    }),
    { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 200) },
  );
});
