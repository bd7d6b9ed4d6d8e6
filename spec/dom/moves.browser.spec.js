import { describe, expect, it } from 'vitest';
import { logOf, openApp, setState } from '../support/app.js';

const ORDERS = ['bcda', 'dcba', 'abcd', 'cdab'];

describe.each([
  ['as the browser is', false],
  ['without moveBefore', true],
])('a reordered row, %s,', (_, lacksMoveBefore) => {
  const open = (cell) =>
    openApp(
      ([lacksMoveBefore, cell]) => {
        if (lacksMoveBefore) delete Element.prototype.moveBefore;
        return {
          state: { order: 'abcd' },
          layout: ({ order }) =>
            [...order].map((key) => ({ key, id: key, className: 'row', childViews: cell })),
        };
      },
      { argument: [lacksMoveBefore, cell] },
    );

  async function reorder(page, check) {
    for (const order of ORDERS) {
      await setState(page, { order });
      expect(await page.$$eval('.row', (rows) => rows.map(({ id }) => id).join(''))).toBe(order);
      await check?.();
    }
  }

  it('keeps the caret of an editable element, and the change that a field is due', async () => {
    const page = await open([
      { contenteditable: true, content: 'ad' },
      { tagName: 'input', onchange: ['note', 'change'] },
    ]);
    for (const key of ['End', 'ArrowLeft', 'b']) await page.press('#a [contenteditable]', key);
    await reorder(page);
    await page.keyboard.press('c');
    expect(await page.textContent('#a')).toBe('abcd');

    await page.press('#a input', 'x');
    await reorder(page);
    expect(await logOf(page)).toEqual([]);
    await page.keyboard.press('Tab');
    expect(await logOf(page)).toEqual(['change']);
  });

  it('keeps selected text that has no focus', async () => {
    const page = await open('some text');
    await page.$eval('#a', ({ firstChild }) => getSelection().setBaseAndExtent(firstChild, 6, firstChild, 8));
    await reorder(page, async () => expect(await page.evaluate(() => `${getSelection()}`)).toBe('ex'));
  });

  it('keeps what is scrolled in it', async () => {
    const page = await open({
      className: 'pane',
      style: 'width: 90px; height: 50px; overflow: auto; scroll-behavior: smooth',
      childViews: { style: 'width: 500px; height: 500px' },
    });
    const positions = () =>
      page.$$eval('.pane', (panes) => panes.map((pane) => `${pane.scrollLeft} ${pane.scrollTop}`));
    await page.$$eval('.pane', (panes) =>
      panes.map((pane) => pane.scrollTo({ left: 30, top: 120, behavior: 'instant' })),
    );
    await reorder(page, async () => expect(await positions()).toEqual(Array(4).fill('30 120')));
  });
});

it('spares the field of a child that is added again at another place', async () => {
  const page = await openApp(() => ({ layout: () => null }));
  await page.evaluate(() => {
    const { builder } = window.viewright;
    window.rows = [...'abc'].map((id) =>
      builder.build({ tagName: 'input', id, onchange: () => window.log.push(id) }),
    );
    for (const row of window.rows) window.app.add(row);
  });
  await page.press('#c', 'x');
  await page.evaluate(() => void window.app.add(window.rows[2], { at: 0 }));
  expect(await page.$$eval('input', (fields) => fields.map(({ id }) => id).join(''))).toBe('cab');
  await page.keyboard.press('y');
  expect([await page.inputValue('#c'), await logOf(page)]).toEqual(['xy', []]);
});

it('keeps what was scrolled in each of many lists, and reads the layout for few of them', async () => {
  const page = await openApp(() => {
    delete Element.prototype.moveBefore;
    const pane = (key) => ({
      key,
      className: key,
      style: 'height: 20px; overflow: auto',
      childViews: { style: 'height: 99px' },
    });
    return {
      layout: ({ order = 'ab' }) => Array.from({ length: 50 }, () => ({ childViews: [...order].map(pane) })),
    };
  });
  const lastPanes = () => page.$$eval('.a, .b', (panes) => panes.slice(-2).map(({ scrollTop }) => scrollTop));
  await page.$$eval('.a, .b', async (panes) => {
    for (const pane of panes.slice(-2)) pane.scrollTop = 30;
    await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
    const { get, set } = Object.getOwnPropertyDescriptor(Element.prototype, 'scrollTop');
    window.reads = 0;
    Object.defineProperty(Element.prototype, 'scrollTop', {
      set,
      get() {
        window.reads++;
        return get.call(this);
      },
    });
  });
  await setState(page, { order: 'ba' });
  expect(await page.evaluate(() => window.reads)).toBeLessThan(20);
  expect(await lastPanes()).toEqual([30, 30]);
});
