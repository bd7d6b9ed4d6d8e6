import { builder, flush } from 'viewright';
import { describe, expect, it, vi } from 'vitest';
import { click, component, define, el, find, mount, place, stage, textOf } from '../support/dom.js';

const RENDER = ['before render', 'before tohtml', 'render'];
const SETUP = ['before setup', 'setup'];
const TEARDOWN = ['before teardown', 'teardown'];
const DESTROY = ['before destroy', 'destroy'];
const ALL = ['before initialize', 'initialize', ...RENDER, ...SETUP, ...TEARDOWN, ...DESTROY];

/** Parent > Child, not yet placed. Each has the `log` of its lifecycle events. */
function traced() {
  const trace = (view) => {
    view.log = [];
    for (const name of ALL) view.on(name, () => view.log.push(name));
  };
  const members = { statics: { helpers: [trace] } };
  const Child = component('Child', ({ props }) => props.count, members);
  let count = 0;
  const parent = builder.build({
    view: component('Parent', () => ({ view: Child, ref: 'child', count: count++ }), members),
  });
  parent.getNode();
  return { parent, child: parent.refs.child };
}

function placed() {
  const views = traced();
  place(views.parent);
  views.parent.log.length = 0;
  views.child.log.length = 0;
  return views;
}

describe('lifecycle events', () => {
  it('come in order, without bubbling', () => {
    const { parent, child } = traced();
    place(parent).destroy();
    expect(parent.log).toEqual(ALL);
    expect(child.log).toEqual(ALL.filter((name) => !name.endsWith('render')));
  });

  it.each([
    ['refresh', (view) => view.refresh()],
    ['a direct call', (view) => view.render()],
    [
      'a scheduled render',
      (view) => {
        view.setProps({ changed: true });
        flush();
      },
    ],
  ])('mark %s on the view where it began', (_, render) => {
    const { parent, child } = placed();
    render(parent);
    expect(parent.log).toEqual(RENDER);
    expect(child.log).toEqual(['before tohtml']);
  });

  it('hold setup back until the view is placed', () => {
    const { parent, child } = traced();
    expect([...parent.log, ...child.log]).not.toContain('setup');
  });

  it('are not repeated by repeated calls, which reach descendants', () => {
    const { parent, child } = placed();
    for (const method of [
      'setup',
      'teardown',
      'teardown',
      'setup',
      'setup',
      'destroy',
      'destroy',
      'teardown',
      'setup',
    ])
      parent[method]();
    const expected = [...TEARDOWN, ...SETUP, ...TEARDOWN, ...DESTROY];
    expect(parent.log).toEqual(expected);
    expect(child.log).toEqual(expected);
  });

  it('skip teardown for a view that was never set up', () => {
    const { parent } = traced();
    parent.destroy();
    expect(parent.log.slice(-3)).toEqual(['render', ...DESTROY]);
  });

  it("reach the owner's listeners from the first one", () => {
    const log = [];
    const listeners = Object.fromEntries(ALL.map((name) => [`on${name}`, () => log.push(name)]));
    stage({ view: define('Child', { statics: { events: ['picked'] } }), ...listeners }).show(null);
    expect(log).toEqual(ALL.filter((name) => !name.endsWith('render')));
  });
});

