import { View } from 'viewright';
import { CATEGORIES, type Search } from './search.js';

/** A real form: without scripts, submitting it asks the server for the same search. */
export class SearchForm extends View<{
  props: { search: Search };
  events: { searched: [change: Partial<Search>] };
}> {
  static tagName = 'form';
  static events = ['searched'];

  render() {
    const { query, category } = this.props.search;
    this.setHost({ role: 'search', className: 'card search', 'onsubmit.prevent': 'submit' });
    this.setLayout([
      {
        tagName: 'label',
        content: 'Name or keyword',
        childViews: {
          tagName: 'input',
          type: 'search',
          name: 'query',
          placeholder: 'Try “bees” or “shade”',
          autocomplete: 'off',
          value: query,
          oninput: ['edit', 'query'],
        },
      },
      {
        tagName: 'label',
        content: 'Category',
        childViews: {
          tagName: 'select',
          name: 'category',
          value: category,
          onchange: ['edit', 'category'],
          childViews: ['', ...CATEGORIES].map((value) => ({
            tagName: 'option',
            value,
            content: value || 'All',
          })),
        },
      },
      { tagName: 'button', content: 'Search' },
    ]);
  }

  edit(field: keyof Search, event: Event) {
    this.invoke('searched', { [field]: (event.target as HTMLInputElement | HTMLSelectElement).value });
  }

  submit() {
    this.invoke('searched', {});
  }
}
