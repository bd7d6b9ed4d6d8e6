import { html, nothing } from 'lit-html';
import { ifDefined } from 'lit-html/directives/if-defined.js';
import { unsafeHTML } from 'lit-html/directives/unsafe-html.js';
import { View } from 'viewright';
import { describe, expect, it } from 'vitest';
import { define, el, find, markup, mount, stage, textOf } from '../support/dom.js';

const nodeFor = (keys) => find(stage(el('p', keys)), 'p');

describe('what a layout may be', () => {
  it.each([
    ['a node, div by default', {}, '<div></div>'],
    ['a string', 'a', 'a'],
    ['a number', 0, '0'],
    ['nested arrays', ['a', [el('b'), [['c']]], []], 'a<b></b>c'],
    ['nothing', [null, undefined, true, false, ''], ''],
    ['a lit-html template', html`<b>${1}</b>`, '<b>1</b>'],
    ['a lit-html directive', unsafeHTML('<i>raw</i>'), '<i>raw</i>'],
    ["lit-html's nothing", nothing, ''],
    ['a void element', [el('br'), el('hr'), 'a'], '<br><hr>a'],
    ['a custom element', el('my-card', {}, 'a'), '<my-card>a</my-card>'],
  ])('shows %s', (_, layout, expected) => {
    expect(markup(stage(layout))).toBe(expected);
    expect(markup(stage(el('main', { childViews: layout })))).toBe(`<main>${expected}</main>`);
  });

  it('shows a View instance', () => {
    const child = new (define('Child', { statics: { tagName: 'aside' } }))();
    const view = stage(['a', child]);
    expect(find(view, 'aside')).toBe(child.getNode());
    expect(child.parent).toBe(view);
  });

  it('builds a View for a plain root node', () => {
    const view = mount(el('h1', { id: 'top', content: 'Hello' }));
    expect(view).toBeInstanceOf(View);
    expect(view.getNode().matches('h1#top')).toBe(true);
    expect(textOf(view)).toBe('Hello');
  });

  it('neither changes nor freezes the layout', () => {
    const make = () =>
      el('ul', { className: ['a'], style: { flex: 1 }, ref: 'list' }, [{ key: 1, props: { title: 't' } }], {
        view: View,
        data: { deep: [] },
      });
    const layout = make();
    stage(layout).show(layout);
    expect(layout).toStrictEqual(make());
    expect(
      [layout, layout.style, layout.childViews, layout.childViews[1].data].filter(Object.isFrozen),
    ).toEqual([]);
  });

  it('accepts a frozen node, and the same node in two places', () => {
    const rule = Object.freeze(el('p', { childViews: Object.freeze(['a']) }));
    expect(markup(stage([rule, el('b', {}, rule)]))).toBe('<p>a</p><b><p>a</p></b>');
  });

  it('sees changes to a layout object that is given again', () => {
    const layout = el('p', { title: 'a', style: { color: 'red' }, className: { on: false } }, 'one');
    const view = stage(layout);
    layout.title = 'b';
    layout.style.color = 'blue';
    layout.className.on = true;
    layout.childViews.push('two');
    view.show(layout);
    const node = find(view, 'p');
    expect([node.title, node.style.color, node.className, node.textContent]).toEqual([
      'b',
      'blue',
      'on',
      'onetwo',
    ]);
  });
});

describe('content', () => {
  it.each([
    ['a', 'a'],
    [0, '0'],
    [null, ''],
    [undefined, ''],
    [false, ''],
    [html`<b>a</b>`, '<b>a</b>'],
  ])('shows %j', (content, expected) => {
    expect(markup(nodeFor({ content }))).toBe(expected);
  });

  it('comes before childViews', () => {
    expect(markup(nodeFor({ childViews: el('b'), content: 'a' }))).toBe('a<b></b>');
  });
});

describe('className', () => {
  it.each([
    ['a b', ['a', 'b']],
    [
      ['a', false, null, 'b'],
      ['a', 'b'],
    ],
    [{ a: true, b: false, 'c d': true }, ['a', 'c', 'd']],
    [
      ['a', { b: true }],
      ['a', 'b'],
    ],
    [undefined, []],
  ])('reads %j', (className, expected) => {
    expect([...nodeFor({ className }).classList]).toEqual(expected);
  });
});

