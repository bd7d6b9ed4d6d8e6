import { View } from 'viewright';
import type { Seed } from './search.js';

/** The locale is named, so that the server and the browser write the same text. */
const pounds = new Intl.NumberFormat('en-GB', { style: 'currency', currency: 'GBP' });

export class SeedCard extends View<{ props: { seed: Seed } }> {
  static tagName = 'li';

  render() {
    const { name, botanicalName, category, note, pence } = this.props.seed;
    this.setHost({ className: 'card seed', 'data-category': category });
    this.setLayout([
      { tagName: 'h2', content: name },
      { tagName: 'i', className: 'muted', lang: 'la', content: botanicalName },
      { tagName: 'p', content: note },
      {
        className: 'label',
        childViews: [
          { tagName: 'span', className: 'category', content: category },
          { tagName: 'b', content: pounds.format(pence / 100) },
        ],
      },
    ]);
  }
}
