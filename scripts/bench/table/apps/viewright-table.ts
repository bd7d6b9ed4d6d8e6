import { Container } from 'viewright';
import { MARK, nextItems, SWAPPED } from '../data.js';
import type { State } from '../model.js';

/** The state and the actions of both Viewright apps. */
export abstract class Table extends Container {
  state: State = { items: [] };

  create() {
    this.replace(1000);
  }

  createMany() {
    this.replace(10_000);
  }

  createHuge() {
    this.replace(100_000);
  }

  replace(count: number) {
    this.update((state) => {
      state.items = nextItems(count);
    });
  }

  append() {
    this.update((state) => {
      state.items.push(...nextItems(1000));
    });
  }

  mark() {
    this.update(({ items }) => {
      for (let index = 0; index < items.length; index += 10) items[index].label += MARK;
    });
  }

  swap() {
    const [first, second] = SWAPPED;
    this.update(({ items }) => {
      [items[first], items[second]] = [items[second], items[first]];
    });
  }

  clear() {
    this.update((state) => {
      state.items = [];
    });
  }

  select(id: number) {
    this.update((state) => {
      state.selected = id;
    });
  }

  remove(id: number) {
    this.update((state) => {
      state.items = this.state.items.filter((item) => item.id !== id);
    });
  }
}
