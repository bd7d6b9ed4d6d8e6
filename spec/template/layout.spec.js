import * as core from 'viewright';
import { Container, flush } from 'viewright';
import { defineRenderer, load } from 'viewright/template';
import { describe, expect, it, vi } from 'vitest';
import { providedModules } from '../../lib/compiler/loader.js';
import {
  click,
  component,
  define,
  expectSame,
  find,
  findAll,
  markup,
  mount,
  nextTask,
  reported,
  textOf,
} from '../support/dom.js';
import { deferred } from './support.js';

// Node would give a loaded template the built core, where the specs run its source.
providedModules.set('viewright', core);

const compile = (source) => load('page.marko', source);

/** A view that shows the template, and renders it again for `show(data)`. */
function showing(source, data = {}, members = {}) {
  const template = compile(source);
  const Page = define('Page', {
    ...members,
    render() {
      this.setLayout(template.layout(this.props.data));
    },
    show(next) {
      this.setProps({ data: next });
      flush();
    },
  });
  return mount({ view: Page, data });
}

/** Makes each of `tags` a capitalised tag, by way of a global that the template reads as it loads. */
function withTags(tags, source) {
  vi.stubGlobal('tags', tags);
  return `static const { ${Object.keys(tags)} } = globalThis.tags;\n${source}`;
}

describe('the DOM of a layout', () => {
  it.each([
    ['whitespace', '<p>\n  a  <b>b</b> <i>c</i>\n</p>\n<pre>\n\n x\n</pre>'],
    ['entities', '<p title="&copy; &amp;copy; ?a&copy=1">&lt;b&gt; &nbsp;&#x1F600; &amp;amp; $data.text</p>'],
    [
      'attributes',
      `<a class="x {?data.yes;y}" hidden id="$data.none" aria-busy="$data.no" data-a="$data.yes" lang="\${0}"></a>`,
    ],
    ['names that layouts use', '<meta content="a" view="b" props="c" flex="d"><input value="e" checked>'],
    [
      'attrs',
      `<p attrs="{ class: 'a', view: 'Button', content: 'b', title: data.text, hidden: false }"></p>`,
    ],
    ['values', `\${0} \${false} \${null} \${[1, 2]} \${({ tagName: 'b' })}`],
    ['raw HTML', `<p>$!{'<b>a</b> &amp; b'}</p><![CDATA[<i>c</i>]]>`],
    ['style and textarea', `<style>a > b { content: "&amp;" }</style><textarea>&lt;$data.text</textarea>`],
    ['rows in a table', '<table><thead></thead><tr for="n in [1, 2]"><td>$n</td></tr></table>'],
    ['loops', '<for each="n in [1, 2]" separator=", " status-var="s">$n<b if="s.isLast()">!</b></for>'],
    ['a table with no rows', '<table><tr if="data.no"><td></td></tr></table>'],
    ['body-only-if', '<a body-only-if="data.yes">a</a><a body-only-if="data.no">b</a>'],
    ['macros', `<def function="em(x)"><em>$x</em></def>\${em(data.text)}<invoke function="em" x="b"/>`],
    ['a dynamic tag', `<html-element tag-name="h\${2}">a</html-element>`],
  ])('is that of the parsed HTML for %s', (_, source) => {
    const data = { text: '<b>&amp;"', yes: true, no: false };
    const parsed = document.createElement('div');
    parsed.innerHTML = compile(source).renderSync(data);
    const built = document.createElement('div');
    built.append(...showing(source, data).getNode().cloneNode(true).childNodes);
    const tree = (node) =>
      [...node.children].map((child) => [
        child.localName,
        Object.fromEntries([...child.attributes].map(({ name, value }) => [name, value])),
        child.textContent,
        tree(child),
      ]);
    expect([built.textContent, tree(built)]).toEqual([parsed.textContent, tree(parsed)]);
  });

  it('holds comments, and SVG in its namespace', () => {
    const page = showing(`<html-comment>a $data.b</html-comment><svg>$!{'<circle/>'}<g></g></svg>`, {
      b: '-->',
    });
    expect(page.getNode().innerHTML).toContain('<!--a --&gt;-->');
    expect(findAll(page, 'circle, g').map((node) => node instanceof SVGElement)).toEqual([true, true]);
  });

  it('never takes a listener from attrs', () => {
    expect(() => showing('<p attrs="data"></p>', { onclick: 'destroy' })).toThrow(/cannot use "Onclick"/);
  });
});

