import { escapeAttribute, escapeText } from 'viewright/template';
import type { Page, PageName, Product } from './data.js';

const listing: Page = ({ title, products }) => {
  let html = `<main><h1>${escapeText(title)}</h1><ul class="products">`;
  for (const { id, image, name, summary, price, inStock } of products) {
    html += `<li class="product" data-id="${id}"><img src="${escapeAttribute(image)}" alt="${escapeAttribute(name)}">`;
    html += `<h2><a href="/products/${id}">${escapeText(name)}</a></h2><p>${escapeText(summary)}</p>`;
    html += `<span class="price">${escapeText(price)}</span>${inStock ? '<b>In stock</b>' : '<i>Sold out</i>'}</li>`;
  }
  return `${html}</ul></main>`;
};

const badge = (label: string) => `<span class="badge">${escapeText(label)}</span>`;

const card = ({ id, name, price }: Product, body: string) =>
  `<article class="card" data-id="${id}"><h3>${escapeText(name)}</h3>${body}${badge(price)}</article>`;

const panel = (title: string, body: string) =>
  `<section class="panel"><h2>${escapeText(title)}</h2>${body}</section>`;

const nested: Page = ({ groups }) => {
  let panels = '';
  for (const { title, products } of groups) {
    let cards = '';
    for (const product of products) cards += card(product, `<p>${escapeText(product.summary)}</p>`);
    panels += panel(title, cards);
  }
  return `<main>${panels}</main>`;
};

export const byHand: Record<PageName, Page> = { listing, nested };
