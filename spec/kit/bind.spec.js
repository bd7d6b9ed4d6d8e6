import { bind, flush, fromOwner, Store } from 'viewright';
import { describe, expect, it } from 'vitest';
import { revive, served } from '../hydrate/support.js';
import {
  captureWarnings,
  click,
  component,
  dispatch,
  el,
  find,
  findAll,
  mount,
  nextTask,
  reported,
  type,
} from '../support/dom.js';

const form = (state, layoutOf) => component('Form', layoutOf, { state });

describe('bind', () => {
  it('follows a Store, and stores there', () => {
    const store = new Store({ lines: [{ text: 'a' }] });
    const view = mount({ view: form({}, (self) => el('input', bind(self, 'lines.0.text', { store }))) });
    type(find(view, 'input'), 'b');
    expect(store.state.lines).toEqual([{ text: 'b' }]);
    flush();
    store.update(() => ({ lines: [{ text: 'c' }] }));
    flush();
    expect(find(view, 'input').value).toBe('c');
  });

  it("has stored the value by the time of the node's own listener", () => {
    const seen = [];
    const layoutOf = (self) =>
      el('input', { oninput: () => seen.push(self.state.name), ...bind(self, 'name') });
    type(find(mount({ view: form({ name: '' }, layoutOf) }), 'input'), 'Ada');
    expect(seen).toEqual(['Ada']);
  });

  it('binds a view that shows its props in a control', () => {
    const Field = component('Field', ({ props }) => el('label', {}, el('input', { ...props })));
    const view = mount({ view: form({ name: 'A' }, (self) => ({ view: Field, ...bind(self, 'name') })) });
    expect(find(view, 'input').value).toBe('A');
    type(find(view, 'input'), 'Ada');
    expect(view.state).toEqual({ name: 'Ada' });
  });

  it.each([{ name: 'word' }, {}])("hears only a view's own control among several, with %j", (keys) => {
    const Secret = component('Secret', ({ props }) => [
      el('input', { value: props.value, ...keys }),
      el('input', { type: 'checkbox' }),
    ]);
    const view = mount({ view: form({ word: '' }, (self) => ({ view: Secret, ...bind(self, 'word') })) });
    type(find(view, 'input'), 'secret');
    click(find(view, '[type=checkbox]'));
    expect(view.state.word).toBe('secret');
  });

  it('keeps a spelling only in the field where it was typed, and only until the user leaves', async () => {
    const scaled = (by) => ({ parse: (text) => text / by, format: (metres) => `${metres * by}` });
    const layoutOf = (self) => [1, 100].map((by) => el('input', bind(self, 'length', scaled(by))));
    const view = mount({ view: form({ length: 0 }, layoutOf) });
    const shown = () =>
      view.updated.then(nextTask).then(() => findAll(view, 'input').map(({ value }) => value));
    type(find(view, 'input'), '2.0');
    expect(await shown()).toEqual(['2.0', '200']);
    dispatch(find(view, 'input'), 'blur');
    expect(await shown()).toEqual(['2', '200']);
  });

  it('follows state in a layout that another view asks for, and watches a path there once', async () => {
    let reads = 0;
    const store = new Store({
      row: {
        get text() {
          reads++;
          return '';
        },
      },
    });
    const Lender = component('Lender', (self) => fromOwner(self, self.props.row()));
    let view;
    const row = () =>
      view && [
        el('input', bind(view, 'name', { parse: (text) => text.toUpperCase() })),
        el('input', bind(view, 'row.text', { store })),
      ];
    view = mount({ view: form({ name: '' }, () => ({ view: Lender, ref: 'lender', row })) });
    const readsAfterRender = (other) => {
      view.refs.lender.refresh();
      reads = 0;
      store.update(() => ({ ...store.state, other }));
      return reads;
    };
    const [, second, third] = [1, 2, 3].map(readsAfterRender);
    expect(third).toBe(second);
    type(find(view, 'input'), 'b');
    await nextTask();
    expect(find(view, 'input').value).toBe('B');
  });

  it("stores NaN for a numeric select's placeholder", () => {
    const layoutOf = (self) =>
      el('select', bind(self, 'id', { type: 'select' }), el('option', { value: '' }), el('option', {}, 1));
    const view = mount({ view: form({ id: 1 }, layoutOf) });
    find(view, 'select').value = '';
    dispatch(find(view, 'select'), 'change');
    expect(view.state.id).toBeNaN();
  });

  it("keeps the radio buttons for two Stores' paths apart", () => {
    const stores = [new Store({ size: 1 }), new Store({ size: 1 })];
    const layoutOf = (self) =>
      stores.map((store) => el('input', bind(self, 'size', { store, type: 'radio', value: 1 })));
    expect(findAll(mount({ view: form({}, layoutOf) }), ':checked')).toHaveLength(2);
  });

  it("keeps two views' radio buttons in groups of their own", () => {
    const Choice = form({ size: 1 }, (self) =>
      [1, 2].map((value) => el('input', bind(self, 'size', { type: 'radio', value }))),
    );
    const view = mount([{ view: Choice }, { view: Choice }]);
    expect(findAll(view, 'input').map(({ checked }) => checked)).toEqual([true, false, true, false]);
  });

  it('sends what a parser throws to the boundary, and shows the state', async () => {
    const view = mount({
      view: form({ list: [] }, (self) =>
        el('input', bind(self, 'list', { parse: JSON.parse, format: JSON.stringify })),
      ),
    });
    type(find(view, 'input'), '[');
    await view.updated;
    expect([reported()[0].name, find(view, 'input').value]).toEqual(['SyntaxError', '[]']);
  });

  it.each([
    ['user.name', {}, 'Form cannot bind "user.name": state.user is undefined.'],
    ['name.first', {}, 'Form cannot bind "name.first": state.name is not an object.'],
    ['__proto__.x', {}, 'it is not a path'],
    ['constructor.prototype.x', {}, 'state.constructor is not an object'],
    ['name', { type: 'file' }, 'Form cannot bind "name" to the type "file".'],
    ['name', { store: {} }, 'not a Store'],
    [undefined, {}, 'Form has to give bind a path'],
  ])('refuses %j with %j', (path, options, message) => {
    const Form = form({ name: 'Ada' }, (self) => el('input', bind(self, path, options)));
    expect(() => mount({ view: Form })).toThrow(message);
  });

  it('is written by a server, and stores what was entered before it hydrated', async () => {
    const warnings = captureWarnings();
    const Form = form({ name: 'A', count: 2, size: 'M', tags: ['b'], isOn: false }, (self) => [
      el('input', bind(self, 'name')),
      el('input', bind(self, 'count', { type: 'number' })),
      el('input', bind(self, 'size', { type: 'radio', value: 'M' })),
      el('input', bind(self, 'isOn', { type: 'checkbox' })),
      el('select', bind(self, 'tags', { type: 'multiple' }), el('option', {}, 'a'), el('option', {}, 'b')),
    ]);
    const container = served({ view: Form });
    const [name, count, radio, box] = findAll(container, 'input');
    const shown = [name.value, count.value, radio.checked, find(container, 'select').value];
    expect(shown).toEqual(['A', '2', true, 'b']);
    name.value = 'Ada';
    click(box);
    const view = revive({ view: Form }, container);
    await view.updated;
    expect(view.state).toMatchObject({ name: 'Ada', isOn: true });
    expect(warnings).toEqual([]);
  });
});
