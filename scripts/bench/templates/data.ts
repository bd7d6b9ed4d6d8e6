export interface Product {
  id: number;
  name: string;
  summary: string;
  image: string;
  price: string;
  inStock: boolean;
}

const products = Array.from(
  { length: 100 },
  (_, id): Product => ({
    id,
    name: id % 10 === 0 ? `Salt & pepper <set> "No. ${id}"` : `Stoneware bowl No. ${id}`,
    summary: `Thrown by hand and fired twice, in batch ${id % 7}. Safe in the oven and the dishwasher.`,
    image: `/images/${id}.jpg`,
    price: `£${(5 + id * 1.25).toFixed(2)}`,
    inStock: id % 4 !== 0,
  }),
);

const groups = Array.from({ length: 10 }, (_, index) => ({
  title: `Shelf ${index}`,
  products: products.slice(index * 10, index * 10 + 10),
}));

const catalogue = { title: 'Kitchen & table', products, groups };

export type Catalogue = typeof catalogue;
export type PageName = 'listing' | 'nested';
export type Page = (data: Catalogue) => string;

/** Through JSON, so that its strings are flat, as those from a database are. */
export const data: Catalogue = JSON.parse(JSON.stringify(catalogue));
