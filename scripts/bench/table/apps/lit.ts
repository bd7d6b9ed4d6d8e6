import { LitElement } from 'lit';
import { type Action, reduce, type State } from '../model.js';
import { table } from './lit-table.js';

class TableApp extends LitElement {
  static properties = { state: { state: true } };
  declare state: State;

  constructor() {
    super();
    this.state = { items: [] };
  }

  /** No shadow root, so that the page's stylesheet applies as it does to the other apps. */
  createRenderRoot() {
    return this;
  }

  render() {
    return table(this.state, this.dispatch);
  }

  dispatch = (action: Action) => {
    this.state = reduce(this.state, action);
  };
}

export function start(container: HTMLElement): void {
  customElements.define('table-app', TableApp);
  container.append(new TableApp());
}
