// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are templates
import { walk } from 'viewright/compiler';
import { load } from 'viewright/template';
import { describe, expect, it } from 'vitest';
import { errorOf, expectSameAsMarko, project, render, warningsOf } from './support.js';

const asView = (markup) => `class { go() {} }\n${markup}`;

describe('<attr>', () => {
  const files = {
    'marko-taglib.json': {
      '<x-r>': {
        renderer: './r.js',
        '@title': 'string',
        '@n': 'integer',
        '@*': 'string',
        '@tabs <tab>[]': { '@title': 'string' },
      },
      '<x-s>': { renderer: './r.js', '@title': { type: 'string', required: true } },
      '<x-t>': { template: './t.marko' },
    },
    'r.js':
      'exports.renderer = (i, out) => out.write(JSON.stringify([i.title, i.n, i["*"], i.tabs?.[0].title]));',
    't.marko': '[${data.title}|$!{data.title}]',
  };

  it.each([
    '<a><attr name="title">\n  a\n  b\n</attr>c</a>',
    '<a>\n <attr name="title">\n  a ${data.x}\n <if test="1">\n b\n c\n</if>\n</attr>\n c</a>',
    '<a><attr name="title">it\'s "a" &amp; b</attr>c</a>',
    '<pre><attr name="title">\n  a\n  b\n</attr>c</pre>',
    '<compiler-options whitespace="preserve"/><a><attr name="title">\n  a\n</attr>c</a>',
    '<a><attr name="title">\n<if test="false">a</if>\n</attr>c</a>',
    '<x-r><attr name="title" value="a&amp;<$data.x"/><attr name="n" value="1 + 2"/></x-r>',
    '<x-r>\n <attr name="title">\n a "b" $data.x\n</attr>\n <attr name="foo-bar">c</attr>\n</x-r>',
    '<x-r><x-r.tab><attr name="title">a</attr></x-r.tab></x-r>',
    '<x-s><attr name="title">a</attr></x-s>',
    '<x-t><attr name="title">a $data.x</attr></x-t>',
    '<include template="./t.marko"><attr name="title">a $data.x</attr></include>',
    '<layout-use template="./t.marko"><attr name="title">a</attr></layout-use>',
    '<def function="f(a)">[$a]</def><invoke function="f"><attr name="a">b</attr></invoke>',
  ])('renders %j as Marko 2 does', (page) =>
    expectSameAsMarko({ ...files, 'page.marko': page }, { x: '<"&\n>' }),
  );

  it.each([
    ['<x-s title="a"><attr name="title" value="b"/></x-s>', 'already has the attribute "title"'],
    ['<x-s title="a"><attr name="b">c</attr></x-s>', 'has no attribute "b"'],
  ])('refuses %j', (page, reason) =>
    expect(errorOf({ ...files, 'page.marko': page }).reason).toContain(reason),
  );

  it('gives a tag the same string in a layout', () => {
    const page = project({
      'marko-taglib.json': { '<x-t>': { template: './t.marko' } },
      't.marko': '${data.title}',
      'page.marko': '<x-t><attr name="title">\n a $data.x\n</attr></x-t>',
    });
    expect(JSON.stringify(load(page).layout({ x: '<' }))).toContain('"a &lt;"');
  });
});

describe('the transformer of "*"', () => {
  const attributes = { 'w-bind': 'custom', 'w-on*': { pattern: true } };
  const site = (page, everyTag = { attributes, transformer: './widgets.js' }) => ({
    'node_modules/widgets/marko-taglib.json': { tags: { '*': everyTag } },
    'marko-taglib.json': {
      '<x-a>': { template: './a.marko' },
      '<x-b>': { template: './a.marko', '@n': 'string' },
    },
    'a.marko': '',
    'page.marko': page,
  });

  it.each([
    '<div w-bind/>',
    '<div w-onclick="go"/>',
    '<x-a w-bind/>',
    '<x-b w-bind/>',
    '<for w-bind each="a in b"/>',
    '<include w-bind template="./a.marko"/>',
  ])('is named for %j', (page) => {
    const error = errorOf(site(page));
    expect(error.reason).toMatch(
      /"w-\w+" needs the transformer "\.\/widgets\.js" of .*widgets.marko-taglib\.json/,
    );
    expect(error.column).toBe(page.indexOf('w-') + 1);
  });

  it('is named when it is given as an object', () => {
    const everyTag = { attributes, transformer: { path: './t.js', priority: 1 } };
    expect(errorOf(site('<div w-bind/>', everyTag)).reason).toContain('"./t.js"');
  });

  it('leaves other templates alone', () => expect(warningsOf(site('<div w-other/>'))).toEqual([]));

  it('gets a warning when it declares no attributes', () => {
    expect(warningsOf(site('<div/>', { transformer: './t.js' }))[0].reason).toContain('"./t.js"');
  });

  it('may be replaced by a transform', async () => {
    const rename = (root) =>
      walk(root, (node) => {
        for (const attribute of node.attributes ?? []) attribute.name = `data-${attribute.name}`;
      });
    expect(await render(site('<div w-bind/>'), {}, { transforms: [rename] })).toBe('<div data-w-bind></div>');
  });
});

describe('text that was meant as an expression', () => {
  it.each([
    ['<input disabled=state.off>', 'disabled="${state.off}"'],
    ['<input checked="input.on">', 'checked="${input.on}"'],
    ['<input readonly=!state.on>', 'readonly="${!state.on}"'],
    ['<input required={state.on}>', 'required="${state.on}"'],
    ['<input checked=isChosen/>', 'checked="${isChosen}"'],
    ['<p hidden="false"/>', 'hidden="${false}"'],
    ['<input value=state.text>', 'value="${state.text}"'],
    ['<my-box open=this.isOpen />', 'open="${this.isOpen}"'],
  ])('shows the spelling for %j', (markup, spelling) => {
    const column = markup.indexOf(' ') + 2;
    const reason = expect.stringContaining(spelling);
    expect(warningsOf(asView(markup))).toMatchObject([{ line: 2, column, reason }]);
    expect(warningsOf(markup)).toMatchObject([{ line: 1, column, reason }]);
  });

  it.each([
    '<input disabled checked="" readonly=READONLY required="true">',
    '<input disabled=${data.off} checked="${data.on}" name="data.name">',
    '<p hidden=until-found class=wide />',
    '<my-box open="left"/>',
    '<a href=data.json />',
  ])('says nothing of %j', (markup) => expect(warningsOf(markup)).toEqual([]));
});

it.each([
  ['on-click="go"', 'on-click("go")'],
  ['on-keydown.enter="go"', 'on-keydown.enter("go")'],
  ['on-itemPicked="this.go(1)"', 'on-itemPicked("go", 1)'],
  ['on-click="${() => 1}"', 'on-click(() => 1)'],
  ['onClick="go(event)"', 'on-click("go")'],
  ['onclick="a(); b()"', 'on-click("method")'],
])('advises a listener in place of %s', (attribute, advice) => {
  expect(errorOf(asView(`<a ${attribute}/>`)).reason).toContain(`Write ${advice}.`);
});
