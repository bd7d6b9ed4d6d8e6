import { Container, type Layout } from 'viewright';
import type { Product } from '../data.js';

/** All of a Viewright listing but its items. */
export abstract class Listing extends Container<{ props: { products: Product[] } }> {
  static tagName = 'main';

  state = { basket: [] as number[] };

  abstract item(product: Product): Layout;

  render() {
    this.setLayout([
      { tagName: 'h1', content: 'Products' },
      {
        tagName: 'ul',
        className: 'products',
        childViews: this.props.products.map((product) => this.item(product)),
      },
    ]);
  }

  buy(id: number) {
    this.update(({ basket }) => {
      basket.push(id);
    });
  }
}
