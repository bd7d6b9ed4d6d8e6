import { builder, Container } from 'viewright';
import { describe, expect, it, vi } from 'vitest';
import { click, component, el, find, findAll, markup, mount, place, scratch, stage } from '../support/dom.js';

const SVG = 'http://www.w3.org/2000/svg';

describe.each([
  ['an element', { tagName: 'p' }],
  ['a view', { view: Container, tagName: 'p' }],
])('on %s', (_, kind) => {
  it('a class that other code added stays as the layout’s come and go', () => {
    const view = stage({ ...kind, className: 'a b' });
    find(view, 'p').classList.add('theirs');
    for (const [keys, shown] of [
      [{ className: 'b c' }, 'b c theirs'],
      [{}, 'theirs'],
      [{ className: 'a' }, 'a theirs'],
    ]) {
      view.show({ ...kind, ...keys });
      expect(find(view, 'p').className).toBe(shown);
    }
  });

  it('a style that was set directly stays while the layout changes others', () => {
    const view = stage({ ...kind, style: { color: 'red', top: '1px' } });
    Object.assign(find(view, 'p').style, { color: 'green', left: '2px' });
    view.show({ ...kind, style: { color: 'red', top: '3px' } });
    const { color, left, top } = find(view, 'p').style;
    expect([color, left, top]).toEqual(['green', '2px', '3px']);
  });

  it.each([
    ['stays', true],
    ['goes with its last row', false],
  ])('a row that was dragged to another list is not doubled, if its list %s', (_, showsEmpty) => {
    const list = (id, keys) =>
      (showsEmpty || !!keys) &&
      el(
        'div',
        { id },
        [...keys].map((key) => ({ ...kind, key, content: key })),
      );
    const view = stage([list('a', 'p'), list('b', 'qr')]);
    find(view, '#b').prepend(find(view, '#a p'));
    view.show([list('a', ''), list('b', 'pqr')]);
    expect(find(view, '#b').textContent).toBe('pqr');
  });
});

it('stops a view’s window listeners while it is off the page', () => {
  const heard = vi.fn();
  const child = builder.build({ childViews: { 'onclick.window': heard } });
  const parent = mount({ view: Container }).add(child);
  parent.removeChild(child);
  click(document.body);
  expect(heard).not.toHaveBeenCalled();
  parent.add(child);
  click(document.body);
  expect(heard).toHaveBeenCalledOnce();
});

describe('a root whose tag could be HTML', () => {
  const built = (heard) =>
    builder.build(el('a', { onclick: heard }, el('title'), { view: Container, tagName: 'rect' }));

  it.each([
    ['placed', (view) => place(view, scratch().appendChild(document.createElementNS(SVG, 'svg')))],
    ['added', (view) => mount({ tagName: 'svg' }).add(view)],
    ['written', (view) => stage(el('svg', {}, view))],
  ])('is SVG when it is %s in an svg', (_, put) => {
    const heard = vi.fn();
    const view = built(heard);
    put(view);
    expect(findAll(document.body, 'svg *').map((node) => node.namespaceURI)).toEqual([SVG, SVG, SVG]);
    click(view);
    expect(heard).toHaveBeenCalledOnce();
  });
});

describe('a select', () => {
  const options = (values) => [...values].map((content) => el('option', { content }));

  it('finds its value when a view inside it renders by itself, or is added', () => {
    const Group = component('Group', ({ props }) => options(props.values ?? ''), {
      statics: { tagName: 'optgroup' },
    });
    const view = stage(el('select', { value: 'b', ref: 'menu' }, { view: Group, ref: 'group' }));
    view.refs.group.setProps({ values: 'abc' }).refresh();
    expect(find(view, 'select').value).toBe('b');
    view.refs.group.setProps({ values: 'xy' }).refresh();
    view.refs.group.add(builder.build(options('b')[0]));
    expect(find(view, 'select').value).toBe('b');
  });
});

describe('a custom element', () => {
  it('gets an object as a property alone, and a number as both', () => {
    const value = { id: 1 };
    const view = stage(el('x-picker', { value: 7 }));
    expect([markup(view), find(view, 'x-picker').value]).toEqual(['<x-picker value="7"></x-picker>', 7]);
    view.show(el('x-picker', { value }));
    expect([markup(view), find(view, 'x-picker').value]).toEqual(['<x-picker></x-picker>', value]);
  });

  it('has its slots filled by views, where a view’s own slots leave no attribute', () => {
    const child = { view: Container, slot: 'footer' };
    const Panel = component('Panel', (panel) => panel.slot('footer'));
    expect(markup(stage(el('x-card', {}, child)))).toBe('<x-card><div slot="footer"></div></x-card>');
    expect(markup(stage({ view: Panel, childViews: child }))).toBe('<div><div></div></div>');
  });
});

it('gives a meta its content, as a node, a root or a host', () => {
  const Meta = component('Meta', (view) => void view.setHost({ content: 'c' }), {
    statics: { tagName: 'meta' },
  });
  expect(markup(stage([el('meta', { content: 'a' }), { view: Meta }]))).toBe(
    '<meta content="a"><meta content="c">',
  );
  expect(mount(el('meta', { content: 'b' })).getNode().outerHTML).toBe('<meta content="b">');
});

it.each([
  ['translate', 'no', 'yes'],
  ['autocomplete', 'off', 'on'],
  ['autocorrect', 'off', 'on'],
  ['autocapitalize', 'off', 'on'],
  ['writingsuggestions', 'false', 'true'],
])('spells false and true for %s as "%s" and "%s"', (name, ...words) => {
  const spelt = (value) => find(stage(el('input', { [name]: value })), 'input').getAttribute(name);
  expect([spelt(false), spelt(true)]).toEqual(words);
});
