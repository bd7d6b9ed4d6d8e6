import { BUTTONS } from '../data.js';
import { Table } from './viewright-table.js';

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
            tagName: 'tr',
            key: item.id,
            className: { selected: item.id === selected },
            childViews: [
              { tagName: 'td', className: 'id', content: item.id },
              {
                tagName: 'td',
                className: 'label',
                childViews: {
                  tagName: 'a',
                  className: 'select',
                  content: item.label,
                  onclick: ['select', item.id],
                },
              },
              {
                tagName: 'td',
                className: 'action',
                childViews: {
                  tagName: 'a',
                  className: 'remove',
                  onclick: ['remove', item.id],
                  childViews: { tagName: 'span', className: 'icon', 'aria-hidden': 'true' },
                },
              },
              { tagName: 'td', className: 'rest' },
            ],
          })),
        },
      },
    ]);
  }
}

export function start(container: HTMLElement): void {
  new App().placeIn(container);
}
