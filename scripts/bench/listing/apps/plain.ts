import { renderToString } from 'viewright/server';
import type { RenderPage } from '../data.js';
import { Listing } from './viewright-listing.js';

class App extends Listing {
  render() {
    this.setLayout([
      { tagName: 'h1', content: 'Products' },
      {
        tagName: 'ul',
        className: 'products',
        childViews: this.props.products.map(({ id, name, summary, url, image, price, isOnSale }) => ({
          tagName: 'li',
          key: id,
          className: isOnSale ? 'product sale' : 'product',
          childViews: [
            { tagName: 'img', src: image, alt: name, loading: 'lazy' },
            { tagName: 'h2', childViews: { tagName: 'a', href: url, content: name } },
            { tagName: 'p', className: 'summary', content: summary },
            { tagName: 'span', className: 'price', content: price },
            { tagName: 'button', type: 'button', content: 'Buy', onclick: ['buy', id] },
          ],
        })),
      },
    ]);
  }
}

export const renderPage: RenderPage = (products) => renderToString({ view: App, products });
