import { Container } from 'viewright';
import type { Product } from '../data.js';

/** The state and the action of every Viewright listing. */
export abstract class Listing extends Container<{ props: { products: Product[] } }> {
  static tagName = 'main';

  state = { basket: [] as number[] };

  buy(id: number) {
    this.update(({ basket }) => {
      basket.push(id);
    });
  }
}
