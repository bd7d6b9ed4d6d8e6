import { describe, expect, it } from 'vitest';
import { component, el, expectSame, find, findAll, markup, stage, textOf } from '../support/dom.js';

const Row = component('Row', ({ props }) => props.label, { statics: { tagName: 'li' } });

function countNodes(node) {
  return [...node.childNodes].reduce((count, child) => count + countNodes(child), 1);
}

describe.each([
  ['elements', (key) => el('li', { key, content: key })],
  ['views', (key) => ({ view: Row, key, label: key })],
])('a keyed list of %s', (_, row) => {
  const list = (keys) => el('ul', { childViews: [...keys].map(row) });

  it.each(['edcba', 'bcdea', 'eabcd', 'adcbe', 'xaybzcde', 'bd', 'dxb', 'xyz', ''])(
    'goes from abcde to "%s" with its elements',
    (keys) => {
      const view = stage(list('abcde'));
      const before = new Map(findAll(view, 'li').map((item) => [item.textContent, item]));
      view.show(list(keys));
      expect(textOf(view)).toBe(keys);
      for (const [key, item] of before) expect(findAll(view, 'li').indexOf(item)).toBe(keys.indexOf(key));
    },
  );

  it.each([
    ['cde', 0],
    ['xabycde', 0],
    ['bcdea', 1],
    ['eabcd', 1],
    ['adcbe', 2],
  ])('reaches "%s" with %i moves', (keys, moves) => {
    const view = stage(list('abcde'));
    const before = findAll(view, 'li');
    const observer = new MutationObserver(() => {});
    observer.observe(find(view, 'ul'), { childList: true });
    view.show(list(keys));
    const inserted = observer.takeRecords().flatMap((record) => [...record.addedNodes]);
    expect(inserted.filter((node) => before.includes(node))).toHaveLength(moves);
  });

  it('leaves no node behind for a removed row', () => {
    const view = stage(list('a'));
    const before = countNodes(view.getNode());
    for (const keys of ['abcde', 'dxb', '', 'xyz', 'a']) view.show(list(keys));
    expect(countNodes(view.getNode())).toBe(before);
  });

  it('is right again after a duplicate key', () => {
    const view = stage(list('ab'));
    const before = findAll(view, 'li');
    expect(() => view.show(list('bab'))).toThrow(/"b"/);
    view.show(list('ba'));
    expectSame(findAll(view, 'li'), before.reverse());
  });
});

describe('keys', () => {
  it('are scoped to their array', () => {
    expect(markup(stage([[el('a', { key: 1 })], [el('b', { key: 1 })]]))).toBe('<a></a><b></b>');
  });

  it('may be falsy, and are not confused with positions or with each other', () => {
    const items = [0, '0', '', 1].map((key) => el('b', { key }));
    const view = stage([...items, el('i')]);
    const before = findAll(view, 'b');
    view.show([el('b'), ...items.toReversed()]);
    expectSame(findAll(view, 'b').slice(1), before.reverse());
  });

  it('mix with unkeyed siblings, which keep their places', () => {
    const layout = (keys) => [el('header'), ...keys.map((key) => el('p', { key })), 'text', el('footer')];
    const view = stage(layout([1, 2]));
    const [header, one, two, footer] = findAll(view, '*');
    view.show(layout([2, 1]));
    expectSame(findAll(view, '*'), [header, two, one, footer]);
    view.show(layout([1]));
    expectSame(findAll(view, '*'), [header, one, footer]);
  });
});