describe('an update', () => {
  it.each([
    '<input if="data.on">',
    '<if test="data.on"><input><input></if><else>none</else>',
    '<input for="n in (data.on ? [1, 2] : [])">',
    `$!{data.on ? '<input>' : ''}`,
    `<invoke function="data.on && data.more(out)"/>`,
  ])('keeps the sibling after %s', (before) => {
    const more = (out) => out.write('<hr>');
    const page = showing(`<form>${before}<input id="kept"></form>`);
    const kept = find(page, '#kept');
    for (const on of [true, false]) {
      page.show({ on, more });
      expect(find(page, '#kept')).toBe(kept);
    }
  });

  it('gives each branch its own element', () => {
    const page = showing('<input if="data.on" name="a"><input else name="b">');
    find(page, 'input').value = 'typed';
    page.show({ on: true });
    expect(find(page, 'input').value).toBe('');
  });

  it.each([
    '<p for="n in data.list" key="$n">$n</p>',
    '<for|n| of=data.list><p if="n" key="$n">$n</p></for>',
    '<for|n| of=data.list><p key="$n">$n</p> <p>$n</p></for>',
    '<for|n| of=data.list><p key="$n">$n</p><p key="$n">$n</p></for>',
  ])('moves keyed elements in %s', (source) => {
    const page = showing(source, { list: [1, 2, 3] });
    const before = findAll(page, 'p');
    page.show({ list: [3, 1] });
    expectSame(
      findAll(page, 'p'),
      ['3', '1'].flatMap((n) => before.filter((p) => p.textContent === n)),
    );
  });

  it('keeps raw HTML that has not changed', () => {
    const page = showing('$!{data.html}', { html: '<b>a</b>' });
    const bold = find(page, 'b');
    page.show({ html: '<b>a</b>' });
    expect(find(page, 'b')).toBe(bold);
  });

  it('leaves a fixed value to the user, and puts back one from an expression', () => {
    const page = showing('<input value="a"><input value="$data.text">', { text: '' });
    for (const input of findAll(page, 'input')) input.value = 'typed';
    page.show({ text: '' });
    expect(findAll(page, 'input').map(({ value }) => value)).toEqual(['typed', '']);
  });
});

describe('listeners and refs', () => {
  it('belong to the owner, also in a macro', () => {
    const pick = vi.fn();
    const page = showing(
      `<def function="go(n)"><a ref="link" on-click.prevent("pick", n)>go</a></def>\${go(7)}`,
      {},
      { pick },
    );
    click(page.refs.link.getNode());
    expect(pick.mock.calls).toEqual([[7, expect.objectContaining({ defaultPrevented: true })]]);
    expect(pick.mock.contexts[0]).toBe(page);
  });

  it('work on a view, whose body fills its slots', () => {
    const Card = component('Card', (card) => [card.slot('title'), card.props.online, card.slot()]);
    const done = vi.fn();
    const source =
      '<Card ref="card" class="c" aria-label="l" data-row-id="7" online="!" on-done("done", 1)>body<b slot="title">t</b></Card>';
    const page = showing(withTags({ Card }, source), {}, { done });
    page.refs.card.invoke('done', 2);
    expect(done.mock.calls).toEqual([[1, 2]]);
    expect(markup(page)).toBe('<div class="c" aria-label="l" data-row-id="7"><b>t</b>!body</div>');
  });

  it("work on a template's tag and in its body", () => {
    const Panel = compile('<section><invoke function="data.renderBody(out)"/></section>');
    const note = vi.fn();
    const source = '<Panel on-click("note", "tag")><a on-click("note", "body")>a</a></Panel>';
    click(find(showing(withTags({ Panel }, source), {}, { note }), 'section a'));
    expect(note.mock.calls.map(([where]) => where)).toEqual(['body', 'tag']);
  });
});

it('fills the placeholders of layout-use, and the body of an include, with listeners intact', () => {
  const frame = compile(
    '<header><layout-placeholder name="top">none</layout-placeholder></header><layout-placeholder name="end">end</layout-placeholder>',
  );
  const card = compile('<p>$data.body</p>');
  const go = vi.fn();
  const source = `<layout-use template="\${data.frame}"><layout-put into="top">
    <include template="\${data.card}"><a on-click("go")>a</a></include>
  </layout-put></layout-use>`;
  const page = showing(source, { frame, card }, { go });
  click(find(page, 'a'));
  expect([markup(page), go.mock.calls.length]).toEqual(['<header><p><a>a</a></p></header>end', 1]);
});

