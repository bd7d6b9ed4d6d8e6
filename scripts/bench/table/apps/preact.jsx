// biome-ignore-all lint/a11y: every app has the same row markup, whose links have no address
/** @jsxImportSource preact */
import { Component, render } from 'preact';
import { useReducer } from 'preact/hooks';
import { BUTTONS } from '../data.js';
import { reduce } from '../model.js';

/** A class, because `memo` would bring in preact/compat, which adds work to every node. */
class Row extends Component {
  shouldComponentUpdate({ item, isSelected }) {
    return item !== this.props.item || isSelected !== this.props.isSelected;
  }

  render({ item, isSelected, dispatch }) {
    return (
      <tr class={isSelected ? 'selected' : undefined}>
        <td class="id">{item.id}</td>
        <td class="label">
          <a class="select" onClick={() => dispatch({ type: 'select', id: item.id })}>
            {item.label}
          </a>
        </td>
        <td class="action">
          <a class="remove" onClick={() => dispatch({ type: 'remove', id: item.id })}>
            <span class="icon" aria-hidden="true" />
          </a>
        </td>
        <td class="rest" />
      </tr>
    );
  }
}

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
  render(<App />, container);
}
