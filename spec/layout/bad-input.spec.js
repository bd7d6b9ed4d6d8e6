import { builder } from 'viewright';
import { describe, expect, it, vi } from 'vitest';
import {
  click,
  component,
  define,
  dispatch,
  el,
  expectSame,
  find,
  findAll,
  markup,
  mount,
  reported,
  stage,
  textOf,
  thrownBy,
} from '../support/dom.js';

const Row = define('Row', { statics: { events: ['removed'] } });
const nest = (depth, wrap = (inner) => ({ childViews: inner })) =>
  Array.from({ length: depth }).reduce(wrap, 'core');

function circularNode() {
  const node = el('p', {}, 'a');
  node.childViews.push(node);
  return node;
}

function circularArray() {
  const array = [];
  array.push(array);
  return array;
}

const faults = [
  ['a missing method', el('a', { onclick: 'forgt' }), /"forgt".*onclick/],
  ['a missing bound method', el('a', { onclick: ['forgt', 1] }), /"forgt"/],
  ['a missing method for a view event', { view: Row, onremoved: 'forgt' }, /"forgt".*onremoved/],
  [
    'a missing method in slotted content',
    { view: Row, childViews: el('a', { onclick: 'forgt' }) },
    /"forgt"/,
  ],
  ['a name that is not a method', el('a', { onclick: 'limit' }), /"limit"/],
  ['a listener of the wrong type', el('a', { onclick: 7 }), /onclick/],
  ['an unknown modifier', el('a', { 'onclick.prevnt': 'forget' }), /prevnt/],
  ['an unknown view name', { view: 'Rwo' }, /"Rwo"/],
  ['a view name found only on Object.prototype', { view: 'constructor' }, /"constructor"/],
  ['a view that is not a View class', { view: Date }, /view/i],
  ['an undeclared event', { view: Row, onremovd: 'forget' }, /removd/],
  ['a duplicate ref', [el('a', { ref: 'twin' }), el('p', {}, el('b', { ref: 'twin' }))], /"twin"/],
  [
    'a duplicate ref inside one keyed node',
    [el('p', { key: 1 }, el('a', { ref: 'twin' }), el('b', { ref: 'twin' }))],
    /"twin"/,
  ],
  ['a duplicate key', [el('a', { key: 'twin' }), el('b', { key: 'twin' })], /"twin"/],
  [
    'a duplicate key on views',
    [
      { view: Row, key: 41 },
      { view: Row, key: 41 },
    ],
    /41/,
  ],
  ['an invalid tag name', el('a b'), /"a b"/],
  ['a tag name with markup', el('p><img'), /"p><img"/],
  ['an attribute name with a space', el('a', { 'x y': 1 }), /"x y"/],
  ['an attribute name with a bracket', el('a', { 'x>y': 1 }), /"x>y"/],
  ['an invalid attribute name on a view', { view: Row, 'data-x y': 1 }, /"data-x y"/],
  ['class', el('a', { class: 'a' }), /"class"/],
  ['children', el('a', { children: [] }), /"children"/],
  ['onClick', el('a', { onClick: 'forget' }), /onClick/],
  ['a node that contains itself', circularNode(), /itself/],
  ['an array that contains itself', circularArray(), /itself/],
  ['nesting past the limit', nest(401), /400/],
  ['nesting far past the limit', nest(50_000), /400/],
];

describe.each(faults.map(([name, ...rest]) => [name, () => rest]))('%s', (_, fault) => {
  const [bad, mention] = fault();
  const members = () => ({ forget: vi.fn(), limit: 3 });
  const page = (version, extra) => [
    el('button', { title: version, content: version, onclick: ['forget', version], ref: version }),
    { view: Row, ref: 'row', version },
    el('main', {}, extra),
  ];

  it('is named, with its owner', () => {
    const view = stage(null, members());
    const { message } = thrownBy(() => view.show(bad));
    expect(message).toMatch(/^Stage/);
    expect(message).toMatch(mention);
  });

  it('leaves the DOM, refs, props and listeners as they were, until a valid render', () => {
    const view = stage(page('old'), members());
    const before = { markup: markup(view), nodes: findAll(view, '*'), row: view.refs.row };
    expect(() => view.show(page('bad', bad))).toThrow(mention);
    expect(markup(view)).toBe(before.markup);
    expect(Object.keys(view.refs).sort()).toEqual(['old', 'row']);
    expect(before.row.props.version).toBe('old');
    click(find(view, 'button'));
    expect(view.forget.mock.calls.map(([version]) => version)).toEqual(['old']);

    view.show(page('new', 'fixed'));
    expect(textOf(view)).toBe('newfixed');
    expectSame(findAll(view, '*'), before.nodes);
    expect(view.refs.row).toBe(before.row);
  });
});

