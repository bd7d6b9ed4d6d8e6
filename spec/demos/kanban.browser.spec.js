import { expect, it, vi } from 'vitest';
import { expectAccessible } from '../support/accessible.js';
import { engine, openDemo, touchscreen } from '../support/browser.js';

// Axe is slow on a busy machine.
vi.setConfig({ testTimeout: 90_000 });

const KEY = 'viewright-kanban';
const DESKTOP = { viewport: { width: 1280, height: 720 }, touch: true };
const PHONE = { viewport: { width: 360, height: 480 }, touch: true, isMobile: true, colorScheme: 'dark' };

async function openBoard(device = DESKTOP) {
  const page = await openDemo('kanban', device);
  await page.locator('.tile').first().waitFor();
  const column = (name) => page.getByRole('region', { name });
  return {
    page,
    column,
    touch: await touchscreen(page),
    titles: (name) => column(name).getByRole('link').allTextContents(),
    tile: (title) => page.getByRole('listitem').filter({ hasText: title }),
    grip: (title) => page.getByRole('button', { name: `Move ${title}` }),
    announced: () => page.textContent('[aria-live]'),
    stored: () => page.evaluate((key) => localStorage.getItem(key), KEY),
  };
}

it('drags between columns by mouse, as one step to undo, and keeps the board', async () => {
  const { page, titles, tile } = await openBoard();
  await tile('First-run tour').hover();
  await page.mouse.down();
  const { x, y } = await tile('Elevation profile').boundingBox();
  await page.mouse.move(x + 100, y, { steps: 3 });
  await expectAccessible(page);
  await page.mouse.up();
  const moved = ['Offline maps', 'First-run tour', 'Elevation profile'];
  expect(await titles('In progress')).toEqual(moved);

  await page.getByRole('button', { name: 'Undo' }).click();
  expect(await titles('Up next')).toContain('First-run tour');
  await page.keyboard.press('Control+Shift+Z');
  expect(await titles('In progress')).toEqual(moved);
  await page.keyboard.press('Control+z');
  expect(await titles('Up next')).toContain('First-run tour');
  await page.getByRole('button', { name: 'Redo' }).click();
  await page.reload();
  await expect.poll(() => titles('In progress')).toEqual(moved);
});

it('drags by the grip or after a hold, and puts the card back if the touch is cancelled', async () => {
  const { page, touch, titles, tile, grip, column } = await openBoard();
  await touch.drag(grip('Import GPX tracks'), column('Up next').getByRole('heading', { level: 2 }));
  expect((await titles('Up next'))[0]).toBe('Import GPX tracks');

  for (const finish of [touch.cancel, touch.end]) {
    expect(await titles('Done')).not.toContain('Offline maps');
    await touch.start(tile('Offline maps'));
    await page.locator('.ghost').waitFor();
    await touch.move({ x: 1100, y: 620 }, { steps: 3 });
    await finish();
  }
  expect((await titles('Done')).at(-1)).toBe('Offline maps');

  await touch.start(tile('Elevation profile'));
  await page.locator('.ghost').waitFor();
  await touch.end();
  expect(await page.locator('.ghost, .sheet').count()).toBe(0);
});

it('on a phone, scrolls by itself while a card is held near an edge', async () => {
  const { page, touch, titles, tile } = await openBoard(PHONE);
  await expectAccessible(page);
  await touch.start(tile('Share a route by link'));
  await page.locator('.ghost').waitFor();
  await touch.move({ x: 150, y: 475 }, { steps: 3 });
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
  await touch.move({ x: 355, y: 300 }, { steps: 2 });
  await page.locator('.column:last-child .landing').waitFor();
  await touch.end();
  expect(await titles('Done')).toContain('Share a route by link');
});

