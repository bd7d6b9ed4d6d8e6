import { Container } from 'viewright';
import { renderToString } from 'viewright/server';
import type { Product, RenderPage } from '../data.js';
import { Listing } from './viewright-listing.js';

class Item extends Container<{ props: { product: Product }; events: { bought: [id: number] } }> {
  static tagName = 'li';
  static events = ['bought'];

  render() {
    const { name, summary, url, image, price, isOnSale } = this.props.product;
    this.setHost({ className: isOnSale ? 'product sale' : 'product' });
    this.setLayout([
      { tagName: 'img', src: image, alt: name, loading: 'lazy' },
      { tagName: 'h2', childViews: { tagName: 'a', href: url, content: name } },
      { tagName: 'p', className: 'summary', content: summary },
      { tagName: 'span', className: 'price', content: price },
      { tagName: 'button', type: 'button', content: 'Buy', onclick: 'buy' },
    ]);
  }

  buy() {
    this.invoke('bought', this.props.product.id);
  }
}

export class App extends Listing {
  render() {
    this.setLayout([
      { tagName: 'h1', content: 'Products' },
      {
        tagName: 'ul',
        className: 'products',
        childViews: this.props.products.map((product) => ({
          view: Item,
          key: product.id,
          product,
          onbought: 'buy',
        })),
      },
    ]);
  }
}

export const renderPage: RenderPage = (products) => renderToString({ view: App, products });
