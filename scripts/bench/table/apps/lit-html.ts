import { render } from 'lit-html';
import { type Action, reduce, type State } from '../model.js';
import { table } from './lit-table.js';

export function start(container: HTMLElement): void {
  let state: State = { items: [] };
  function dispatch(action: Action): void {
    state = reduce(state, action);
    render(table(state, dispatch), container);
  }
  render(table(state, dispatch), container);
}