describe('a string renderer', () => {
  const Box = (input, out) => {
    out.write('<section>');
    input.renderBody?.(out);
    out.write('</section>');
  };

  it('gets its body as HTML', () => {
    const page = showing(withTags({ Box }, '<Box><a class="a" title="$data.t">$data.t<br></a></Box>'), {
      t: '<"',
    });
    expect(find(page, 'section > a.a').title + textOf(page)).toBe('<"<"');
  });

  it.each([
    ['<Box>\n<p><a on-click("go")>a</a></p></Box>', /page.marko:3:7: .*on-click.*string renderer/],
    ['<Box on-click("go")/>', /page.marko:2:1: <Box> is a string renderer/],
    ['<Slow/>', /page.marko:2:1: <Slow>.*beginAsync/],
  ])('cannot express %j', (source, message) => {
    const Slow = (_input, out) => out.beginAsync();
    expect(() => compile(withTags({ Box, Slow }, source)).layout()).toThrow(message);
  });

  it.each([
    ['<a href="$data.x"/>', 'javascript:go()', 'javascript: URL'],
    ['<img attrs="data.x"/>', { onerror: 'go()' }, '"onerror"'],
    ['<iframe attrs="data.x"/>', { srcdoc: '<img>' }, '"srcdoc"'],
    ['<base href="$data.x"/>', '/elsewhere/', '<base>'],
    ['<html-element tag-name="$data.x">go()</html-element>', 'SCRIPT', '<SCRIPT>'],
    ['<select><style>$data.x</style></select>', '<input>', '<style>'],
  ])('is no way round the rules for %s', (source, x, message) => {
    expect(() => compile(withTags({ Box }, `<Box>${source}</Box>`)).layout({ x })).toThrow(message);
  });

  it.each([
    ['<svg><style>$data.x</style></svg>', '/*<img>*/'],
    ['<html-element tag-name="$data.tag">$data.x</html-element>', '/*</style><img>*/'],
  ])('keeps the text of %s text', (source, x) => {
    const page = showing(withTags({ Box }, `<Box>${source}</Box>`), { x, tag: 'style' });
    expect([findAll(page, 'img').length, find(page, 'style').textContent]).toEqual([
      0,
      expect.stringContaining('<img>'),
    ]);
  });

  it('gets data that imitates a lit-html value as text', () => {
    const forged = JSON.parse('{ "_$litType$": 1, "strings": { "0": "<b></b>", "length": 1, "raw": 1 } }');
    const page = showing(withTags({ Box }, '<Box>$data.forged</Box>'), { forged });
    expect(markup(page)).toBe('<section>[object Object]</section>');
  });

  it('puts its own HTML in a document', () => {
    const row = defineRenderer({ template: compile('<tr><td>$data.n</td></tr>') });
    const body = document.createElement('tbody');
    const middle = row.render({ n: 2 }).appendTo(body).getNode();
    row.render({ n: 1 }).prependTo(body);
    row.render({ n: 4 }).insertAfter(middle);
    row.render({ n: 3 }).replace(middle);
    expect([body.rows.length, body.textContent]).toEqual([3, '134']);
  });
});

it.each([
  ['<p>\n <script>go()</script></p>', /page.marko:2:2: .*<script>/],
  ['<a onclick="go()">a</a>', /page.marko:1:4: .*on-click/],
  ['<!doctype html>', /page.marko:1:1: /],
  ['<p c-escape-xml="false"><![CDATA[<b>]]></p>', /page.marko:1:\d+: /],
])('renders %j to HTML, but not to a layout', (source, message) => {
  expect(compile(source).renderSync()).not.toBe('');
  expect(() => compile(source).layout()).toThrow(message);
});

