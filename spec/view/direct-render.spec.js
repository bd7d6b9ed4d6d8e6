import { Container, createClass, flush, Store } from 'viewright';
import { describe, expect, it } from 'vitest';
import { captureWarnings, component, mount, reported, textOf } from '../support/dom.js';

/** Parent > Middle > Leaf, with no props between them. */
function family(leafNode = {}, members = {}) {
  const renders = [];
  const named = (name, layoutOf, more) =>
    component(
      name,
      (view) => {
        renders.push(name);
        return layoutOf(view);
      },
      more,
    );
  const Leaf = named('Leaf', (view) => view.state.count, { state: { count: 0 } });
  const Middle = named('Middle', () => ({ view: Leaf, ref: 'leaf', ...leafNode }), members);
  const parent = mount({ view: named('Parent', () => ({ view: Middle, ref: 'middle' })) });
  const { middle } = parent.refs;
  renders.length = 0;
  return { parent, middle, leaf: middle.refs.leaf, renders };
}

function countUp() {
  this.update((state) => {
    state.count++;
  });
}

describe('a direct render()', () => {
  it.each(['on', 'listen'])('reaches a descendant that listens for "before tohtml" with %s', (method) => {
    const { parent, leaf, renders } = family();
    leaf[method]('before tohtml', countUp.bind(leaf));
    parent.render();
    expect(textOf(parent)).toBe('1');
    parent.render();
    expect(textOf(parent)).toBe('2');
    flush();
    expect(renders).toEqual(['Parent', 'Leaf', 'Parent', 'Leaf']);
    expect(reported()).toEqual([]);
  });

  it("reaches one whose owner's layout listens", () => {
    let heard = 0;
    const { parent } = family({ 'onbefore tohtml': () => heard++ });
    parent.render();
    expect(heard).toBe(2);
  });

  it('reaches a child that was added by hand', () => {
    const child = new (component('Child', (view) => view.model.name))();
    child.model = { name: 'Wilson' };
    const parent = new Container().add(child).render();
    child.on('before tohtml', () => Object.assign(child.model, { name: 'Matt' }));
    expect(textOf(parent.render())).toBe('Matt');
  });

  it('renders each once, parents first, and is over before its own "render" event', () => {
    const { parent, middle, leaf, renders } = family({ onrender: () => renders.push('not on a child') });
    leaf.on('before tohtml', countUp);
    middle.on('before tohtml', () => {});
    parent.on('render', () => renders.push(`render: ${textOf(parent)}`));
    parent.render();
    expect(renders).toEqual(['Parent', 'Middle', 'Leaf', 'render: 1']);
  });

  it('leaves alone those that no longer listen, or that only watch a store', () => {
    const store = new Store({ name: 'Ada' });
    const { parent, middle, leaf, renders } = family();
    store.watch(middle, (state) => state.name);
    leaf.once('before tohtml', countUp);
    parent.render().render();
    expect(renders).toEqual(['Parent', 'Leaf', 'Parent']);
  });

  it('differs in this from refresh()', () => {
    const { parent, leaf, renders } = family();
    leaf.on('before tohtml', countUp);
    parent.refresh();
    expect(renders).toEqual(['Parent']);
  });

  it('returns the view, so that calls can be chained', () => {
    const log = [];
    const view = new (component('Apple', () => 'Apple', { onSetup: () => log.push('setup') }))();
    expect(view.render().setup()).toBe(view);
    expect(log).toEqual(['setup']);
  });
});

describe('createClass', () => {
  it.each([
    ['initialize', 'onInitialize'],
    ['setup', 'onSetup'],
    ['teardown', 'onTeardown'],
    ['destroy', 'onDestroy'],
  ])('says in development which hook to write in place of a member named %s', (member, hook) => {
    const warnings = captureWarnings();
    createClass({ name: 'Pear', members: { [member]() {} } });
    createClass({ name: 'Plum', [member]() {} });
    createClass({ name: 'Quince', members: { [member]() {}, [hook]() {} } });
    const advice = ['Pear', 'Plum'].map((name) => expect.stringMatching(`^${name} .*"${member}".*${hook}`));
    expect(warnings).toEqual(__DEV__ ? advice : []);
  });
});
