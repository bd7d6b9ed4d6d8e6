/** Runs in the page: clicks, times and checks one app, knowing nothing of it but its markup. */
import { find, forceLayout, type Timing, timeScript } from '../timing.js';
import { checkNothingIsLeft, checkTable, countNodes, watchKeys } from './check.js';
import { createSource } from './data.js';
import { reduce, type State } from './model.js';
import type { Click, Operation } from './operations.js';

declare const gc: () => void;

function targetOf(click: Click): HTMLElement {
  if (typeof click === 'string') return find(`#${click}`);
  return find(`a.${click.link}`, find('tbody').children[click.row]);
}

export class Driver {
  #source = createSource();
  #expected: State = { items: [] };
  /** The expected state catches up only when checked, so that it is in no profile and no heap figure. */
  #unchecked: Click[] = [];
  #nodesAtFirst?: number;

  /** Resolves to the script time. */
  click(click: Click, target = targetOf(click)): Promise<number> {
    this.#unchecked.push(click);
    this.#nodesAtFirst ??= countNodes(document);
    return timeScript(() => target.click());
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
    this.#nodesAtFirst ??= countNodes(document);
    if (this.#expected.items.length === 0) checkNothingIsLeft(this.#nodesAtFirst);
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
