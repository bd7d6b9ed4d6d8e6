import { html } from 'lit-html';
import { Store } from 'viewright';
import { describe, expect, it } from 'vitest';
import { captureWarnings, component, define, el, mount, stage, thrownBy } from '../support/dom.js';

const Plain = define('Plain');

function warningsOf(action) {
  const warnings = captureWarnings();
  action();
  return warnings.map((warning) => warning.split('\n')[0]);
}

const expectWarning = (action, text) =>
  expect(warningsOf(action)).toEqual(__DEV__ ? [expect.stringContaining(text)] : []);

const twice = (layout) => () => stage([layout, layout]).refresh();

describe('development warns once of', () => {
  it.each([
    [el('buton'), 'Stage has the unknown tagName "buton". Did you mean "button"?'],
    [el('svg', {}, el('lineargradient')), 'Did you mean "linearGradient"?'],
    [
      el('p', { onclik() {} }),
      'Stage listens for "onclik" on <p>, which is no DOM event. Did you mean "onclick"?',
    ],
    [el('p', { 'onkeydwon.enter'() {} }), 'Did you mean "onkeydown"?'],
    [{ view: Plain, onclcik() {} }, 'on Plain, which is no DOM event. Did you mean "onclick"?'],
    [el('input', { value: { id: 1 } }), 'gives "value" on <input> an object, which becomes text'],
    [el('p', { 'data-rows': [{ id: 1 }] }), 'gives "data-rows" on <p> an array'],
    [el('x-list', { items: [1, 2] }), 'DOM properties go in "props".'],
  ])('%j', (layout, text) => expectWarning(twice(layout), text));

  it.each([[{ content: 'a' }], [['a']], ['a'], [html`a`]])('a render that returns %j', (layout) => {
    expectWarning(
      twice({ view: define('Lost', { render: () => layout }) }),
      'Lost returns a layout from render',
    );
  });

  it('a recipe that returns a part of the state', () => {
    const view = mount({ view: define('Menu', { state: { items: [1], open: false } }) });
    expectWarning(
      () => view.update(() => ({ open: true })),
      'Menu has a recipe that returns a state without "items"',
    );
  });

  it('listen with the name of a key', () => {
    const view = mount({ view: Plain });
    expectWarning(() => [1, 2].map(() => view.listen('onclick', () => {})), 'Write "click"');
  });
});

it.each([
  ['onclick', 'Write "click"'],
  ['onsaved', 'Write "saved"'],
  ['svaed', 'Did you mean "saved"?'],
])('refuses listen("%s") on a view that declares its events', (name, advice) => {
  const view = mount({ view: define('Form', { statics: { events: ['saved'] } }) });
  expect(thrownBy(() => view.listen(name, () => {})).message).toContain(__DEV__ ? advice : name);
});

it('says nothing of what is correct', () => {
  const warnings = warningsOf(() => {
    stage([
      el('svg', {}, el('foreignObject'), el('polygon', { points: [0, 0, 1, 1] })),
      el('a', { href: new URL('https://example.com/'), 'ononline.window'() {}, onsaved() {} }),
      el('select', { value: ['a'], multiple: true }),
      el('x-picker', { value: {}, onchanged() {}, onClick() {} }),
      { view: Plain, onchanged() {}, onpin() {} },
      { view: component('Fine', () => 'a') },
      {
        view: define('Chained', {
          render() {
            return this.setLayout('a');
          },
        }),
      },
    ]);
    new Store({ status: 'idle' })
      .update(() => ({ status: 'done', value: 1 }))
      .update(() => ({ status: 'idle' }));
    new Store({ list: [], n: 0 })
      .update((state) => state.list.push(1))
      .update((state) => ({ ...state, n: 1 }));
  });
  expect(warnings).toEqual([]);
});