describe('hooks', () => {
  it('run in order, without super', () => {
    const log = [];
    const names = ['onInitialize', 'onUpdate', 'onSetup', 'onTeardown', 'onDestroy'];
    stage(null, Object.fromEntries(names.map((name) => [name, () => log.push(name)]))).destroy();
    expect(log.filter((name) => name !== 'onUpdate')).toEqual([
      'onInitialize',
      'onSetup',
      'onTeardown',
      'onDestroy',
    ]);
    expect(log.filter((name) => name === 'onUpdate')).toHaveLength(1);
  });

  it('onUpdate sees each commit, with its descendants done', () => {
    const seen = [];
    const Label = component('Label', ({ props }) => props.text);
    stage(
      { view: Label, text: 'a' },
      {
        onUpdate() {
          seen.push(textOf(this));
        },
      },
    ).show({ view: Label, text: 'b' });
    expect(seen).toEqual(['a', 'b']);
  });

  it('onSetup and onTeardown find the element in the document, also for a late child', () => {
    const connected = [];
    function note() {
      connected.push(this.getNode().isConnected);
    }
    const view = stage(null);
    view.show([el('p', { key: 1 }, { view: define('Child', { onSetup: note, onTeardown: note }) })]);
    view.show([]);
    expect(connected).toEqual([true, true]);
  });

  it('may call flush in onUpdate, and the render still follows', async () => {
    const Gauge = component('Gauge', (gauge) => gauge.state.width, {
      state: { width: 0 },
      onUpdate() {
        this.update((state) => {
          state.width = 40;
        });
        flush();
      },
    });
    const gauge = mount({ view: Gauge });
    await gauge.updated;
    expect(gauge.getContent()).toBe('40');
  });

  it('may update state in onInitialize and onSetup', async () => {
    function count() {
      this.update((state) => {
        state.count++;
      });
    }
    const view = mount({
      view: component('Page', ({ state }) => state.count, {
        state: { count: 0 },
        onInitialize: count,
        onSetup: count,
      }),
    });
    await view.updated;
    expect(textOf(view)).toBe('2');
  });
});

describe('helpers', () => {
  it('get each instance once, with its fields, before it initialises', () => {
    const log = [];
    const Child = define('Child', {
      state: { size: 1 },
      statics: { helpers: [(view) => log.push(view.state.size)] },
      onInitialize: () => log.push('initialize'),
    });
    stage([{ view: Child }, { view: Child }]).refresh();
    expect(log).toEqual([1, 'initialize', 1, 'initialize']);
  });
});

describe('destroy', () => {
  it('removes the element and releases every listener', () => {
    const heard = vi.fn();
    const view = mount({
      view: component('Page', () => el('button', { onclick: heard })),
      onclick: heard,
      onping: heard,
    });
    const [node, button] = [view.getNode(), find(view, 'button')];
    view.on('ping', heard).listen('click', heard);
    view.destroy();
    click(button);
    click(node);
    view.invoke('ping');
    expect(node.isConnected).toBe(false);
    expect(heard).not.toHaveBeenCalled();
  });

  it('cancels a pending render, and makes later updates harmless', async () => {
    const layoutOf = vi.fn();
    const view = mount({ view: component('Page', layoutOf, { state: { count: 0 } }) });
    view.update(() => ({ count: 1 }));
    const { updated } = view;
    view.destroy();
    view.update(() => ({ count: 2 }));
    await updated;
    await view.updated;
    expect(layoutOf).toHaveBeenCalledOnce();
  });

  it('reaches a View instance that is dropped from a layout, but not one that moves', () => {
    const onDestroy = vi.fn();
    const child = new (define('Child', { onDestroy }))();
    const view = stage([el('header', {}, child), el('footer')]);
    view.show([el('header'), el('footer', {}, child)]);
    expect(find(view, 'footer > div')).toBe(child.getNode());
    view.show([el('header', {}, child), el('footer')]);
    expect(find(view, 'header > div')).toBe(child.getNode());
    expect(onDestroy).not.toHaveBeenCalled();
    view.show(null);
    expect(onDestroy).toHaveBeenCalledOnce();
  });

  it('spares a View instance that moves out of a dropped view, in either direction', () => {
    const onDestroy = vi.fn();
    const player = new (component('Player', () => 'playing', { onDestroy }))();
    const Frame = define('Frame');
    const docked = (side) =>
      ['left', 'right'].map((id) => ({ id, childViews: id === side && { view: Frame, childViews: player } }));
    const page = stage(docked('left'));
    for (const side of ['right', 'left']) {
      page.show(docked(side));
      expect(player.getNode().closest('[id]').id).toBe(side);
    }
    expect(onDestroy).not.toHaveBeenCalled();
    page.show(docked('nowhere'));
    expect(onDestroy).toHaveBeenCalledOnce();
  });

  it('leaves the list around a destroyed row working', () => {
    const Row = component('Row', ({ props }) => props.text);
    const rows = (keys) => [...keys].map((key) => ({ view: Row, key, ref: 'row', text: key }));
    const view = stage(rows('abc'));
    view.findRefs('row')[1].destroy();
    view.show(rows('cxa'));
    expect(textOf(view)).toBe('cxa');
  });
});
