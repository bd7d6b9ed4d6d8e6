import { Container } from 'viewright';

export default class Lazy extends Container {
  static tagName = 'button';
  state = { clicks: 0 };

  render() {
    this.setHost({ onclick: () => this.update((state) => void state.clicks++) });
    this.setLayout(`Lazy ${this.state.clicks}`);
  }
}
