import { Container } from 'viewright';
import { BUTTONS, type Item } from '../data.js';
import { Table } from './viewright-table.js';

class Row extends Container<{
  props: { item: Item; isSelected: boolean };
  events: { selected: [id: number]; removed: [id: number] };
}> {
  static tagName = 'tr';
  static events = ['selected', 'removed'];

  render() {
    const { item, isSelected } = this.props;
    this.setHost({ className: { selected: isSelected } });
    this.setLayout([
      { tagName: 'td', className: 'id', content: item.id },
      {
        tagName: 'td',
        className: 'label',
        childViews: { tagName: 'a', className: 'select', content: item.label, onclick: 'select' },
      },
      {
        tagName: 'td',
        className: 'action',
        childViews: {
          tagName: 'a',
          className: 'remove',
          onclick: 'remove',
          childViews: { tagName: 'span', className: 'icon', 'aria-hidden': 'true' },
        },
      },
      { tagName: 'td', className: 'rest' },
    ]);
  }

  select() {
    this.invoke('selected', this.props.item.id);
  }

  remove() {
    this.invoke('removed', this.props.item.id);
  }
}

export class App extends Table {
  render() {
    const { items, selected } = this.state;
    this.setLayout([
      BUTTONS.map((id) => ({ tagName: 'button', id, content: id, onclick: id })),
      {
        tagName: 'table',
        childViews: {
          tagName: 'tbody',
          childViews: items.map((item) => ({
            view: Row,
            key: item.id,
            item,
            isSelected: item.id === selected,
            onselected: 'select',
            onremoved: 'remove',
          })),
        },
      },
    ]);
  }
}

export function start(container: HTMLElement): void {
  new App().placeIn(container);
}
