import { Container, type Layout, VirtualList } from 'viewright';
import { type Todo, todo } from './views.js';

const items = [todo];
const row = (item: Todo) => item.title;
const shout = (text: string) => text.toUpperCase();

export class Todos extends Container {
  declare refs: { list: VirtualList<Todo> };

  render() {
    this.setLayout({ view: VirtualList<Todo>, ref: 'list', items, row, rowHeight: 40 });
    this.setLayout({ view: VirtualList<Todo>, items, row: (item) => item.title, itemKey: (item) => item.id });
    this.setLayout({ view: VirtualList<Todo>, items, row: (item) => this.line(item) });
    this.setLayout({ view: VirtualList<Todo>, items }); // error: the prop 'row' is missing
    this.setLayout({ view: VirtualList<Todo>, items, row: shout }); // error: row
    this.setLayout({ view: VirtualList<Todo>, items, row, rowHeight: '4em' }); // error: rowHeight
    this.setLayout({ view: VirtualList<Todo>, items, row, stickToEnd: true });
    this.setLayout({ view: VirtualList<Todo>, items, row, stickToEnd: 'end' }); // error: stickToEnd
  }

  line({ id, title }: Todo): Layout<this> {
    return { content: title, onclick: ['reveal', id] };
  }

  reveal(index: number) {
    this.refs.list.scrollToIndex(index, { align: 'center', focus: true });
    this.refs.list.scrollToIndex(index, { align: 'top' }); // error: "top"
  }
}
