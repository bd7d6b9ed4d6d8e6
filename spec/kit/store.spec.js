import { enableMapSet, produce } from 'immer';
import { Container, createContext, flush, Store } from 'viewright';
import { describe, expect, it, vi } from 'vitest';
import { component, mount, reported, textOf } from '../support/dom.js';

const counter = (options) => new Store({ count: 0, other: 0 }, options);
const increment = (state) => state.count++;
const touchOther = (state) => state.other++;

/** Mounts a view, and counts its renders. */
function watching(layoutOf, members) {
  const render = vi.fn(layoutOf);
  return { view: mount({ view: component('Watching', render, members) }), render };
}

describe('update', () => {
  it('makes a new state at once and leaves the old one as it was', () => {
    const store = counter();
    const before = store.state;
    store.update(increment).update(increment);
    expect([before.count, store.state.count]).toEqual([0, 2]);
  });

  it('refuses an async recipe', () => {
    const store = counter();
    expect(() => store.update(async (state) => state.count++)).toThrow('Store gave update an async recipe');
    expect(store.state.count).toBe(0);
  });

  it('joins a nested update to the outer one, as one step and one notification', () => {
    const store = counter({ history: 5 });
    const listener = vi.fn();
    store.subscribe(listener);
    store.update((state) => {
      store.update(touchOther);
      state.count++;
    });
    expect(listener.mock.calls).toEqual([
      [
        { count: 1, other: 1 },
        { count: 0, other: 0 },
      ],
    ]);
    expect(store.undo().state).toEqual({ count: 0, other: 0 });
  });

  it('says how to enable a Map, and then undoes changes to it', () => {
    const store = new Store({ map: new Map() }, { history: 1 });
    const put = (state) => void state.map.set('a', 1);
    expect(() => store.update(put)).toThrow(/Store has a Map or Set.*enableMapSet/);
    enableMapSet();
    expect(store.update(put).state.map.size).toBe(1);
    expect(store.undo().state.map.size).toBe(0);
  });

  it('freezes nothing, and leaves immer freezing for the app', () => {
    const [item, replacement] = [{ id: 1 }, { items: [] }];
    const store = new Store({ items: [] }, { history: 5 });
    const seen = [item, replacement, store.state];
    store.subscribe((state) => seen.push(state, state.items, ...state.items));
    store.update((state) => state.items.push(item)).update(() => replacement);
    store.undo().undo().redo().redo();
    expect(seen.filter(Object.isFrozen)).toEqual([]);
    expect(Object.isFrozen(produce({ count: 0 }, (state) => void state.count++))).toBe(true);
  });

  it.each([
    [() => new Store(3), 'an object or an array'],
    [() => counter({ history: -1 }), '"history"'],
    [() => counter().update({}), 'a function for update'],
    [() => counter().subscribe('name'), 'a function for subscribe'],
    [() => counter().watch((state) => state), 'a view'],
    [() => counter().undo(), 'without "history"'],
  ])('names bad input %#', (action, message) => {
    expect(action).toThrow(message);
  });
});

describe('subscribers', () => {
  it('all hear of a change, though one throws and one stops itself', () => {
    const store = counter();
    const last = vi.fn();
    reported();
    store.subscribe(() => {
      throw new Error('broken');
    });
    const stop = store.subscribe(() => stop());
    store.subscribe(last);
    store.update(increment);
    expect(last).toHaveBeenCalledOnce();
    expect(reported().map(({ message }) => message)).toEqual(['broken']);
  });

  it('do not hear of a no-op, nor once stopped by an earlier one', () => {
    const store = counter();
    const [first, second] = [vi.fn(() => stop()), vi.fn()];
    store.subscribe(first);
    const stop = store.subscribe(second);
    store.update(() => {}).update(increment);
    expect([first.mock.calls.length, second.mock.calls.length]).toEqual([1, 0]);
  });

  it('hear of changes in order when one of them updates', () => {
    const store = counter();
    const heard = [];
    store.subscribe(({ count }) => count === 1 && store.update(increment));
    store.subscribe(({ count }) => heard.push(count));
    store.update(increment);
    expect(heard).toEqual([1, 2]);
  });

  it('are stopped with an error when they update without end', () => {
    const store = counter();
    reported();
    store.subscribe(() => store.update(increment));
    store.update(increment);
    expect(reported().map(String)).toEqual([expect.stringContaining('keeps updating')]);
  });
});