it('on a phone, scrolls under a finger that does not wait', async () => {
  const { page, touch, stored } = await openBoard(PHONE);
  // However busy the machine, this touch must not become a long press.
  await page.evaluate(() => addEventListener('longpress', (event) => event.stopPropagation(), true));
  await touch.drag({ x: 120, y: 400 }, { x: 120, y: 250 });
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
  await touch.drag({ x: 200, y: 200 }, { x: 40, y: 200 });
  await expect.poll(() => page.$eval('.lanes', (lanes) => lanes.scrollLeft)).toBeGreaterThan(50);
  expect(await stored()).toBeNull();
});

it('moves by keyboard, says where the card is, and keeps the focus on it', async () => {
  const { page, titles, grip, announced } = await openBoard();
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await grip('First-run tour').press('Space');
  expect(await announced()).toBe('Picked up First-run tour. Up next, position 2 of 3.');
  await press('ArrowRight', 'ArrowDown', 'ArrowDown');
  expect(await announced()).toBe('In progress, position 3 of 3.');
  await expectAccessible(page);
  await press('Space');
  expect(await announced()).toBe('Dropped First-run tour. In progress, position 3 of 3.');

  await press('Enter', 'ArrowLeft', 'Escape');
  expect(await announced()).toBe('Move cancelled. First-run tour stays where it was.');
  await press('Enter', 'ArrowUp', 'Enter');
  expect(await titles('In progress')).toEqual(['Offline maps', 'First-run tour', 'Elevation profile']);
  await press('Enter', 'ArrowLeft', 'Tab');
  expect(await page.locator('.landing').count()).toBe(0);
});

it.each([
  ['desktop', DESKTOP],
  ['phone', PHONE],
])('on a %s, adds a card, edits it at its own URL, and deletes it', async (_, device) => {
  const { page, titles, tile } = await openBoard(device);
  // Only Chromium can be touched, and the other engines should not miss this flow.
  const press = (target) => (engine === 'chromium' ? target.tap() : target.click());
  await press(page.getByRole('button', { name: 'Add a card to Ideas' }));
  await page.keyboard.insertText('<b>Tides</b>');
  await page.keyboard.press('Enter');
  await expectAccessible(page);
  await press(tile('<b>Tides</b>'));
  await page.waitForURL('**/#/cards/13');
  await page.reload();
  await page.getByLabel('Title').fill('Tide tables');
  await page.getByLabel('Column').selectOption('Done');
  await expectAccessible(page);
  await press(page.getByRole('button', { name: 'Save' }));
  await expect.poll(async () => (await titles('Done')).at(-1)).toBe('Tide tables');
  expect(await page.evaluate(() => document.activeElement.ariaLabel)).toBe('Move Tide tables');

  await page.goBack();
  await press(page.getByRole('button', { name: 'Delete card' }));
  await expect.poll(() => titles('Done')).toHaveLength(3);
  await page.goBack();
  await page.getByText('No such card').waitFor();
  await press(page.getByRole('button', { name: 'Undo' }));
  expect(await page.getByLabel('Title').inputValue()).toBe('Tide tables');
});

it('leaves what it cannot read in storage until told to discard it', async () => {
  const { page, grip, stored } = await openBoard();
  const board = { columns: [{ title: 'Only', cards: [] }], nextId: 1 };
  const damaged = { ...board, columns: [{ title: 'Only', cards: [null] }] };
  for (const text of [
    '{',
    JSON.stringify({ version: 2, board }),
    JSON.stringify({ version: 1, board: damaged }),
  ]) {
    await page.evaluate(([key, text]) => localStorage.setItem(key, text), [KEY, text]);
    await page.reload();
    await page.getByRole('alert').waitFor();
    for (const key of ['Space', 'ArrowUp', 'Space']) await grip('First-run tour').press(key);
    expect(await stored()).toBe(text);
  }
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Discard' }).click();
  expect(JSON.parse(await stored()).board.columns[1].cards[0].title).toBe('First-run tour');
});

it('follows a change made in another tab', async () => {
  const { page, titles } = await openBoard();
  const other = await page.context().newPage();
  await other.goto(`${page.url()}#/cards/9`);
  await other.getByRole('button', { name: 'Delete card' }).click();
  await expect.poll(() => titles('In progress')).toEqual(['Offline maps']);
});
