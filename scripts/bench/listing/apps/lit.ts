import { renderThunked } from '@lit-labs/ssr';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
import { html } from 'lit-html';
import type { RenderPage } from '../data.js';
import { litItem } from './lit-item.js';

export const renderPage: RenderPage = (products) => {
  const basket: number[] = [];
  const items = products.map((product) => litItem(product, (id) => basket.push(id)));
  return collectResultSync(
    renderThunked(html`<main><h1>Products</h1><ul class="products">${items}</ul></main>`),
  );
};
