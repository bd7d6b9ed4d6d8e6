import { html, type TemplateResult } from 'lit-html';
import type { Product } from '../data.js';

export function litItem(product: Product, buy: (id: number) => void): TemplateResult {
  const { id, name, summary, url, image, price, isOnSale } = product;
  return html`<li class=${isOnSale ? 'product sale' : 'product'}><img src=${image} alt=${name} loading="lazy"
    ><h2><a href=${url}>${name}</a></h2
    ><p class="summary">${summary}</p
    ><span class="price">${price}</span
    ><button type="button" @click=${() => buy(id)}>Buy</button
  ></li>`;
}
