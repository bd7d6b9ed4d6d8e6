import type { State } from './model.js';

const ROW_PARTS = [
  'tr',
  'td.id:first-child',
  'td.label:nth-child(2) > a.select',
  'td.action:nth-child(3) > a.remove > span.icon[aria-hidden="true"]',
  'td.rest:nth-child(4)',
];
const ELEMENTS_IN_A_ROW = 8;

/** Throws unless `body` shows `state`. It asks for counts and text, since touching nodes would give them wrappers. */
export function checkTable(body: Element, { items, selected }: State): void {
  const count = (selector: string) => body.querySelectorAll(selector).length;
  for (const part of ROW_PARTS) expectSame(`the number of "${part}"`, count(part), items.length);
  expectSame('the number of elements', count('*'), items.length * ELEMENTS_IN_A_ROW);

  const text = body.textContent ?? '';
  let offset = 0;
  for (const { id, label } of items) {
    const expected = `${id}${label}`;
    expectSame('the text of a row', text.slice(offset, offset + expected.length), expected);
    offset += expected.length;
  }
  expectSame('the text after the last row', text.slice(offset), '');

  const highlighted = [...body.querySelectorAll('tr.selected > .id')].map((cell) => cell.textContent).join();
  expectSame('the selection', highlighted, items.some(({ id }) => id === selected) ? String(selected) : '');
}

/** Notes the first rows' elements. The result throws if one of them has since lost its item or taken another. */
export function watchKeys(body: Element, before: State): (after: State) => void {
  const rows = before.items.slice(0, 10).map(({ id }, index) => ({ id, element: body.children[index] }));
  return ({ items }) => {
    for (const { id, element } of rows) {
      const index = items.findIndex((item) => item.id === id);
      const isKeyed = index < 0 ? !element.isConnected : body.children[index] === element;
      if (!isKeyed) throw new Error(`The element of row ${id} did not stay with its item.`);
    }
  };
}

/** Text and comments included. */
export function countNodes(root: Node): number {
  const walker = document.createTreeWalker(root);
  let count = 0;
  while (walker.nextNode()) count++;
  return count;
}

/** Throws if the page has grown since it had `atFirst` nodes, as each sample would then be slower than the last. */
export function checkNothingIsLeft(atFirst: number): void {
  const extra = countNodes(document) - atFirst;
  if (extra > 0)
    throw new Error(`Nodes pile up: with its table empty, the page has ${extra} more than at first.`);
}

function expectSame<T>(what: string, actual: T, expected: T): void {
  if (actual !== expected) throw new Error(`Expected ${what} to be "${expected}", but it is "${actual}".`);
}
