import { type ButtonId, type Item, MARK, nextItems, swapped } from './data.js';

export interface State {
  items: Item[];
  selected?: number;
}

export type Action = { type: ButtonId } | { type: 'select' | 'remove'; id: number };

/** The table as immutable data: the store of the apps that have none of their own, and what the checks expect. */
export function reduce(state: State, action: Action, source = nextItems): State {
  const { items } = state;
  switch (action.type) {
    case 'create':
      return { ...state, items: source(1000) };
    case 'createMany':
      return { ...state, items: source(10_000) };
    case 'createHuge':
      return { ...state, items: source(100_000) };
    case 'append':
      return { ...state, items: items.concat(source(1000)) };
    case 'mark':
      return {
        ...state,
        items: items.map((item, at) => (at % 10 ? item : { ...item, label: item.label + MARK })),
      };
    case 'swap':
      return { ...state, items: swapped(items) };
    case 'clear':
      return { ...state, items: [] };
    case 'select':
      return { ...state, selected: action.id };
    case 'remove':
      return { ...state, items: items.filter((item) => item.id !== action.id) };
  }
}
