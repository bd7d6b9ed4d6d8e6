import { currentRoute, idFor, View } from 'viewright';
import { type Filter, filterIn, ORDERS, STATUSES } from '../filter.js';
import { labelled, option } from './fields.js';

const optionsFor = (values: readonly string[]) =>
  values.map((value) => option(value, value[0].toUpperCase() + value.slice(1)));

/** These controls show the URL and not state, so they take `value` and a listener in place of `bind`. */
export class FilterBar extends View {
  static tagName = 'form';

  render() {
    const filter = filterIn(currentRoute(this).query);
    const control = (name: keyof Filter, label: string, node: object) =>
      labelled({ id: idFor(this, name), label }, { name, value: filter[name], ...node });
    this.setHost({ role: 'search', className: 'card filter-bar', 'onsubmit.prevent': () => {} });
    this.setLayout([
      control('text', 'Search', {
        type: 'search',
        placeholder: 'Title or label',
        autocomplete: 'off',
        oninput: this.change,
      }),
      control('status', 'Status', {
        tagName: 'select',
        childViews: optionsFor(STATUSES),
        onchange: this.change,
      }),
      control('order', 'Sort by', {
        tagName: 'select',
        childViews: optionsFor(ORDERS),
        onchange: this.change,
      }),
    ]);
  }

  change(event: Event) {
    const { name, value } = event.target as HTMLInputElement | HTMLSelectElement;
    const { query, go } = currentRoute(this);
    go(`?${new URLSearchParams({ ...query, [name]: value })}`, { replace: true });
  }
}