describe('style', () => {
  it.each([
    ['color: red', 'color', 'red'],
    [{ fontSize: '2px' }, 'font-size', '2px'],
    [{ 'font-size': '2px' }, 'font-size', '2px'],
    [{ '--myGap': 4 }, '--myGap', '4'],
    [{ opacity: 0 }, 'opacity', '0'],
    [{ lineHeight: 2 }, 'line-height', '2'],
    [{ color: null, top: false, left: undefined }, 'color', ''],
  ])('reads %j', (style, property, expected) => {
    expect(nodeFor({ style }).style.getPropertyValue(property)).toBe(expected);
  });

  it('takes flex as shorthand, beside other styles', () => {
    const node = nodeFor({ flex: 2, style: { color: 'red' } });
    expect([node.style.flexGrow, node.style.color, node.hasAttribute('flex')]).toEqual(['2', 'red', false]);
  });

  it('drops declarations that a later layout leaves out', () => {
    const view = stage(el('p', { style: { color: 'red', top: '1px' } }));
    view.show(el('p', { style: 'top: 2px' }));
    expect([find(view, 'p').style.color, find(view, 'p').style.top]).toEqual(['', '2px']);
  });
});

describe('attributes', () => {
  it.each([
    ['title', 'a', 'a'],
    ['title', '', ''],
    ['tabindex', 0, '0'],
    ['hidden', true, ''],
    ['hidden', false, null],
    ['title', null, null],
    ['title', undefined, null],
    ['aria-expanded', false, 'false'],
    ['aria-expanded', true, 'true'],
    ['aria-label', null, null],
    ['data-open', false, 'false'],
    ['draggable', true, 'true'],
    ['spellcheck', false, 'false'],
    ['contenteditable', false, 'false'],
  ])('writes %s: %j as %j, first and on update', (name, value, expected) => {
    expect(nodeFor({ [name]: value }).getAttribute(name)).toBe(expected);
    const view = stage(el('p', { [name]: 'before' }));
    view.show(el('p', { [name]: value }));
    expect(find(view, 'p').getAttribute(name)).toBe(expected);
  });

  it('keeps the reserved keys off the element', () => {
    expect(
      nodeFor({
        key: 1,
        ref: 'a',
        content: 'a',
        childViews: [],
        props: {},
        onclick() {},
      }).getAttributeNames(),
    ).toEqual([]);
  });

  it('sets props as DOM properties', () => {
    const rows = [1];
    const node = nodeFor({ props: { rows, tabIndex: 3 } });
    expect(node.rows).toBe(rows);
    expect(node.getAttributeNames()).toEqual(['tabindex']);
  });

  it('shows a directive that yields text', () => {
    expect(textOf(nodeFor({ content: ifDefined('a') }))).toBe('a');
  });
});

describe('keys on a view', () => {
  const Card = define('Card', { statics: { tagName: 'article' } });
  const cardFor = (keys) => stage({ view: Card, ref: 'card', ...keys }).refs.card;

  it('puts id, role, aria, data, className and style on its element, and the rest in props', () => {
    const card = cardFor({
      key: 1,
      id: 'a',
      role: 'note',
      'aria-busy': true,
      'data-n': 1,
      className: 'c',
      style: { color: 'red' },
      title: 't',
      value: 2,
    });
    expect(
      card.getNode().matches('article#a.c[role=note][aria-busy=true][data-n="1"][style]:not([title])'),
    ).toBe(true);
    expect(card.props).toEqual({ title: 't', value: 2 });
  });

  it('takes props whose names are otherwise taken', () => {
    const card = cardFor({ props: { online: true, id: 7 } });
    expect(card.props).toEqual({ online: true, id: 7 });
    expect(card.getNode().id).toBe('');
  });

  it("prefers the layout's tagName to the static one", () => {
    expect(cardFor({ tagName: 'li' }).getNode().localName).toBe('li');
  });

  it.each([
    ['View', View],
    ['Container', Card],
  ])('shows the content and childViews of a %s without render', (_, view) => {
    expect(markup(mount({ view, content: 'a', childViews: el('b') }))).toBe('a<b></b>');
  });
});
