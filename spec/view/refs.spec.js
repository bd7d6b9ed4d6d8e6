import { View } from 'viewright';
import { describe, expect, it, vi } from 'vitest';
import { component, define, el, expectSame, find, findAll, mount, stage, textOf } from '../support/dom.js';

describe('refs', () => {
  it('give one View for a plain element, across renders', () => {
    const view = stage(el('p', {}, el('input', { ref: 'field' })));
    const { field } = view.refs;
    view.show(el('p', { title: 'a' }, el('input', { ref: 'field', title: 'b' }), 'more'));
    expect(field).toBeInstanceOf(View);
    expectSame([field.getNode(), field.owner], [find(view, 'input'), view]);
    expect(view.refs.field).toBe(field);
    expect(view.findRef('field')).toBe(field);
  });

  it('come, move and go with the layout', () => {
    const view = stage([el('a'), el('b')]);
    const named = (first, second) => {
      view.show([el('a', { ref: first }), el('b', { ref: second })]);
      return view.refs.it?.getNode().localName;
    };
    expect([named('it'), named(undefined, 'it'), named('it', 'other'), named()]).toEqual([
      'a',
      'b',
      'a',
      undefined,
    ]);
    expect(view.findRef('it')).toBeUndefined();
    expect(view.findRefs('it')).toEqual([]);
  });

  it('repeat in keyed rows, and are found in document order', () => {
    const rows = (keys) => [...keys].map((key) => el('li', { key }, el('b', { ref: 'label', content: key })));
    const view = stage(rows('abc'));
    view.show(rows('cxa'));
    expect(view.findRefs('label').map(textOf)).toEqual(['c', 'x', 'a']);
    expect(textOf(view.findRef('label'))).toBe('c');
  });

  it("are private to the owner, also inside another view's slot", () => {
    const Panel = component('Panel', (panel) => [
      el('h1', { ref: 'title' }),
      el('i', { ref: 'icon' }),
      panel.slot(),
    ]);
    const view = stage({ view: Panel, ref: 'panel', childViews: el('h2', { ref: 'title' }) });
    expectSame([view.refs.panel.refs.title.getNode(), view.refs.title.getNode()], findAll(view, 'h1, h2'));
    expect(view.findRef('icon')).toBeUndefined();
  });

  it('are ready in onSetup and onUpdate', () => {
    const seen = [];
    function note() {
      seen.push(this.refs.field?.getNode().localName);
    }
    stage(el('input', { ref: 'field' }), { onSetup: note, onUpdate: note }).show(
      el('textarea', { ref: 'field' }),
    );
    expect([...new Set(seen)]).toEqual(['input', 'textarea']);
  });

  it('land on a plain owner, or on a plain root without one', () => {
    const layout = el('p', {}, el('b', { ref: 'bold', content: 'a' }));
    const owner = {};
    mount(layout, owner);
    expect(textOf(owner.refs.bold)).toBe('a');
    expect(textOf(mount(layout).refs.bold)).toBe('a');
  });

  it('may be named like members of Object.prototype', () => {
    const view = stage([el('a', { ref: 'constructor' }), el('b', { ref: '__proto__' })]);
    expect(
      ['constructor', '__proto__', 'toString'].map((name) => view.findRef(name)?.getNode().localName),
    ).toEqual(['a', 'b', undefined]);
  });

  it("destroy a plain element's View when the element goes", () => {
    const view = stage(el('p', { ref: 'note' }));
    const destroyed = vi.fn();
    view.refs.note.on('destroy', destroyed);
    view.show(null);
    expect(destroyed).toHaveBeenCalledOnce();
  });

  it('are released on destroy', () => {
    const view = stage([el('p', { ref: 'note' }), { view: define('Child'), ref: 'child' }]);
    view.refs.child.destroy();
    expect(Object.keys(view.refs)).toEqual(['note']);
    view.destroy();
    expect(Object.keys(view.refs)).toEqual([]);
  });
});
