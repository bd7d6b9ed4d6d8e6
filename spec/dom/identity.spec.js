import { html } from 'lit-html';
import { describe, expect, it } from 'vitest';
import { define, el, expectSame, find, findAll, markup, stage, textOf } from '../support/dom.js';

const Child = define('Child');

describe('a node keeps its element', () => {
  /** The varying part sits between a field and a view, two levels down. */
  const around = (part) =>
    el('form', {}, el('p', {}, el('input'), part, { view: Child, ref: 'child', className: 'child' }));
  const landmarks = (view) => [...findAll(view, 'form, p, input, .child'), view.refs.child];

  it.each([
    ['appears', false, el('b')],
    ['changes tag', el('b'), el('i')],
    ['turns into text', el('b'), 'text'],
    ['turns into an array', el('b'), [el('b'), el('i')]],
    ['turns into a view', el('b'), { view: Child }],
    ['turns into a template', 'text', html`<b></b>`],
    ['gains an attribute', el('b'), el('b', { title: 'a' })],
    ['gains a listener', el('b'), el('b', { onclick() {} })],
    ['gains children', el('b'), el('b', {}, el('i'))],
    ['grows, unkeyed', [el('b')], [el('b'), el('b')]],
  ])('when a sibling %s, and back', (_, first, second) => {
    const view = stage(around(first));
    const before = landmarks(view);
    for (const part of [second, first]) {
      view.show(around(part));
      expectSame(landmarks(view), before);
      expect(markup(view)).toBe(markup(stage(around(part))));
    }
  });

  it.each([
    [{ title: 'a' }],
    [{ onclick() {} }],
    [{ style: { color: 'red' } }],
    [{ className: 'a' }],
    [{ content: 'a' }],
    [{ ref: 'a' }],
    [{ props: { answer: 1 } }],
    [{ childViews: [el('i')] }],
  ])('when it gains and loses %o', (keys) => {
    const view = stage(el('p', {}, el('b')));
    const before = findAll(view, 'p, b');
    for (const next of [keys, {}]) {
      view.show(el('p', {}, el('b', next)));
      expectSame(findAll(view, 'p, b'), before);
    }
    expect(markup(view)).toBe('<p><b></b></p>');
  });

  it('when its keys come in another order, or its default tag is spelled out', () => {
    const view = stage({ id: 'a', title: 'b' });
    const before = find(view, '#a');
    view.show({ title: 'c', tagName: 'div', id: 'd' });
    expect(find(view, '#d[title=c]')).toBe(before);
  });

  it('when an only child gains a sibling and becomes an array', () => {
    const view = stage({ childViews: el('input') });
    const before = find(view, 'input');
    view.show({ childViews: [el('input'), el('b')] });
    expect(find(view, 'input')).toBe(before);
  });

  it('while its unkeyed array grows and shrinks', () => {
    const items = (length) => el('ul', {}, ...Array.from({ length }, (_, content) => el('li', { content })));
    const view = stage(items(1));
    for (const length of [2, 11, 12, 13, 40, 13, 12, 11, 1]) {
      const before = findAll(view, 'li').slice(0, length);
      view.show(items(length));
      expectSame(findAll(view, 'li').slice(0, before.length), before);
      expect(findAll(view, 'li')).toHaveLength(length);
    }
  });

  it('after thousands of other shapes have been rendered', () => {
    const view = stage(el('p', { content: 'a' }));
    const before = find(view, 'p');
    const other = stage(null);
    for (let shape = 0; shape < 3000; shape++) other.show(el(`x-${shape}`));
    view.show(el('p', { content: 'b' }));
    expect(find(view, 'p')).toBe(before);
    expect(textOf(view)).toBe('b');
  });
});

describe('a node gets a new element', () => {
  it.each([
    ['key', el('b', { key: 1 }), el('b', { key: 2 })],
    ['key, in an array', [el('b', { key: 1 })], [el('b', { key: 2 })]],
    ['tag under the same key', [el('b', { key: 1 })], [el('i', { key: 1 })]],
    ['view', { view: Child }, { view: define('Other') }],
    ["view's tag", { view: Child }, { view: Child, tagName: 'b' }],
  ])('when it changes %s', (_, first, second) => {
    const view = stage(el('p', { childViews: first }));
    const before = find(view, 'p > *');
    view.show(el('p', { childViews: second }));
    expect(before.isConnected).toBe(false);
    expect(findAll(view, 'p > *')).toHaveLength(1);
  });
});

describe('an unchanged layout', () => {
  it('writes nothing to the DOM', () => {
    const layout = () =>
      el(
        'p',
        { title: 'a', className: { a: true }, style: { top: 0 }, onclick() {} },
        'a',
        [el('b', { key: 1 })],
        { view: Child, className: ['b'], childViews: el('i') },
      );
    const view = stage(layout());
    const observer = new MutationObserver(() => {});
    observer.observe(view.getNode(), {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
    view.show(layout());
    expect(observer.takeRecords()).toEqual([]);
  });
});

describe('nodes of one shape', () => {
  it('never share values', () => {
    const card = (name) => el('p', { title: name, className: name }, el('b', { content: name }));
    stage(card('first')).show(card('first'));
    expect(markup(stage(card('second')))).not.toContain('first');
  });
});
