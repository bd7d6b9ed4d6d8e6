import { html } from 'lit-html';
import { AsyncDirective, directive } from 'lit-html/async-directive.js';
import { describe, expect, it, vi } from 'vitest';
import { click, component, define, el, find, findAll, markup, stage } from '../support/dom.js';

const HTML = 'http://www.w3.org/1999/xhtml';
const SVG = 'http://www.w3.org/2000/svg';
const MATHML = 'http://www.w3.org/1998/Math/MathML';
const XLINK = 'http://www.w3.org/1999/xlink';
const Label = component('Label', ({ props }) => props.value);
const namespaces = (view) => findAll(view, '*').map((node) => node.namespaceURI);

describe('nestings that the HTML parser would rearrange', () => {
  it.each([
    ['table', 'tr'],
    ['table', 'div'],
    ['tr', 'td'],
    ['p', 'div'],
    ['p', 'p'],
    ['a', 'a'],
    ['form', 'form'],
    ['button', 'button'],
    ['select', 'div'],
    ['li', 'li'],
    ['h1', 'h2'],
    ['div', 'td'],
    ['div', 'body'],
  ])('%s > %s is built as written, with each binding on its own node', (outer, inner) => {
    const heard = vi.fn();
    const layout = (text) =>
      el(
        outer,
        { title: 'outer' },
        el(inner, { title: text, content: text }),
        el('b', { title: 'last', onclick: heard }),
      );
    const view = stage(layout('one'));
    view.show(layout('two'));
    expect(markup(view)).toBe(
      `<${outer} title="outer"><${inner} title="two">two</${inner}><b title="last"></b></${outer}>`,
    );
    click(find(view, inner));
    click(find(view, 'b'));
    expect(heard).toHaveBeenCalledOnce();
  });
});

describe.each(['textarea', 'title', 'style', 'option', 'noscript', 'pre'])(
  'dynamic text in %s',
  (tagName) => {
    const text = `\n/* </${tagName}> &amp; */`;

    it.each([
      ['content', (value) => el(tagName, { content: value })],
      ['childViews', (value) => el(tagName, {}, value, '')],
      ["a view's layout", (value) => ({ view: Label, tagName, value })],
    ])('shows as %s', (_, layout) => {
      const view = stage([layout('a{}'), el('b', { title: 'after' })]);
      const node = find(view, tagName);
      expect(node.textContent).toBe('a{}');
      view.show([layout(text), el('b', { title: 'after' })]);
      expect(node.textContent).toBe(text);
      expect(find(view, 'b').title).toBe('after');
    });
  },
);

describe('namespaces', () => {
  it('follow where a node stands, also when it arrives later', () => {
    const view = stage([el('a'), el('svg', {}, el('a'), null, [])]);
    view.show([el('a'), el('svg', {}, el('a'), el('title'), [el('circle', { key: 1 })])]);
    expect(namespaces(view)).toEqual([HTML, SVG, SVG, SVG, SVG]);
  });

  it('return to HTML inside foreignObject', () => {
    expect(namespaces(stage(el('svg', {}, el('foreignObject', {}, el('p')))))).toEqual([SVG, SVG, HTML]);
  });

  it('cover MathML', () => {
    expect(namespaces(stage(el('math', {}, el('mi', { content: 'x' }))))).toEqual([MATHML, MATHML]);
  });

  it('reach a view whose element is an SVG shape, and its layout', () => {
    const Marker = component('Marker', () => el('circle'), { statics: { tagName: 'g' } });
    const view = stage(el('svg', {}, { view: Marker, className: 'pin', style: { opacity: 0 } }));
    expect(namespaces(view)).toEqual([SVG, SVG, SVG]);
    expect(find(view, 'g').getAttribute('class')).toBe('pin');
  });

  it('are those of the place where a slot is shown', () => {
    const Chart = component('Chart', (chart) => el('svg', {}, chart.slot()));
    expect(namespaces(stage({ view: Chart, childViews: el('a') }))).toEqual([HTML, SVG, SVG]);
  });

  it('reach a view added by hand', () => {
    const view = stage({ view: define('Chart', { statics: { tagName: 'svg' } }), ref: 'chart' });
    view.refs.chart.add(new (define('Dot', { statics: { tagName: 'circle' } }))()).refresh();
    expect(namespaces(view)).toEqual([SVG, SVG]);
  });

  it('keep the letter case of SVG names', () => {
    expect(markup(stage(el('svg', { viewBox: '0 0 1 1' }, el('linearGradient'))))).toBe(
      '<svg viewBox="0 0 1 1"><linearGradient></linearGradient></svg>',
    );
  });

  it('hold xlink:href as it is set, changed and removed', () => {
    const view = stage(null);
    for (const href of ['#a', '#b', null]) {
      view.show(el('svg', {}, el('use', { 'xlink:href': href })));
      expect(find(view, 'use').getAttributeNS(XLINK, 'href')).toBe(href);
    }
  });
});

describe('lit-html values', () => {
  it('update in place', () => {
    const bold = (text) => el('p', { content: html`<b>${text}</b>` });
    const view = stage(bold('a'));
    const before = find(view, 'b');
    view.show(bold('b'));
    expect(find(view, 'b')).toBe(before);
    expect(before.textContent).toBe('b');
  });

  it('are told when they leave the layout or their view is destroyed', () => {
    const gone = [];
    const watch = directive(
      class extends AsyncDirective {
        render(name) {
          this.name = name;
          return name;
        }
        disconnected() {
          gone.push(this.name);
        }
      },
    );
    const rows = (...keys) => keys.map((key) => el('p', { key, content: watch(key) }));
    const view = stage(rows('a', 'b'));
    view.show(rows('b'));
    expect(gone).toEqual(['a']);
    view.destroy();
    expect(gone).toEqual(['a', 'b']);
  });
});
