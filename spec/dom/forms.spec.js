import { describe, expect, it } from 'vitest';
import { component, define, dispatch, el, find, mount, nextTask, stage, type } from '../support/dom.js';

const options = (values) => [...values].map((value) => el('option', { key: value, value, content: value }));

describe('select', () => {
  it('gets its value and options in one render', () => {
    const view = stage(el('select', { value: 'b' }, options('abc')));
    expect(find(view, 'select').value).toBe('b');
    view.show(el('select', { value: 'y' }, options('xyz')));
    expect(find(view, 'select').value).toBe('y');
  });

  it('finds its value among options that arrive later', () => {
    const view = stage(el('select', { value: 'b' }, []));
    view.show(el('select', { value: 'b' }, options('abc')));
    expect(find(view, 'select').value).toBe('b');
  });

  it('finds its value among options that a child view renders', () => {
    const Group = component('Group', () => options('abc'), { statics: { tagName: 'optgroup' } });
    expect(find(stage(el('select', { value: 'c' }, { view: Group })), 'select').value).toBe('c');
  });

  it("takes its value from setHost when it is a view's element", () => {
    const Picker = define('Picker', {
      statics: { tagName: 'select' },
      render() {
        this.setHost({ value: 'b' });
        this.setLayout(options('abc'));
      },
    });
    expect(mount({ view: Picker }).getNode().value).toBe('b');
  });

  it('follows selected on an option', () => {
    const layout = el(
      'select',
      {},
      el('option', { content: 'a' }),
      el('option', { content: 'b', selected: true }),
    );
    const view = stage(layout);
    find(view, 'select').value = 'a';
    view.show(layout);
    expect(find(view, 'select').value).toBe('b');
  });
});

describe.each(['input', 'textarea'])('the value of %s', (tagName) => {
  function typedInto(value) {
    const view = stage(el(tagName, { value }));
    const field = find(view, tagName);
    type(field, 'typed');
    return { field, show: (next) => view.show(el(tagName, { value: next })) };
  }

  it.each([
    ['', ''],
    ['same', 'same'],
    [0, '0'],
    [null, ''],
  ])('returns to %j when the app renders it again', (value, shown) => {
    const { field, show } = typedInto(value);
    show(value);
    expect(field.value).toBe(shown);
  });

  it('is left to the user when undefined', () => {
    const { field, show } = typedInto(undefined);
    show(undefined);
    expect(field.value).toBe('typed');
  });

  it('waits for the end of a composition', async () => {
    const { field, show } = typedInto('');
    dispatch(field, 'compositionstart');
    show('app');
    expect(field.value).toBe('typed');
    dispatch(field, 'compositionend');
    expect(field.value).toBe('typed');
    await nextTask();
    expect(field.value).toBe('app');
  });
});

describe('other controls', () => {
  it('unticks a box that the app still renders unticked', () => {
    const layout = el('input', { type: 'checkbox', checked: false });
    const view = stage(layout);
    find(view, 'input').click();
    view.show(layout);
    expect(find(view, 'input').checked).toBe(false);
  });

  it('moves the tick between radio buttons', () => {
    const group = (chosen) =>
      ['a', 'b'].map((value) =>
        el('input', { type: 'radio', name: 'size', value, checked: value === chosen }),
      );
    const view = stage(group('b'));
    view.show(group('a'));
    expect(find(view, ':checked').value).toBe('a');
  });

  it('sets a range after its limits, whatever the order of keys', () => {
    expect(find(stage(el('input', { value: 150, type: 'range', max: 200 })), 'input').value).toBe('150');
  });

  it.each(['progress', 'meter', 'li', 'button', 'data'])('gives %s its value', (tagName) => {
    expect(String(find(stage(el(tagName, { value: 1 })), tagName).value)).toBe('1');
  });

  it('re-asserts a value inside a keyed row and inside a slot', () => {
    const Panel = define('Panel');
    const layout = () => [
      [el('p', { key: 1 }, el('input', { value: '' }))],
      { view: Panel, childViews: el('textarea', { value: '' }) },
    ];
    const view = stage(layout());
    const fields = [find(view, 'input'), find(view, 'textarea')];
    for (const field of fields) type(field, 'typed');
    view.show(layout());
    expect(fields.map((field) => field.value)).toEqual(['', '']);
  });
});
