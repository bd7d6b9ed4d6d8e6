import { gzipSync } from 'node:zlib';
import { Await, type Layout } from 'viewright';
import { renderToStream } from 'viewright/server';
import { litItem } from './apps/lit-item.js';
import { App } from './apps/viewright.js';
import { Listing } from './apps/viewright-listing.js';
import { createProducts, type Product } from './data.js';

export type Weight = [title: string, clean: number, hydratable: number];

class LitApp extends Listing {
  render() {
    const items = this.props.products.map((product) => litItem(product, (id) => this.buy(id)));
    this.setLayout([
      { tagName: 'h1', content: 'Products' },
      { tagName: 'ul', className: 'products', childViews: items },
    ]);
  }
}

async function gzippedSize(layout: Layout, hydratable: boolean): Promise<number> {
  const html = await new Response(renderToStream(layout, { hydratable })).text();
  return gzipSync(html, { level: 9 }).length;
}

/** The gzipped bytes of the listing, written in three ways. */
export function weigh(): Promise<Weight[]> {
  const products = createProducts(100);
  const pages: Record<string, Layout> = {
    'A view for each product': { view: App, products },
    'The same in an `Await`, with its data': {
      view: Await,
      load: () => products,
      resolved: (loaded: Product[]) => ({ view: App, products: loaded }),
    },
    'A lit-html template for each product': { view: LitApp, products },
  };
  return Promise.all(
    Object.entries(pages).map(
      async ([title, layout]): Promise<Weight> => [
        title,
        await gzippedSize(layout, false),
        await gzippedSize(layout, true),
      ],
    ),
  );
}
