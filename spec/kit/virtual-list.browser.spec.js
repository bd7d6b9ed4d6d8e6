import { describe, expect, it } from 'vitest';
import { logOf, openApp } from '../support/app.js';

/** The items are numbers. A measured row is 20 to 80 pixels tall, in a list of 400. */
async function openList({ count = 100_000, style = 'height:400px', ...props } = {}) {
  const page = await openApp(
    ({ count, style, props }) => {
      window.items = Array.from({ length: count }, (_, id) => id);
      const row = (id) => ({
        id: `row${id}`,
        style: { height: props.rowHeight ? '100%' : `${20 + (id % 7) * 10}px` },
        childViews: [
          { tagName: 'button', content: id, onclick: ['note', id] },
          { tagName: 'input', 'aria-label': `Note ${id}` },
        ],
      });
      const list = { view: window.viewright.VirtualList, ref: 'list', id: 'list', itemKey: (id) => id };
      return { layout: () => ({ ...list, ...props, style, row, items: window.items }) };
    },
    { argument: { count, style, props } },
  );
  /** Runs in the page, and waits for the frame that shows the result. */
  const run = async (action, argument) => {
    await page.evaluate(action, argument);
    await page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
  };
  const edgeOf = (id, edge) =>
    page.evaluate(
      ([id, edge]) => window[`row${id}`].getBoundingClientRect()[edge] - list.getBoundingClientRect()[edge],
      [id, edge],
    );
  await run(() => {});
  return {
    page,
    run,
    topOf: (id) => edgeOf(id, 'top'),
    bottomOf: (id) => edgeOf(id, 'bottom'),
    scrollBy: (pixels) => run((pixels) => list.scrollBy(0, pixels), pixels),
    goTo: (...args) => run((args) => app.refs.list.scrollToIndex(...args), args),
    keep: (test) => run(`items = items.filter(${test}); void app.refresh()`),
    rowCount: () => page.getByRole('listitem').count(),
    focus: () =>
      page.evaluate(() => {
        const { activeElement } = document;
        return `${activeElement.localName} ${activeElement.closest('[role=listitem]')?.textContent}`;
      }),
  };
}

describe.each([
  ['fixed rows', { rowHeight: 40 }],
  ['measured rows', {}],
  ['more rows than an element can hold', { rowHeight: 40, count: 2_000_000 }],
  ['more measured rows than an element can hold', { count: 1_000_000 }],
])('with %s', (_, props) => {
  const last = (props.count ?? 100_000) - 1;

  it('scrolls to both ends and to any index, with few rows in the DOM', async () => {
    const { scrollBy, goTo, topOf, bottomOf, rowCount } = await openList(props);
    await scrollBy(9e7);
    expect(Math.abs(await bottomOf(last))).toBeLessThanOrEqual(1);
    await goTo(54_321);
    expect(Math.abs(await topOf(54_321))).toBeLessThanOrEqual(1);
    expect(await rowCount()).toBeLessThan(30);
    await goTo(777, { align: 'end' });
    expect(Math.abs(await bottomOf(777))).toBeLessThanOrEqual(1);
    await goTo(9000, { align: 'center' });
    expect(Math.abs((await topOf(9000)) + (await bottomOf(9000)))).toBeLessThanOrEqual(2);
    await scrollBy(-9e7);
    expect(await topOf(0)).toBe(0);
  });

  it('keeps its place when items above go, and starts at the top when all in sight do', async () => {
    const { goTo, keep, topOf } = await openList(props);
    await goTo(5000);
    await keep('(id) => id % 2 === 0');
    expect(Math.abs(await topOf(5000))).toBeLessThanOrEqual(1);
    await keep('(id) => id > 6000');
    expect(await topOf(6002)).toBe(0);
  });
});

it('does not jump as rows above are measured, or when one of them grows', async () => {
  const { goTo, scrollBy, topOf, run } = await openList({ estimatedRowHeight: 25, overscan: 2 });
  await goTo(5000);
  await scrollBy(-250);
  expect(await topOf(5000)).toBe(250);
  await scrollBy(-100);
  expect(await topOf(5000)).toBe(350);
  await run(() => {
    document.querySelector('[role=listitem] > *').style.height = '300px';
  });
  expect(await topOf(5000)).toBe(350);
});

it('fills a list that grows, and one that was hidden', async () => {
  const { run, rowCount } = await openList({
    rowHeight: 10,
    overscan: 0,
    style: 'height:400px;display:none',
  });
  await run(() => list.style.removeProperty('display'));
  expect(await rowCount()).toBe(40);
  await run(() => list.style.setProperty('height', '600px'));
  expect(await rowCount()).toBe(60);
});

it('goes to an index it was given while hidden, and returns there when placed again', async () => {
  const { run, goTo, topOf } = await openList({ rowHeight: 40 });
  await run(() => list.style.setProperty('display', 'none'));
  await goTo(5000);
  await run(() => list.style.removeProperty('display'));
  expect(await topOf(5000)).toBe(0);
  await run(() => {
    app.teardown();
    app.getNode().remove();
    app.placeIn(document.body);
  });
  expect(await topOf(5000)).toBe(0);
});

it('takes the height of the window when it is given none', async () => {
  const { page, rowCount } = await openList({ style: '' });
  expect((await page.locator('#list').boundingBox()).height).toBe(page.viewportSize().height);
  expect(await rowCount()).toBeLessThan(40);
});

it('keeps a focused field and its text through a scroll, and the order of Tab', async () => {
  const { page, scrollBy, focus } = await openList();
  await page.getByLabel('Note 3', { exact: true }).fill('draft');
  await scrollBy(50_000);
  expect(await page.evaluate(() => document.activeElement.value)).toBe('draft');
  await page.keyboard.press('Tab');
  expect(await focus()).toBe('button 4');
  await expect.poll(() => page.evaluate(() => list.scrollTop)).toBeLessThan(400);
});

it('moves between rows by keyboard, in the same column, and leaves a field its keys', async () => {
  const { page, focus, bottomOf } = await openList({ rowHeight: 40 });
  const after = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
    return focus();
  };
  expect(await after('Tab', 'ArrowDown')).toBe('div 0');
  expect(await after('ArrowDown', 'Tab', 'ArrowDown')).toBe('button 2');
  expect(await after('PageDown')).toBe('button 11');
  expect(await after('End', 'ArrowDown', 'Enter')).toBe('button 99999');
  expect([await bottomOf(99_999), await logOf(page)]).toEqual([0, [99_999]]);
  expect(await after('Home', 'Tab', 'ArrowDown', 'End')).toBe('input 0');
});

it('passes the focus on when its row is removed, and takes it when none is left', async () => {
  const { page, keep, focus } = await openList({ count: 5 });
  await page.focus('#row3 button');
  await keep('(id) => id !== 3 && id !== 0');
  expect(await focus()).toBe('button 4');
  await keep('(id) => id !== 4');
  expect(await focus()).toBe('button 2');
  await keep('() => false');
  expect(await page.evaluate(() => document.activeElement.id)).toBe('list');
});
