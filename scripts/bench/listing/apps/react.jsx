import { useState } from 'react';
import { renderToString } from 'react-dom/server';

function Item({ product, onBuy }) {
  const { id, name, summary, url, image, price, isOnSale } = product;
  return (
    <li className={isOnSale ? 'product sale' : 'product'}>
      <img src={image} alt={name} loading="lazy" />
      <h2>
        <a href={url}>{name}</a>
      </h2>
      <p className="summary">{summary}</p>
      <span className="price">{price}</span>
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
      <ul className="products">
        {products.map((product) => (
          <Item key={product.id} product={product} onBuy={buy} />
        ))}
      </ul>
    </main>
  );
}

export const renderPage = (products) => renderToString(<App products={products} />);
