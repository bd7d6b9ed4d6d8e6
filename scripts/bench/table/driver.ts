/** Runs in the page: clicks, times and checks one app, knowing nothing of it but its markup. */
import { checkTable, watchKeys } from './check.js';
import { createSource } from './data.js';
import { reduce, type State } from './model.js';
import type { Click, Operation } from './operations.js';

/** In milliseconds from the click. */
export interface Timing {
  script: number;
  total: number;
}

declare const gc: () => void;

/** More than any app needs to commit. One that needed more would fail its check. */
const MICROTASK_TURNS = 16;

function find(selector: string, within: ParentNode = document): HTMLElement {
  const element = within.querySelector<HTMLElement>(selector);
  if (!element) throw new Error(`The app shows no "${selector}".`);
  return element;
}

function targetOf(click: Click): HTMLElement {
  if (typeof click === 'string') return find(`#${click}`);
  return find(`a.${click.link}`, find('tbody').children[click.row]);
}

function forceLayout(): number {
  return document.body.offsetHeight;
}

export class Driver {
  #source = createSource();
  #expected: State = { items: [] };
  /** The expected state catches up only when checked, so that it is in no profile and no heap figure. */
  #unchecked: Click[] = [];

  /** Resolves to the script time. */
  async click(click: Click, target = targetOf(click)): Promise<number> {
    this.#unchecked.push(click);
    const start = performance.now();
    target.click();
    for (let turn = 0; turn < MICROTASK_TURNS; turn++) await undefined;
    return performance.now() - start;
  }

  check(): void {
    for (const click of this.#unchecked.splice(0)) {
      const action =
        typeof click === 'string'
          ? { type: click }
          : { type: click.link, id: this.#expected.items[click.row].id };
      this.#expected = reduce(this.#expected, action, this.#source);
    }
    checkTable(find('tbody'), this.#expected);
  }

  async prepare(clicks: Click[]): Promise<void> {
    for (const click of clicks) await this.click(click);
    this.check();
    forceLayout();
  }

  /** One task from empty table to empty table, so no rows are painted, now or during the next app's turn. */
  async sample({ setup, clicks }: Operation, { layout = true } = {}): Promise<Timing[]> {
    await this.prepare(setup);
    const timings: Timing[] = [];
    for (const click of clicks) {
      const checkKeys = watchKeys(find('tbody'), this.#expected);
      const target = targetOf(click);
      gc();
      const start = performance.now();
      const script = await this.click(click, target);
      if (layout) forceLayout();
      timings.push({ script, total: performance.now() - start });
      this.check();
      checkKeys(this.#expected);
    }
    await this.prepare(['clear']);
    return timings;
  }
}
