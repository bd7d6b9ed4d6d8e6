import { createSource } from '../table/data.js';

export interface Product {
  id: number;
  name: string;
  summary: string;
  url: string;
  image: string;
  price: string;
  isOnSale: boolean;
}

/** What every app of the listing exports. */
export type RenderPage = (products: Product[]) => string;

export function createProducts(count: number): Product[] {
  const next = createSource();
  return next(count).map(({ id, label }) => {
    const [first, second] = next(2);
    return {
      id,
      name: label,
      summary: `Goes well with a ${first.label} ${id % 5 ? 'or' : '&'} a ${second.label}.`,
      url: `/products/${id}`,
      image: `/images/${label.replaceAll(' ', '-')}.jpg`,
      price: `$${(((id * 7919) % 20_000) / 100).toFixed(2)}`,
      isOnSale: id % 3 === 0,
    };
  });
}
