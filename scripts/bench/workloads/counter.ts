import { builder, Container } from 'viewright';

export class Counter extends Container {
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

export function start(container: HTMLElement): void {
  builder.build({ view: Counter }).placeIn(container);
}
