import { isRendering, requestRender, type View } from '../../core.js';
import { watchRenders } from '../../internal.js';

export type Selector<State, Selection = unknown> = (state: State) => Selection;

/** What a selector that throws has selected. Its item may just have been removed, and its view about to be. */
const FAILED: unique symbol = /* @__PURE__ */ Symbol();

/** What one view has selected from one store. */
export class Watcher<State> {
  readonly #view: View;
  /** Made by the latest render, and replaced by the next. */
  readonly #rendered = new Map<Selector<State>, unknown>();
  /** Made outside a render, and kept for the life of the view. */
  readonly #lasting = new Map<Selector<State>, unknown>();

  constructor(view: View) {
    this.#view = view;
    watchRenders(view, () => {
      // `setLayout` outside a render sends this event too, and selects nothing anew.
      if (isRendering(view)) this.#rendered.clear();
    });
  }

  select<Selection>(state: State, selector: Selector<State, Selection>): Selection {
    const selections = isRendering(this.#view) ? this.#rendered : this.#lasting;
    selections.set(selector, FAILED);
    const selection = selector(state);
    selections.set(selector, selection);
    return selection;
  }

  check(state: State): void {
    for (const selections of [this.#rendered, this.#lasting]) {
      for (const [selector, previous] of selections) {
        const selection = attempt(selector, state);
        if (isSame(selection, previous)) continue;
        selections.set(selector, selection);
        requestRender(this.#view);
      }
    }
  }
}

function attempt<State>(selector: Selector<State>, state: State): unknown {
  try {
    return selector(state);
  } catch {
    return FAILED;
  }
}

/** A selector may build its result, so arrays and plain objects are compared one level deep. */
function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, index) => Object.is(item, b[index]));
  return isPlain(a) && isPlain(b) && isSame(Object.entries(a).flat(), Object.entries(b).flat());
}

const isPlain = (value: unknown): value is object =>
  !!value && Object.getPrototypeOf(value) === Object.prototype;
