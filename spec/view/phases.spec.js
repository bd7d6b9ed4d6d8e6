import fc from 'fast-check';
import { builder, Container, flush } from 'viewright';
import { describe, expect, it, vi } from 'vitest';
import { component, define, el, markup, mount, reported, scratch, stage } from '../support/dom.js';

const HOOKS = ['onInitialize', 'onSetup', 'onTeardown', 'onDestroy'];

/** A class whose instances note each hook in `log`, and then call `during(view, hook)`. */
const logging = (during = () => {}) =>
  define('Logged', {
    ...Object.fromEntries(
      HOOKS.map((hook) => [
        hook,
        function () {
          this.log = [...(this.log ?? []), hook.slice(2)];
          during(this, hook);
        },
      ]),
    ),
  });

it('gives no onTeardown to a parent that its child’s onSetup destroyed', () => {
  const Logged = logging((view, hook) => hook === 'onSetup' && view.parent?.destroy());
  const [parent, first, second] = [new Logged(), new Logged(), new Logged()];
  parent.add(first).add(second).placeIn(scratch());
  expect([parent, first, second].map(({ log }) => log.join(' '))).toEqual([
    'Initialize Destroy',
    'Initialize Setup Teardown Destroy',
    'Initialize Destroy',
  ]);
});

describe('a slot that setLayout took outside a render', () => {
  it.each([
    ['in an element', (slot) => el('main', {}, slot, '!'), '<main>a%!</main>'],
    ['in another view', (slot) => ({ view: Container, childViews: [slot, '!'] }), '<div>a%!</div>'],
  ])('follows add and removeChild %s', (_, layoutOf, expected) => {
    const view = mount({ view: Container, content: 'a' });
    const [one, two] = ['b', 'i'].map((tagName) => builder.build({ tagName }));
    view.setLayout(layoutOf(view.slot()));
    for (const [change, shown] of [
      [() => view.add(one), '<b></b>'],
      [() => view.removeChild(one), ''],
      [() => view.add(two).add(one, { at: 0 }), '<b></b><i></i>'],
    ]) {
      change();
      flush();
      expect(markup(view)).toBe(expected.replace('%', shown));
    }
  });
});

describe.each([
  ['by itself', (slot) => slot],
  ['with the view that it passed the slot to', (slot) => ({ view: Container, childViews: slot })],
])('a View instance in a slot that is hidden %s', (_, wrap) => {
  const Panel = component('Panel', (panel) => panel.props.isOpen && wrap(panel.slot()));
  function hidden() {
    const child = new (logging())();
    const panel = (isOpen, shown = child) => ({ view: Panel, isOpen, childViews: el('section', {}, shown) });
    const view = stage(panel(true));
    view.show(panel(false));
    return { child, view, panel };
  }

  it('is torn down, and shows again', () => {
    const { child, view, panel } = hidden();
    view.teardown().setup();
    expect([child.log.at(-1), child.getNode().isConnected]).toEqual(['Teardown', false]);
    view.show(panel(true));
    expect([child.log.join(' '), child.getNode().isConnected]).toEqual([
      'Initialize Setup Teardown Setup',
      true,
    ]);
  });

  it.each([
    ['its owner drops it', ({ view, panel }) => view.show(panel(false, null))],
    ['the view that has the slot goes', ({ view }) => view.show(null)],
  ])('is destroyed when %s', (_, drop) => {
    const parts = hidden();
    drop(parts);
    expect(parts.child.log.join(' ')).toBe('Initialize Setup Teardown Destroy');
  });
});

it('pairs the hooks and keeps their order, whatever is called from whichever', () => {
  const COUNT = 4;
  const index = fc.nat(COUNT - 1);
  const names = fc.constantFrom(
    'add',
    'add',
    'show',
    'remove',
    'place',
    'place',
    'setup',
    'teardown',
    'destroy',
  );
  const action = fc.tuple(names, index, index);
  const moments = fc.constantFrom(
    ...HOOKS,
    'before setup',
    'setup',
    'before teardown',
    'teardown',
    'before destroy',
  );
  const traps = fc.array(fc.record({ at: index, moment: moments, action }), { maxLength: 8 });
  const container = scratch();
  const refusals = /destroyed|contain itself|cannot remove/;

  function play(actions, given) {
    const waiting = new Set(given);
    function act([name, a, b]) {
      const [view, other] = [views[a], views[b]];
      try {
        if (name === 'add') view.add(other);
        else if (name === 'show') view.setLayout([other, view.slot()]);
        else if (name === 'remove') view.parent?.removeChild(view);
        else if (name === 'place') view.placeIn(container);
        else view[name]();
      } catch (error) {
        if (!refusals.test(error.message)) throw error;
      }
    }
    function spring(view, moment) {
      for (const trap of waiting)
        if (views[trap.at] === view && trap.moment === moment && waiting.delete(trap)) act(trap.action);
    }
    const Logged = logging(spring);
    const views = Array.from({ length: COUNT }, () => new Logged());
    const events = views.map((view) => {
      const heard = vi.fn();
      for (const name of ['setup', 'teardown', 'destroy']) view.on(name, () => heard(name));
      for (const { moment } of given) view.on(moment, () => spring(view, moment));
      return heard.mock.calls;
    });

    actions.forEach(act);
    flush();
    for (const view of views) view.destroy();
    expect(reported().filter(({ message }) => !refusals.test(message))).toEqual([]);
    for (const [at, { log = [] }] of views.entries()) {
      expect(log.join(' ')).toMatch(/^(Initialize( Setup Teardown)* Destroy)?$/);
      expect(events[at].join(' ')).toBe(
        `${'setup teardown '.repeat(Math.max(log.length - 2, 0) / 2)}destroy`,
      );
    }
    expect(container.innerHTML).toBe('');
  }

  const settings = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 500) };
  fc.assert(fc.property(fc.array(action, { minLength: 3, maxLength: 12 }), traps, play), settings);
});
