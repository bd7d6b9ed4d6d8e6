import type { Props } from '../layout/pieces.js';
import type { BindingState } from './mount.js';

/** An element's `props`. */
export class Properties implements BindingState {
  readonly #element: Props;
  /** What each property held before a layout first set it. */
  readonly #initial: Props = {};
  #current: Props = {};

  constructor(element: Element) {
    this.#element = element as unknown as Props;
  }

  update(next: Props = {}): void {
    const element = this.#element;
    const previous = this.#current;
    this.#current = next;
    for (const name in { ...previous, ...next }) {
      if (Object.is(previous[name], next[name])) continue;
      if (previous[name] === undefined) this.#initial[name] = element[name];
      element[name] = next[name] === undefined ? this.#initial[name] : next[name];
    }
  }
}
