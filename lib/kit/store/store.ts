import { nextState, type Recipe, View } from '../../core.js';
import { History } from './history.js';
import { type Selector, Watcher } from './watcher.js';

export interface StoreOptions {
  /** How many updates can be undone. Without it, none are recorded. */
  history?: number;
}

type Subscriber<State> = (state: State, previous: State) => unknown;

/** Subscribers that have made this many changes in answer to one are in a loop. */
const MAX_CHAINED_UPDATES = 1000;

const whole = <State>(state: State): State => state;

const report = (error: unknown): void => (globalThis.reportError ?? console.error)(error);

/** State that views share. It changes by the same recipes as a view's own. */
export class Store<State extends object> {
  #state: State;
  readonly #holder = { name: 'Store' };
  readonly #history: History<State> | undefined;
  readonly #watchers = new Map<View, Watcher<State>>();
  readonly #subscriptions = new Set<{ readonly listener: Subscriber<State> }>();
  /** The changes that subscribers are still to hear of. One that a subscriber makes waits for its turn. */
  readonly #news: [state: State, previous: State][] = [];
  #openRecipes = 0;

  constructor(initial: State, { history = 0 }: StoreOptions = {}) {
    if (!initial || typeof initial !== 'object')
      throw new TypeError(`Store needs an object or an array as its state, and got ${String(initial)}.`);
    if (!Number.isInteger(history) || history < 0)
      throw new TypeError(`Store needs a whole number of steps for "history", and got ${history}.`);
    this.#state = initial;
    this.#history = history ? new History(history) : undefined;
  }

  get state(): State {
    return this.#state;
  }

  get canUndo(): boolean {
    return !!this.#history?.canUndo;
  }

  get canRedo(): boolean {
    return !!this.#history?.canRedo;
  }

  /** Changes `state` at once. If anything changed, subscribers hear now and views render in a microtask. */
  update<Gate, Result = unknown>(recipe: Recipe<State, Gate, Result>): this {
    if (typeof recipe !== 'function') throw new TypeError('Store needs a function for update.');
    let state: State;
    this.#openRecipes++;
    try {
      state = nextState<State, Gate, Result>(this.#holder, this.#state, recipe);
    } finally {
      this.#openRecipes--;
    }
    if (state !== this.#state) this.#history?.record(this.#state);
    return this.#moveTo(state);
  }

  undo(): this {
    return this.#travel('undo');
  }

  redo(): this {
    return this.#travel('redo');
  }

  /** Calls `listener` after each change. Returns the function that stops it. */
  subscribe(listener: Subscriber<State>): () => void {
    if (typeof listener !== 'function') throw new TypeError('Store needs a function for subscribe.');
    const subscription = { listener };
    this.#subscriptions.add(subscription);
    return () => void this.#subscriptions.delete(subscription);
  }

  /** Returns the selection, and renders `view` again when it changes. */
  watch<Selection = State>(view: View, selector?: Selector<State, Selection>): Selection;
  watch(view: View, selector: Selector<State> = whole): unknown {
    if (!(view instanceof View)) throw new TypeError('Store needs a view as the first argument of watch.');
    let watcher = this.#watchers.get(view);
    if (!watcher) {
      watcher = new Watcher(view);
      this.#watchers.set(view, watcher);
      View.prototype.listen.call(view, 'destroy', () => this.#watchers.delete(view));
    }
    return watcher.select(this.#state, selector);
  }

  #travel(direction: 'undo' | 'redo'): this {
    if (!this.#history) throw new Error(`Store cannot ${direction}: it was made without "history".`);
    if (this.#openRecipes) throw new Error(`Store cannot ${direction} inside a recipe.`);
    return this.#moveTo(this.#history[direction](this.#state));
  }

  #moveTo(state: State): this {
    const previous = this.#state;
    if (state === previous) return this;
    this.#state = state;
    for (const watcher of this.#watchers.values()) watcher.check(this.#state);
    if (this.#news.push([this.#state, previous]) === 1) this.#notify();
    return this;
  }

  #notify(): void {
    for (const [round, change] of this.#news.entries()) {
      if (round === MAX_CHAINED_UPDATES) {
        report(
          new Error(`Store has a subscriber that keeps updating it, and stopped after ${round} changes.`),
        );
        break;
      }
      for (const subscription of [...this.#subscriptions]) {
        try {
          if (this.#subscriptions.has(subscription)) subscription.listener(...change);
        } catch (error) {
          report(error);
        }
      }
    }
    this.#news.length = 0;
  }
}
