/** Bindings that are DOM properties: an element's `props`, and the live state of form controls. */

import type { Props } from '../layout/pieces.js';
import type { Cell } from './mount.js';

export class Properties implements Cell {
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

/**
 * `value`, `checked` or `selected`. Each commit compares the layout's value with the control's own, which
 * the user may have changed, and writes only a difference: any write to a text field moves its caret.
 */
export class LiveProperty implements Cell {
  readonly #element: HTMLInputElement;
  readonly #name: string;
  #value: unknown;
  #isComposing = false;
  #wasPostponed = false;

  constructor(element: Element, name: string) {
    this.#element = element as HTMLInputElement;
    this.#name = name;
    if (name === 'value') {
      element.addEventListener('compositionstart', this);
      element.addEventListener('compositionend', this);
    }
  }

  update(value: unknown): void {
    const wasControlled = this.#value !== undefined;
    this.#value = value;
    if (value !== undefined || wasControlled) this.#write();
  }

  release(): void {
    this.#element.removeEventListener('compositionstart', this);
    this.#element.removeEventListener('compositionend', this);
  }

  handleEvent({ type }: Event): void {
    this.#isComposing = type === 'compositionstart';
    // The app hears the composed text first: some browsers send its `input` event after this one.
    if (!this.#isComposing) setTimeout(() => this.#wasPostponed && this.#write());
  }

  #write(): void {
    const element = this.#element;
    const name = this.#name;
    let value = this.#value;
    this.#wasPostponed = this.#isComposing;
    if (this.#isComposing) return;

    if (element instanceof HTMLSelectElement && Array.isArray(value)) {
      const chosen = new Set(value.map(String));
      for (const option of element.options) option.selected = chosen.has(option.value);
      return;
    }
    if (!element.localName.includes('-')) {
      // "1." and "1.0" are on their way to a number, and already equal 1.
      if (typeof value === 'number' && element.valueAsNumber === value) return;
      value = name === 'value' ? String(value === false ? '' : (value ?? '')) : !!value;
    }
    const control = element as unknown as Props;
    if (control[name] !== value) control[name] = value;
  }
}
