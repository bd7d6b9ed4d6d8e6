import { builder, Container, flush } from 'viewright';

const UPDATES = 2000;

class Counter extends Container {
  static tagName = 'li';
  state = { count: 0 };

  render() {
    this.setLayout({ tagName: 'button', content: this.state.count, onclick: 'increment' });
  }

  increment() {
    this.update((state) => {
      state.count += 1;
    });
  }
}

/** Shows `rows` counters. The result times clicks on the middle one, in milliseconds a click. */
export function start(container: HTMLElement, rows: number): () => number {
  const childViews = Array.from({ length: rows }, (_, key) => ({ view: Counter, key }));
  builder.build({ tagName: 'ul', hidden: true, childViews }).placeIn(container);
  const button = container.querySelectorAll('button')[rows / 2];

  return () => {
    const expected = String(Number(button.textContent) + UPDATES);
    const begun = performance.now();
    for (let update = 0; update < UPDATES; update++) {
      button.click();
      flush();
    }
    const time = performance.now() - begun;
    if (button.textContent !== expected)
      throw new Error(`The row shows ${button.textContent}, not ${expected}.`);
    return time / UPDATES;
  };
}
