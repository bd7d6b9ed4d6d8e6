// biome-ignore-all lint/a11y: every app has the same row markup, whose links have no address
import { memo, useReducer } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { BUTTONS } from '../data.js';
import { reduce } from '../model.js';

const Row = memo(({ item, isSelected, dispatch }) => (
  <tr className={isSelected ? 'selected' : undefined}>
    <td className="id">{item.id}</td>
    <td className="label">
      <a className="select" onClick={() => dispatch({ type: 'select', id: item.id })}>
        {item.label}
      </a>
    </td>
    <td className="action">
      <a className="remove" onClick={() => dispatch({ type: 'remove', id: item.id })}>
        <span className="icon" aria-hidden="true" />
      </a>
    </td>
    <td className="rest" />
  </tr>
));

function App() {
  const [{ items, selected }, dispatch] = useReducer(reduce, { items: [] });
  return (
    <div>
      {BUTTONS.map((type) => (
        <button key={type} id={type} onClick={() => dispatch({ type })}>
          {type}
        </button>
      ))}
      <table>
        <tbody>
          {items.map((item) => (
            <Row key={item.id} item={item} isSelected={item.id === selected} dispatch={dispatch} />
          ))}
        </tbody>
      </table>
    </div>
  );
}

export function start(container) {
  flushSync(() => createRoot(container).render(<App />));
}