describe('history', () => {
  it('keeps the latest steps, and drops the redo steps at a new change', () => {
    const store = counter({ history: 2 });
    store.update(increment).update(increment).update(increment).undo().undo().undo();
    expect([store.state.count, store.canUndo, store.canRedo]).toEqual([1, false, true]);
    store.redo().update(touchOther);
    expect([store.state.count, store.canUndo, store.canRedo]).toEqual([2, true, false]);
  });

  it('records no step for a no-op or a recipe that throws', () => {
    const store = counter({ history: 2 }).update(increment).undo();
    store.update((state) => Object.assign(state, { count: 0 })).update(() => store.state);
    expect(() => store.update((state) => increment(state).missing())).toThrow();
    expect([store.canUndo, store.canRedo]).toEqual([false, true]);
  });

  it('walks back and forth through moves, removals and replacements', () => {
    const store = new Store({ left: [{ id: 1 }, { id: 2 }, { id: 3 }], right: [] }, { history: 9 });
    const states = [store.state];
    for (const recipe of [
      (state) => state.right.push(...state.left.splice(0, 2)),
      (state) => void state.right.reverse(),
      (state) => delete state.left,
      () => ({ right: [{ id: 9 }] }),
      (state) => state.right[0].id++,
    ])
      states.push(store.update(recipe).state);
    for (const state of states.slice(0, -1).reverse()) expect(store.undo().state).toEqual(state);
    for (const state of states.slice(1)) expect(store.redo().state).toEqual(state);
  });

  it('refuses to undo inside a recipe, and keeps the step', () => {
    const store = counter({ history: 2 }).update(increment);
    expect(() => store.update(() => store.undo())).toThrow('inside a recipe');
    expect(store.undo().state.count).toBe(0);
  });
});

describe('watch', () => {
  it('renders once for a batch, and only when the selection changed', async () => {
    const store = counter();
    const { view, render } = watching((view) => store.watch(view, ({ count }) => [count]));
    store.update(touchOther);
    flush();
    store.update(increment).update(increment);
    await view.updated;
    expect([textOf(view), render.mock.calls.length]).toEqual(['2', 2]);
  });

  it('keeps only the selectors of the latest render, and none after destroy', () => {
    const store = counter();
    const selected = vi.fn();
    const { view } = watching((view) => store.watch(view, () => selected()));
    for (let round = 0; round < 20; round++) view.refresh();
    selected.mockClear();
    store.update(increment);
    view.destroy();
    store.update(increment);
    expect(selected).toHaveBeenCalledOnce();
  });

  it('stops when a render no longer watches', () => {
    const store = counter();
    const { view, render } = watching((view) => !view.props.isOff && store.watch(view).count);
    view.setProps({ isOff: true }).refresh();
    store.update(increment);
    flush();
    expect(render).toHaveBeenCalledTimes(2);
  });

  it('goes on after a setLayout outside a render', () => {
    const store = counter();
    const { view } = watching((view) => store.watch(view).count);
    view.setLayout('by hand');
    store.update(increment);
    flush();
    expect(textOf(view), 'rendered again').toBe('1');
  });

  it.each(['field', 'onInitialize', 'onSetup'])('lasts when called once in %s', (place) => {
    const store = counter();
    class Once extends Container {
      first = place === 'field' && store.watch(this, ({ count }) => count);
      [place]() {
        store.watch(this, ({ count }) => count);
      }
      render() {
        this.setLayout(store.state.count);
      }
    }
    const view = mount({ view: Once });
    for (const expected of ['1', '2', '3']) {
      store.update(increment);
      flush();
      expect(textOf(view)).toBe(expected);
    }
  });

  it('survives the removal of the item that a selector reads', () => {
    const store = new Store({ items: { a: { title: 'A' }, b: { title: 'B' } } });
    const Item = component('Item', (view) => store.watch(view, ({ items }) => items[view.props.name].title));
    const { view } = watching((view) =>
      store.watch(view, ({ items }) => Object.keys(items)).map((name) => ({ view: Item, key: name, name })),
    );
    store.update((state) => delete state.items.a);
    flush();
    expect([textOf(view), reported()]).toEqual(['B', []]);
  });

  it('works for a view with handlers named on, listen and update', () => {
    const store = counter();
    const { view } = watching((view) => store.watch(view).count, { on() {}, listen() {}, update() {} });
    store.update(increment);
    flush();
    expect(textOf(view)).toBe('1');
  });
});

describe('context', () => {
  function themed(theme) {
    const Reader = component('Reader', (view) => theme.get(view));
    const Provider = component('Provider', (view) => {
      if (view.props.value) theme.provide(view, view.props.value);
      return view.slot();
    });
    return {
      reader: { view: Reader },
      provider: (value, ...childViews) => ({ view: Provider, value, childViews }),
    };
  }

  it('gives the value of the nearest parent, through slots, else the fallback', () => {
    const { reader, provider } = themed(createContext('-'));
    expect(textOf(mount({ childViews: [reader, provider('a', reader, provider('b', reader))] }))).toBe('-ab');
  });

  it('renders readers again when a value changes or first appears', () => {
    const { reader, provider } = themed(createContext('-'));
    const view = mount(provider(undefined, provider(undefined, reader)));
    for (const value of ['a', 'b']) {
      view.setProps({ value });
      flush();
      expect(textOf(view)).toBe(value);
    }
  });

  it('names the view that has no provider, unless the fallback is undefined', () => {
    expect(() => mount(themed(createContext()).reader)).toThrow('Reader asked for a context');
    expect(createContext(undefined).get(new Container())).toBeUndefined();
  });
});
