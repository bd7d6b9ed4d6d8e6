/** @jsxImportSource preact */
import { useState } from 'preact/hooks';
import { renderToString } from 'preact-render-to-string';

function Item({ product, onBuy }) {
  const { id, name, summary, url, image, price, isOnSale } = product;
  return (
    <li class={isOnSale ? 'product sale' : 'product'}>
      <img src={image} alt={name} loading="lazy" />
      <h2>
        <a href={url}>{name}</a>
      </h2>
      <p class="summary">{summary}</p>
      <span class="price">{price}</span>
      <button type="button" onClick={() => onBuy(id)}>
        Buy
      </button>
    </li>
  );
}

function App({ products }) {
  const [, setBasket] = useState([]);
  const buy = (id) => setBasket((basket) => [...basket, id]);
  return (
    <main>
      <h1>Products</h1>
      <ul class="products">
        {products.map((product) => (
          <Item key={product.id} product={product} onBuy={buy} />
        ))}
      </ul>
    </main>
  );
}

export const renderPage = (products) => renderToString(<App products={products} />);
