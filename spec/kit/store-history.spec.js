import fc from 'fast-check';
import { applyPatches } from 'immer';
import { enableMapSet, nextState, Store } from 'viewright';
import { expect, it } from 'vitest';

enableMapSet();

// This comes first, since a store with history turns patches on for the whole file.
it('gives nextState’s listener patches with nothing enabled', () => {
  const heard = [];
  const increment = (state) => state.count++;
  const next = nextState({ name: 'Counter' }, { count: 0 }, increment, (...patches) =>
    heard.push(...patches),
  );
  expect(heard).toEqual([1, 0].map((value) => [{ op: 'replace', path: ['count'], value }]));
  expect(applyPatches(next, heard[1])).toEqual({ count: 0 });
});

const KEY = { id: 'key' };
const initial = () => ({
  first: 1,
  set: new Set([{ id: 0 }]),
  map: new Map([[KEY, { count: 0 }]]),
  words: { constructor: { count: 0 } },
  list: [{ id: 1 }, { id: 2 }, { id: 3 }],
});

const RECIPES = {
  'an object added to a Set': (state) => void state.set.add({ id: state.set.size }),
  'a change inside a Set': (state) => [...state.set][0].id++,
  'a change under a Map’s object key': (state) => state.map.get(KEY).count++,
  'a change under a key named constructor': (state) => state.words.constructor.count++,
  'a deleted key': (state) =>
    void ('first' in state ? delete state.first : Object.assign(state, { first: 1 })),
  'a moved item': (state) => state.list.push(state.list.shift()),
  'a new state': initial,
};

it.each(Object.entries(RECIPES))('undoes and redoes %s with the states themselves', (_, recipe) => {
  const store = new Store(initial(), { history: 1 });
  const before = store.state;
  const after = store.update(recipe).state;
  expect(after).not.toBe(before);
  expect(store.undo().state).toBe(before);
  expect(store.redo().state).toBe(after);
  expect(store.undo().state).toBe(before);
  expect(before).toEqual(initial());
});

it('finds every state as it left it, after any walk', () => {
  const LIMIT = 4;
  const print = (state) =>
    JSON.stringify(state, (_, value) => (value?.size === undefined ? value : [...value]));
  const moves = fc.array(
    fc.oneof(fc.constantFrom('undo', 'redo'), fc.constantFrom(...Object.keys(RECIPES))),
    {
      size: 'medium',
    },
  );
  const walk = (names) => {
    const store = new Store(initial(), { history: LIMIT });
    const visit = () => ({ state: store.state, text: print(store.state) });
    let line = [visit()];
    let at = 0;
    for (const name of names) {
      if (name in RECIPES) {
        store.update(RECIPES[name]);
        line = [...line.slice(0, at + 1).slice(-LIMIT), visit()];
        at = line.length - 1;
      } else {
        store[name]();
        at = name === 'undo' ? Math.max(at - 1, 0) : Math.min(at + 1, line.length - 1);
      }
      expect(store.state).toBe(line[at].state);
      expect([print(store.state), store.canUndo, store.canRedo]).toEqual([
        line[at].text,
        at > 0,
        at < line.length - 1,
      ]);
    }
  };
  fc.assert(fc.property(moves, walk), { seed: 1, numRuns: 50 });
});

it('has recorded a step by the time a subscriber hears of it', () => {
  const store = new Store({ count: 0 }, { history: 1 });
  const before = store.state;
  store.subscribe(({ count }) => count > 0 && store.undo());
  expect(store.update((state) => state.count++).state).toBe(before);
});