describe('an async fragment', () => {
  const source = `<async-fragment data-provider="data.find" var="user" arg-id="$data.id" timeout="$data.timeout"
    placeholder="…" error-message="Failed" timeout-message="Slow"><a on-click("pick", user)>$user</a></async-fragment>`;

  it.each([
    ['data', {}],
    ['a promise', Promise.resolve({})],
  ])('shows its error branch if its body throws, for %s', async (_kind, user) => {
    const page = showing(
      '<async-fragment data-provider="data.user" var="user" error-message="Failed">a $user.pet.name</async-fragment>',
      { user },
    );
    await expect.poll(() => textOf(page)).toBe('Failed');
  });

  it('shows its placeholder and then its body, and loads again only for new arguments', async () => {
    const find = vi.fn((args, done) => done(null, `user ${args.id}`));
    const pick = vi.fn();
    const page = showing(source, { find, id: 1 }, { pick });
    expect(textOf(page)).toBe('…');
    await nextTask();
    page.show({ find, id: 1 });
    click(page.getNode().querySelector('a'));
    expect([find.mock.calls.length, pick.mock.calls[0][0]]).toEqual([1, 'user 1']);
    page.show({ find, id: 2 });
    await expect.poll(() => textOf(page)).toBe('user 2');
  });

  it('shows its error and timeout branches', async () => {
    const failed = showing(source, { find: () => Promise.reject(new Error('No')) });
    const slow = showing(source, { find: deferred(), timeout: 1 });
    await expect.poll(() => [textOf(failed), textOf(slow)]).toEqual(['Failed', 'Slow']);
  });

  it('reports an error that it has no branch for', async () => {
    showing('<async-fragment data-provider="data.x" var="x" timeout-message="Slow"/>', {
      x: () => Promise.reject(new Error('No')),
    });
    await nextTask();
    expect(reported().map(({ message }) => message)).toEqual(['No']);
  });
});

describe('a single-file view', () => {
  const source = `static const STEP = 2;
class {
  static tagName = 'section';
  state = { count: 0 };
  #unit = 'kg';
  more(step) { this.update((state) => { state.count += step; }); }
}
<def function="unit()">\${this.#unit}</def>
<button on-click("more", STEP)>\${input.label} \${state.count}\${unit()}</button>\${this.slot()}`;

  it('is a Container named after its file, with input, state and this in scope', () => {
    const Scale = load('kitchen-scale.marko', source);
    const scale = mount({ view: Scale, label: 'Flour', childViews: { tagName: 'hr' } });
    click(find(scale, 'button'));
    flush();
    expect(scale).toBeInstanceOf(Container);
    expect([scale.module(), scale.getNode().localName]).toEqual(['KitchenScale', 'section']);
    expect(markup(scale)).toBe('<button>Flour 2kg</button><hr>');
  });

  it.each([
    ['class {}\n<script>go()</script>', /page.marko:2:1: .*<script>/],
    ['class {\n  render() {}\n}\n<p/>', /page.marko:2:3: .*render/],
  ])('fails to compile %j', (bad, message) => {
    expect(() => compile(bad)).toThrow(message);
  });

  let fields = 0;

  /** What its owner hears of one native `change`, with a listener of that name. */
  function heardFrom(members, listener, key = 'onchange') {
    const Field = load(`field-${fields++}.marko`, `class {\n${members}\n}\n<input on-change(${listener})/>`);
    const heard = [];
    const field = mount({
      view: Field,
      [key]: (what) => heard.push(what instanceof Event ? 'native' : what),
    });
    find(field, 'input').dispatchEvent(new Event('change', { bubbles: true }));
    return heard;
  }

  it.each([
    ["edit() { this.emit('change', 'mine'); }", '"edit"'],
    ['edit = () => this.invoke(`change`, "mine");', '"edit"'],
    ["edit() { this.fire(this.props.isLive ? 'input' : 'change', 'mine'); }", '"edit"'],
    ["edit() { const self = this; ['mine'].forEach(function (x) { self.emit('change', x); }); }", '"edit"'],
    ["edit = this.emit.bind(this, 'change', 'mine');", '"edit"'],
    ['', '"emit", "change", "mine"'],
    ['', "() => this.emit('change', 'mine')"],
  ])('hides the DOM event whose name it emits: %s %s', (members, listener) => {
    expect(heardFrom(members, listener)).toEqual(['mine']);
  });

  it.each([
    "edit() { /* this.emit('change') */ }",
    "edit() { this.props.bus?.emit('change'); }",
    "edit() { this.emit('edited'); this.emit(['any', 'name'].join('-')); }",
  ])('leaves other DOM events to be heard: %s', (members) => {
    expect(heardFrom(members, '"edit"')).toEqual(['native']);
  });

  it('still gives the DOM event to a listener with a DOM modifier', () => {
    const members = "edit() { this.emit('change', 'mine'); }";
    expect(heardFrom(members, '"edit"', 'onchange.capture')).toEqual(['native']);
  });

  it('says why it gives no HTML as a tag', () => {
    const Scale = load('scale.marko', source);
    expect(() => compile(withTags({ Scale }, '<Scale/>')).renderSync()).toThrow('<Scale> is a view');
  });
});