describe('where the error goes', () => {
  const bad = el('a', { onclick: 'forgt' });

  it('is thrown by build and by setLayout', () => {
    expect(() => builder.build(bad, {})).toThrow(/"forgt"/);
    expect(() => builder.build(bad)).toThrow(/"forgt"/);
    expect(() => stage(null).setLayout(bad)).toThrow(/^Stage.*"forgt"/);
  });

  it('is reported from a scheduled render, which keeps its DOM and recovers', async () => {
    const view = mount({
      view: component('Page', ({ state }) => (state.step === 1 ? bad : state.step), { state: { step: 0 } }),
    });
    view.update(() => ({ step: 1 }));
    await view.updated;
    expect(reported().map(String)).toEqual([expect.stringMatching(/Page.*"forgt"/)]);
    expect(textOf(view)).toBe('0');
    view.update(() => ({ step: 2 }));
    await view.updated;
    expect(textOf(view)).toBe('2');
  });

  it('keeps the old host when the layout after setHost is bad', () => {
    const Page = define('Page', {
      render() {
        this.setHost({ title: this.broken ? 'new' : 'old' });
        this.setLayout(this.broken ? bad : 'fine');
      },
    });
    const view = mount({ view: Page });
    view.broken = true;
    expect(() => view.refresh()).toThrow(/"forgt"/);
    expect(view.getNode().title).toBe('old');
  });

  it('leaves no view or window listener behind from the refused layout', () => {
    const [alive, heard] = [new Set(), vi.fn()];
    const Tracked = define('Tracked', {
      onInitialize() {
        alive.add(this);
      },
      onDestroy() {
        alive.delete(this);
      },
    });
    const view = stage(null);
    expect(() => view.show([{ view: Tracked }, { 'onresize.window': heard }, bad])).toThrow(/"forgt"/);
    dispatch(window, 'resize');
    expect(alive.size).toBe(0);
    expect(heard).not.toHaveBeenCalled();
  });
});

describe('limits', () => {
  it('builds, updates and destroys 390 levels', () => {
    const view = stage(nest(390));
    view.show(nest(391));
    expect(findAll(view, 'div')).toHaveLength(391);
  });

  it('builds 390 views inside each other', () => {
    const Level = component('Level', ({ props }) =>
      props.left ? { view: Level, left: props.left - 1 } : 'core',
    );
    expect(textOf(mount({ view: Level, left: 390 }))).toBe('core');
  });

  it('stops a view that renders itself without end', () => {
    const Mirror = component('Mirror', () => ({ view: Mirror }));
    stage({ view: Mirror });
    expect(reported().map(String)).toEqual([expect.stringMatching(/Mirror.*400/s)]);
  });
});

describe('hints', () => {
  it.each([
    [el('a', { onclick: 'forgt' }), 'forget'],
    [el('a', { class: 'a' }), 'className'],
    [el('a', { children: [] }), 'childViews'],
    [el('a', { onClick: 'forget' }), 'onclick'],
  ])('for %j suggest %s, in development only', (layout, suggestion) => {
    const view = stage(null, { forget() {} });
    expect(thrownBy(() => view.show(layout)).message.includes(`Did you mean "${suggestion}"?`)).toBe(__DEV__);
  });

  it('give the chain of views, in development only', () => {
    stage({ view: component('List', () => el('a', { onclick: 'forgt' })) });
    expect(reported()[0].message.includes('in Stage > List')).toBe(__DEV__);
  });
});
