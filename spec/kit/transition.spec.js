import fc from 'fast-check';
import { html } from 'lit-html';
import { Transition } from 'viewright';
import { describe, expect, it } from 'vitest';
import { revive, served } from '../hydrate/support.js';
import { captureWarnings, component, el, find, findAll, markup, mount, stage } from '../support/dom.js';

const list = (...childViews) => ({ view: Transition, tagName: 'ul', childViews });
const item = (key) => el('li', { key, content: key });

describe('Transition, where nothing can animate', () => {
  it('shows what a plain element would, and keeps the same elements', () => {
    const keys = fc.shuffledSubarray([...'abcde']);
    const children = fc
      .tuple(keys, keys, fc.boolean())
      .map(([first, second, hasRule]) => [
        hasRule && el('hr'),
        first.map(item),
        'text',
        ...second.map(item),
        el('p'),
      ]);
    const kept = (view, next) => {
      const before = findAll(view, 'ul > *');
      view.show(next);
      return [markup(view), findAll(view, 'ul > *').map((element) => before.indexOf(element))];
    };
    const property = fc.property(children, children, (before, after) => {
      const plain = kept(stage(el('ul', {}, ...before)), el('ul', {}, ...after));
      expect(kept(stage(list(...before)), list(...after))).toEqual(plain);
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });

  it("keeps its owner's refs, and shows lit-html values and instances", () => {
    const Row = component('Row', () => 'row');
    const view = stage(
      list(el('li', { ref: 'plain' }), { view: Row, ref: 'row' }, html`<b>lit</b>`, new Row()),
    );
    expect([view.refs.plain.getNode(), view.refs.row.module()]).toEqual([find(view, 'li'), 'Row']);
    expect(view.getContent()).toBe('rowlitrow');
  });

  it('says at once which have entered and left', () => {
    const log = [];
    const listeners = { onentered: (key) => log.push(`+${key}`), onleft: (key) => log.push(`-${key}`) };
    stage({ ...list(item('a')), ...listeners }).show({ ...list(item('b')), ...listeners });
    expect(log).toEqual(['+b', '-a']);
  });

  it('refuses a name that is no class', () => {
    expect(() => mount({ view: Transition, name: 'a b' })).toThrow('one class name for "name"');
  });

  it('is written by a server and hydrated as a plain element is', () => {
    const warnings = captureWarnings();
    const Row = component('Row', () => 'row', { statics: { tagName: 'li' } });
    const layout = { ...list(item('a'), el('li', { className: 'x' }, el('b')), { view: Row }), appear: true };
    const container = served(layout);
    const sent = findAll(container, '*');
    expect(find(container, 'ul').innerHTML).toBe('<li>a</li><li class="x"><b></b></li><li>row</li>');
    revive(layout, container);
    expect(findAll(container, '*').every((element, index) => element === sent[index])).toBe(true);
    expect(warnings).toEqual([]);
  });
});
