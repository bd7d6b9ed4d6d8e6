import { builder, Container, flush, VirtualList } from 'viewright';
import { expect, it, vi } from 'vitest';
import { revive, served } from '../hydrate/support.js';

const items = Array.from({ length: 1000 }, (_, id) => ({ id }));

class Owner extends Container {
  picked = [];

  render() {
    const row = ({ id }) => ({ tagName: 'button', ref: 'pick', content: id, onclick: ['pick', id] });
    this.setLayout({ view: VirtualList, ref: 'list', items, row, initialRows: 3, ...this.props });
  }

  pick(id) {
    this.picked.push(id);
  }
}

const rowsIn = (element) => [...element.querySelectorAll('[role=list] [role=listitem]')];

it("gives the rows' listeners and refs to its owner", () => {
  const owner = new Owner();
  const buttons = owner.findRefs('pick');
  buttons[2].getNode().click();
  expect([buttons.length, owner.picked, owner.refs.list.findRefs('pick')]).toEqual([3, [2], []]);
});

it('tells each row its position and the size of the list, where there is no layout too', () => {
  const owner = new Owner();
  owner.refs.list.scrollToIndex(500);
  flush();
  const [row] = rowsIn(owner.getNode());
  expect([row.getAttribute('aria-posinset'), row.getAttribute('aria-setsize')]).toEqual(['501', '1000']);
});

it('keeps the element of an item that moves', () => {
  const owner = new Owner({ itemKey: ({ id }) => id });
  const [, second] = rowsIn(owner.getNode());
  owner.setProps({ items: items.slice(1) });
  flush();
  expect(rowsIn(owner.getNode())[0]).toBe(second);
});

it.each([[{}], [{ rowHeight: 30 }]])(
  'renders its first rows on the server, and hydrates them: %o',
  (props) => {
    const warn = vi.spyOn(console, 'warn');
    const container = served({ view: Owner, ...props });
    const rows = rowsIn(container);
    expect(rows.map((row) => row.textContent)).toEqual(['0', '1', '2']);

    const owner = revive({ view: Owner, ...props }, container);
    flush();
    rows[1].firstElementChild.click();
    expect(rowsIn(container).map((row) => rows.indexOf(row))).toEqual([0, 1, 2]);
    expect(owner.picked).toEqual([1]);
    expect(warn).not.toHaveBeenCalled();
  },
);

it.each([
  ['items', undefined],
  ['row', 'name'],
  ['itemKey', 'id'],
  ['rowHeight', '40px'],
  ['estimatedRowHeight', 0],
  ['overscan', -1],
  ['stickToEnd', 'yes'],
])('refuses a bad %s by name', (name, value) => {
  const layout = { view: VirtualList, items, row: String, [name]: value };
  expect(() => builder.build(layout)).toThrow(`for "${name}"`);
});

it('refuses to scroll to what is no index, or no alignment', () => {
  const { list } = new Owner().refs;
  expect(() => list.scrollToIndex(Number.NaN)).toThrow('"NaN"');
  expect(() => list.scrollToIndex(1, { align: 'top' })).toThrow('"top"');
});
