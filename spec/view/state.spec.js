import { enableMapSet, immerable, isDraft, produce } from 'immer';
import { flush } from 'viewright';
import { describe, expect, it, vi } from 'vitest';
import {
  captureWarnings,
  component,
  define,
  mount,
  nextTask,
  reported,
  stage,
  textOf,
} from '../support/dom.js';

function holding(state) {
  const view = mount({
    view: component(
      'Holder',
      (holder) => {
        holder.renders++;
        return holder.state.count;
      },
      {
        renders: 0,
        onInitialize() {
          this.state = state;
        },
      },
    ),
  });
  view.renders = 0;
  return view;
}

const increment = (state) => {
  state.count++;
};

describe('update', () => {
  it('changes state at once, and renders once in a microtask', async () => {
    const view = holding({ count: 0 });
    view.update(increment);
    view.update(increment);
    expect([view.state.count, textOf(view)]).toEqual([2, '0']);
    await Promise.resolve();
    expect([textOf(view), view.renders]).toEqual(['2', 1]);
  });

  it('leaves the old state alone and shares what did not change', () => {
    const before = { count: 0, list: [] };
    const view = holding(before);
    view.update(increment);
    expect(before.count).toBe(0);
    expect(view.state.list).toBe(before.list);
  });

  it('takes a new state from the recipe', () => {
    const view = holding({ count: 0, old: true });
    view.update(() => ({ count: 5 }));
    expect(view.state).toEqual({ count: 5 });
  });

  it('does not render when nothing changed', async () => {
    const view = holding({ count: 0 });
    view.update((state) => {
      state.count = 0;
    });
    await view.updated;
    expect(view.renders).toBe(0);
  });

  it('keeps state when the recipe throws', () => {
    const view = holding({ count: 0 });
    expect(() =>
      view.update((state) => {
        state.count = 1;
        throw new Error('halfway');
      }),
    ).toThrow('halfway');
    view.update(increment);
    expect(view.state).toEqual({ count: 1 });
  });

  it.each([
    [
      'before',
      async (state) => {
        state.count++;
      },
    ],
    [
      'after',
      async (state) => {
        await null;
        state.count++;
      },
    ],
  ])('refuses an async recipe that writes %s it waits', async (_, recipe) => {
    const view = holding({ count: 0 });
    expect(() => view.update(recipe)).toThrow(/^Holder.*async/is);
    await nextTask();
    expect([view.state, view.renders]).toEqual([{ count: 0 }, 0]);
  });

  it('loses neither change when a recipe causes another update', () => {
    const view = holding({ count: 0, other: 0 });
    view.on('ping', () => view.update(increment));
    view.update((state) => {
      state.other++;
      view.invoke('ping');
    });
    expect(view.state).toEqual({ count: 1, other: 1 });
  });
});

describe('what state may hold', () => {
  it.each(['invoke', 'fire', 'broadcast'])('%s sends parts of a draft as plain data', (send) => {
    const heard = vi.fn();
    const view = stage({ view: define('Child'), onping: heard }, { state: { todo: { tags: ['a'] } } }).on(
      'ping',
      heard,
    );
    view.update((state) => {
      state.todo.tags.push('b');
      view[send]('ping', state.todo, { wrapped: [state.todo.tags] });
    });
    expect(heard.mock.calls).toEqual([[{ tags: ['a', 'b'] }, { wrapped: [['a', 'b']] }]]);
    expect(isDraft(heard.mock.calls[0][0])).toBe(false);
  });

  it('a Map or Set, once enabled as the error says', () => {
    const view = holding({ map: new Map(), set: new Set() });
    const fill = ({ map, set }) => {
      map.set('a', 1);
      set.add('b');
    };
    expect(() => view.update(fill)).toThrow(/enableMapSet/);
    enableMapSet();
    view.update(fill);
    expect(view.state).toEqual({ map: new Map([['a', 1]]), set: new Set('b') });
  });

  class Money {
    amount = 1;
  }
  const raise = (state) => {
    state.price.amount++;
  };

  it('an unmarked class instance, whose change is explained in development', () => {
    const warnings = captureWarnings();
    holding({ price: new Money() }).update(raise);
    expect(warnings).toEqual(__DEV__ ? [expect.stringMatching(/Money.*immerable/s)] : []);
  });

  it('an unmarked instance that nothing changes, without a warning', () => {
    const warnings = captureWarnings();
    const view = holding({ count: 0, price: new Money(), since: new Date() });
    view.update(increment);
    view.update(() => {});
    expect(warnings).toEqual([]);
  });

  it('an instance marked immerable', () => {
    const view = holding({ price: Object.assign(new Money(), { [immerable]: true }) });
    view.update(raise);
    flush();
    expect([view.state.price.amount, view.renders]).toEqual([2, 1]);
  });

  it("a caller's object, unfrozen, with immer's own settings untouched", () => {
    const mine = { tags: [] };
    const view = holding({});
    view.update((state) => {
      state.mine = mine;
    });
    expect([view.state, mine, mine.tags].filter(Object.isFrozen)).toEqual([]);
    expect(Object.isFrozen(produce({ count: 0 }, increment))).toBe(true);
  });
});

describe('scheduling', () => {
  function family(parentLayout) {
    const log = [];
    const counter = (name, layoutOf) =>
      component(
        name,
        (view) => {
          log.push(name);
          return layoutOf(view);
        },
        { state: { count: 0 } },
      );
    const Child = counter('Child', ({ props, state }) => `${props.given}/${state.count}`);
    const parent = mount({
      view: counter('Parent', ({ state }) => parentLayout({ view: Child, ref: 'child', given: state.count })),
    });
    log.length = 0;
    return { parent, child: parent.refs.child, log };
  }

  it('renders parents first, and each view once', () => {
    const { parent, child, log } = family((node) => node);
    child.update(increment);
    parent.update(increment);
    flush();
    expect(log).toEqual(['Parent', 'Child']);
    expect(textOf(parent)).toBe('1/1');
  });

  it('renders a child without its parent', async () => {
    const { child, log } = family((node) => node);
    child.update(increment);
    await child.updated;
    expect(log).toEqual(['Child']);
  });

  it('does not render a child that its parent drops', () => {
    const { parent, child, log } = family((node) => !node.given && node);
    child.update(increment);
    parent.update(increment);
    flush();
    expect(log).toEqual(['Parent']);
  });

  it('lets refresh take the place of the pending render', async () => {
    const view = holding({ count: 0 });
    view.update(increment);
    const { updated } = view;
    view.refresh();
    await updated;
    expect([textOf(view), view.renders]).toEqual(['1', 1]);
  });

  it.each(['render', 'onUpdate'])(
    'stops a view whose %s updates without end, and names it',
    async (method) => {
      const runaway = mount({
        view: define('Runaway', {
          state: { count: 0 },
          [method]() {
            if (this.state.count) this.update(increment);
          },
        }),
      });
      const bystander = holding({ count: 0 });
      runaway.update(increment);
      bystander.update(increment);
      await runaway.updated;
      await nextTask();
      expect(reported().map(({ message }) => message)).toEqual([expect.stringMatching(/^Runaway/)]);
      expect(runaway.state.count).toBeLessThan(110);
      expect(textOf(bystander)).toBe('1');
    },
  );

  it('does not mistake many separate flushes for a runaway', () => {
    const view = holding({ count: 0 });
    for (let round = 0; round < 250; round++) {
      view.update(increment);
      flush();
    }
    expect(textOf(view)).toBe('250');
  });
});
