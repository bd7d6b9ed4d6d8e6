import { describe, expect, it } from 'vitest';
import { logOf, openApp, setState, watchField } from '../support/app.js';
import { needs } from '../support/browser.js';

async function selectInside(page, selector) {
  await page.fill(selector, 'hello');
  for (const key of ['ArrowLeft', 'Shift+ArrowLeft', 'Shift+ArrowLeft']) await page.keyboard.press(key);
  return watchField(page, selector);
}

const UNDISTURBED = { focused: true, value: 'hello', selection: [2, 4] };

describe('a message beside a focused field', () => {
  it.each([
    ['before', false],
    ['before', true],
    ['after', false],
    ['after', true],
  ])('comes and goes %s it (shown at first: %s)', async (side, shown) => {
    const page = await openApp(
      (state) => ({
        state,
        layout({ side, shown }) {
          const message = shown && { tagName: 'p', content: 'Too short' };
          const field = { tagName: 'input', ...(shown && { 'aria-invalid': true }) };
          return { tagName: 'form', childViews: side === 'before' ? [message, field] : [field, message] };
        },
      }),
      { argument: { side, shown } },
    );
    const field = await selectInside(page, 'input');
    for (const next of [!shown, shown]) {
      await setState(page, { shown: next });
      expect(await page.locator('p').count()).toBe(Number(next));
      expect(await field()).toEqual(UNDISTURBED);
    }
  });

  it("leaves a sibling's scroll position alone", async () => {
    const page = await openApp(() => ({
      layout: ({ shown }) => ({
        childViews: [
          shown && { content: 'Saved' },
          { id: 'pane', style: 'height: 50px; overflow: auto', childViews: { style: 'height: 500px' } },
        ],
      }),
    }));
    await page.$eval('#pane', (pane) => pane.scrollTo(0, 120));
    await setState(page, { shown: true });
    expect(await page.$eval('#pane', (pane) => pane.scrollTop)).toBe(120);
  });
});

describe.each([
  ['with', true],
  ['without', false],
])('rows, %s moveBefore', (_, canMove) => {
  const open = (cell) =>
    openApp(
      ([canMove, cell]) => {
        if (!canMove)
          for (const { prototype } of [Element, Document, DocumentFragment]) delete prototype.moveBefore;
        return {
          state: { order: 'abcd' },
          layout: ({ order }) =>
            [...order].map((key) => ({
              key,
              className: 'row',
              id: key,
              childViews: { tagName: cell, onblur: ['note', 'blur'] },
            })),
        };
      },
      { argument: [canMove, cell] },
    );
  const orderOf = (page) => page.$$eval('.row', (rows) => rows.map(({ id }) => id).join(''));

  it('keep focus and selection as the focused one moves up, then down', async () => {
    const page = await open('input');
    const field = await selectInside(page, '#c input');
    for (const order of ['acbd', 'cabd', 'abdc', 'cabd', 'dbac']) {
      await setState(page, { order });
      expect(await orderOf(page)).toBe(order);
      expect(await field()).toEqual(UNDISTURBED);
    }
    expect(await logOf(page)).toEqual([]);
  });

  it.each(canMove ? ['cd', 'xcyd', 'cabd', 'abdc'] : ['cd', 'xcyd'])(
    'keep an iframe loaded on the way to "%s"',
    async (order) => {
      if (canMove) needs('moveBefore');
      const page = await open('iframe');
      await page.$eval('#c iframe', (frame) => {
        frame.contentWindow.visited = true;
      });
      await setState(page, { order });
      expect(await orderOf(page)).toBe(order);
      expect(await page.$eval('#c iframe', (frame) => frame.contentWindow.visited)).toBe(true);
    },
  );
});
