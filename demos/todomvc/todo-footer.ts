import { Button, Container } from 'viewright';
import { type Filter, filters } from './todos.js';

export class TodoFooter extends Container<{
  props: { active: number; completed: number; filter: Filter };
  events: { cleared: [] };
}> {
  static tagName = 'footer';
  static events = ['cleared'];

  render() {
    const { active, completed } = this.props;
    this.setLayout([
      { tagName: 'p', role: 'status', content: `${active} ${active === 1 ? 'item' : 'items'} left` },
      {
        tagName: 'nav',
        'aria-label': 'Filters',
        childViews: filters.map((filter) => ({
          tagName: 'a',
          href: `#/${filter.name}`,
          'aria-current': filter === this.props.filter ? 'page' : undefined,
          content: filter.label,
        })),
      },
      completed > 0 && { view: Button, className: 'quiet', value: 'Clear completed', action: 'clear' },
    ]);
  }

  clear() {
    this.invoke('cleared');
  }
}
