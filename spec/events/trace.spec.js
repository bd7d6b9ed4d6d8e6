import { trace } from 'viewright';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { click, component, define, expectSame, find, mount, reported } from '../support/dom.js';

function startTrace(listener) {
  const routes = [];
  onTestFinished(trace(listener ?? ((route) => routes.push(route))));
  return routes;
}

/** App > List > Row, where a click on the row's button fires "picked". */
function tree({ key = 'onpicked', list: listMembers } = {}) {
  const Row = component('Row', () => ({ tagName: 'button', onclick: 'pick' }), {
    pick() {
      this.fire('picked');
    },
  });
  const List = component('List', () => ({ view: Row, ref: 'row', [key]: ['choose', 1] }), {
    choose() {},
    ...listMembers,
  });
  const App = component('App', () => ({ view: List, ref: 'list', onpicked: 'show' }), { show: vi.fn() });
  const app = mount({ view: App });
  return { app, list: app.refs.list, row: app.refs.list.refs.row };
}

/** What the build under test should report. */
const inDevelopment = (expected) => (__DEV__ ? expected : []);
const summaries = (routes) => routes.map(({ summary }) => summary);

describe(__DEV__ ? 'trace' : 'trace reports nothing, where development', () => {
  it('reports a DOM event, and then the view event that it caused', () => {
    const { app, row } = tree();
    const routes = startTrace();
    click(find(row, 'button'));
    expect(app.show).toHaveBeenCalledOnce();
    expect(summaries(routes)).toEqual(
      inDevelopment(['dom "click" from Row > Row.pick', 'fire "picked" from Row > List.choose > App.show']),
    );
  });

  it('gives the views, owners and methods themselves', () => {
    const { app, list, row } = tree();
    const routes = startTrace();
    row.fire('picked');
    const steps = routes.flatMap((route) => route.steps);
    const label = (view) =>
      new Map([
        [app, 'app'],
        [list, 'list'],
        [row, 'row'],
      ]).get(view);
    expect(routes.map(({ type, via, target, stoppedAt }) => [type, via, label(target), stoppedAt])).toEqual(
      inDevelopment([['picked', 'fire', 'row', undefined]]),
    );
    expectSame(
      routes.flatMap(({ path }) => path),
      inDevelopment([row, list, app]),
    );
    expect(steps.map(({ view, owner, method }) => [label(view), label(owner), method])).toEqual(
      inDevelopment([
        ['row', 'list', 'choose'],
        ['list', 'app', 'show'],
      ]),
    );
  });

  it.each([
    ['a modifier', { key: 'onpicked.stop' }],
    [
      'a listener',
      {
        list: {
          choose() {
            this.event.stopPropagation();
          },
        },
      },
    ],
  ])('says where %s stopped an event', (_, options) => {
    const { row } = tree(options);
    const routes = startTrace();
    row.fire('picked');
    expect(summaries(routes)).toEqual(
      inDevelopment(['fire "picked" from Row > List.choose, stopped at Row']),
    );
    expectSame(
      routes.map(({ stoppedAt }) => stoppedAt),
      inDevelopment([row]),
    );
  });

  it('says that a DOM event was stopped', () => {
    const Menu = component('Menu', () => ({ tagName: 'a', 'onclick.stop': 'open' }), { open() {} });
    const menu = mount({ view: Menu });
    const routes = startTrace();
    click(find(menu, 'a'));
    expect(summaries(routes)).toEqual(inDevelopment(['dom "click" from Menu > Menu.open, stopped at Menu']));
  });

  it('reports an event that nobody hears, but no lifecycle event', () => {
    const routes = startTrace();
    const { app, row } = tree();
    row.invoke('lost');
    app.destroy();
    expect(summaries(routes)).toEqual(inDevelopment(['invoke "lost" from Row, heard by no listener']));
  });

  it('follows a broadcast past a branch that stops it', () => {
    const Leaf = define('Leaf');
    const Panel = component('Panel', () => [
      { view: Leaf, ref: 'a' },
      { view: Leaf, ref: 'b' },
    ]);
    const panel = mount({ view: Panel });
    panel.refs.a.on('reset', function halt() {
      this.event.stopPropagation();
    });
    panel.refs.b.on('reset', () => {});
    const routes = startTrace();
    panel.broadcast('reset');
    expect(summaries(routes)).toEqual(
      inDevelopment(['broadcast "reset" from Panel > Leaf.halt > Leaf.(function), stopped at Leaf']),
    );
  });

  it('reports a listener that throws', () => {
    const { row } = tree({
      list: {
        choose() {
          throw new Error('No');
        },
      },
    });
    const routes = startTrace();
    row.invoke('picked');
    expect(reported()).toHaveLength(1);
    expect(summaries(routes)).toEqual(inDevelopment(['invoke "picked" from Row > List.choose']));
  });

  it('reports until it is stopped, for each call apart', () => {
    const { row } = tree();
    const heard = [];
    const listener = ({ type }) => heard.push(type);
    const stops = [trace(listener), trace(listener)];
    for (const type of ['both', 'one', 'none']) {
      row.invoke(type);
      stops.pop()?.();
    }
    expect(heard).toEqual(inDevelopment(['both', 'both', 'one']));
  });

  it('goes on after a tracer throws', () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => logged.mockRestore());
    const { row } = tree();
    const error = new Error('Broken tracer');
    startTrace(() => {
      throw error;
    });
    const routes = startTrace();
    row.invoke('picked');
    expect(logged.mock.calls).toEqual(inDevelopment([[error]]));
    expect(routes.map(({ type }) => type)).toEqual(inDevelopment(['picked']));
  });

  it('leaves out the events that a tracer sends', () => {
    const { app, row } = tree();
    startTrace(() => app.invoke('logged'));
    const routes = startTrace();
    row.invoke('picked');
    expect(routes.map(({ type }) => type)).toEqual(inDevelopment(['picked']));
  });
});
