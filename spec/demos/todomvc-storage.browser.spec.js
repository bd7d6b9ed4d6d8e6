import { expect, it } from 'vitest';
import { add, button, checkbox, openTodos, titles } from './todo-page.js';

const KEY = 'viewright-todos';
const milk = { id: 1, title: 'Milk', done: false };

const stored = (page) => page.evaluate((key) => localStorage.getItem(key), KEY);
const notice = (page) => page.getByRole('alert');

async function openWithStored(text) {
  const page = await openTodos();
  await page.evaluate(([key, text]) => localStorage.setItem(key, text), [KEY, text]);
  await page.reload();
  return page;
}

it('stores a versioned list and restores it', async () => {
  const page = await openTodos(['Milk']);
  await checkbox(page, 'Milk').check();
  expect(JSON.parse(await stored(page))).toEqual({ version: 1, todos: [{ ...milk, done: true }] });
  await page.reload();
  await add(page, 'Bread');
  expect(await titles(page)).toEqual(['Milk', 'Bread']);
  expect(await checkbox(page, 'Milk').isChecked()).toBe(true);
});

it('follows changes made in another tab', async () => {
  const page = await openTodos(['Milk']);
  const otherTab = await page.context().newPage();
  await otherTab.goto(page.url());
  await add(otherTab, 'Bread');
  await expect.poll(() => titles(page)).toEqual(['Milk', 'Bread']);
});

it.each([
  ['broken JSON', '{"version":1,"todos":['],
  ['null', 'null'],
  ['another version', JSON.stringify({ version: 2, todos: [milk] })],
  ['a malformed todo', JSON.stringify({ version: 1, todos: [milk, null] })],
  ['a repeated id', JSON.stringify({ version: 1, todos: [milk, milk] })],
])('reports %s and leaves it in storage', async (_, text) => {
  const page = await openWithStored(text);
  expect(await notice(page).textContent()).toContain('could not be read');
  await add(page, 'Bread');
  expect(await titles(page)).toEqual(['Bread']);
  expect(await stored(page)).toBe(text);
});

it('replaces unreadable data when the user asks', async () => {
  const page = await openWithStored('damaged');
  await add(page, 'Milk');
  await button(page, 'Discard them').click();
  expect(await notice(page).count()).toBe(0);
  expect(JSON.parse(await stored(page)).todos).toEqual([milk]);
});

it('works, and says so, when storage is blocked', async () => {
  const page = await openTodos();
  await page.addInitScript(() => {
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Access is denied.', 'SecurityError');
      },
    });
  });
  await page.reload();
  expect(await notice(page).textContent()).toContain('full or blocked');
  await add(page, 'Milk');
  expect(await titles(page)).toEqual(['Milk']);
});

it('works when storage is full, and saves everything once there is room', async () => {
  const page = await openTodos();
  await page.evaluate(() => {
    const { setItem } = Storage.prototype;
    window.makeRoom = () => Object.assign(Storage.prototype, { setItem });
    Storage.prototype.setItem = () => {
      throw new DOMException('The quota has been exceeded.', 'QuotaExceededError');
    };
  });
  await add(page, 'Milk');
  expect(await notice(page).textContent()).toContain('full or blocked');

  await page.evaluate(() => void window.makeRoom());
  await add(page, 'Bread');
  expect(await notice(page).count()).toBe(0);
  await page.reload();
  expect(await titles(page)).toEqual(['Milk', 'Bread']);
});
