import { describe, expect, it } from 'vitest';
import { touchscreen } from '../support/browser.js';
import { add, button, checkbox, openTodos, titles } from './todo-page.js';

const counter = (page) => page.getByRole('status').textContent();
const focused = (page) => page.evaluate(() => document.activeElement.ariaLabel);

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

async function show(page, name) {
  await page.getByRole('link', { name, exact: true }).click();
  await expect.poll(() => page.textContent('[aria-current=page]')).toBe(name);
}

describe('the list', () => {
  it('starts with the form focused and no list controls', async () => {
    const page = await openTodos();
    expect(await focused(page)).toBe('New todo');
    expect(await page.locator('footer, .toggle-all').count()).toBe(0);
  });

  it('adds trimmed titles as text, clears the field and ignores blanks', async () => {
    const page = await openTodos(['   ', '  Milk ', '<b>Bread</b>']);
    expect(await titles(page)).toEqual(['Milk', '<b>Bread</b>']);
    expect(await page.getByLabel('New todo').inputValue()).toBe('');
  });

  it('counts what is left and clears what is completed', async () => {
    const page = await openTodos(['Milk', 'Bread']);
    expect(await counter(page)).toBe('2 items left');
    await checkbox(page, 'Milk').check();
    expect(await counter(page)).toBe('1 item left');
    await button(page, 'Clear completed').click();
    expect(await titles(page)).toEqual(['Bread']);
    expect(await button(page, 'Clear completed').count()).toBe(0);
  });

  it('marks all and none, and keeps that box in step with the rows', async () => {
    const page = await openTodos(['Milk', 'Bread']);
    const all = checkbox(page, 'Mark all as complete');
    await all.check();
    expect(await counter(page)).toBe('0 items left');
    await checkbox(page, 'Milk').uncheck();
    expect(await all.isChecked()).toBe(false);
    await checkbox(page, 'Milk').check();
    expect(await all.isChecked()).toBe(true);
    await all.uncheck();
    expect(await counter(page)).toBe('2 items left');
  });

  it('keeps the filter in the URL, through Back and a reload', async () => {
    const page = await openTodos(['Milk', 'Bread']);
    await checkbox(page, 'Milk').check();
    await show(page, 'Active');
    expect(await titles(page)).toEqual(['Bread']);
    await show(page, 'Completed');
    expect(await titles(page)).toEqual(['Milk']);
    expect(page.url()).toMatch(/#\/completed$/);
    await page.goBack();
    await expect.poll(() => titles(page)).toEqual(['Bread']);
    await page.reload();
    expect(await titles(page)).toEqual(['Bread']);
  });

  it('shows everything for an unknown filter', async () => {
    const page = await openTodos(['Milk'], { path: '#/nonsense' });
    expect(await titles(page)).toEqual(['Milk']);
    expect(await page.textContent('[aria-current=page]')).toBe('All');
  });
});

describe('editing', () => {
  async function editMilk(text) {
    const page = await openTodos(['Milk', 'Bread']);
    await page.getByText('Milk').dblclick();
    await page.keyboard.type(text);
    return page;
  }

  it('saves the trimmed title on Enter', async () => {
    const page = await editMilk(' and eggs ');
    await press(page, 'Enter');
    expect(await titles(page)).toEqual(['Milk and eggs', 'Bread']);
    expect(await focused(page)).toBe('Edit Milk and eggs');
  });

  it("hides the row's checkbox meanwhile", async () => {
    const page = await editMilk('');
    expect(await page.locator('.todo input[type=checkbox]').count()).toBe(1);
    await press(page, 'Escape');
    expect(await page.locator('.todo input[type=checkbox]').count()).toBe(2);
  });

  it('saves nothing on Escape', async () => {
    const page = await editMilk(' and eggs');
    await press(page, 'Escape');
    expect(await titles(page)).toEqual(['Milk', 'Bread']);
    expect(await focused(page)).toBe('Edit Milk');
    await press(page, 'Enter');
    expect(await page.getByLabel('Todo title').inputValue()).toBe('Milk');
  });

  it('saves on a click elsewhere, and that click still counts', async () => {
    const page = await editMilk('shake');
    await checkbox(page, 'Bread').click();
    expect(await titles(page)).toEqual(['Milkshake', 'Bread']);
    expect(await counter(page)).toBe('1 item left');
  });

  it('saves on Tab and lets focus move on', async () => {
    const page = await editMilk('shake');
    await press(page, 'Tab');
    expect(await titles(page)).toEqual(['Milkshake', 'Bread']);
    expect(await focused(page)).toBe('Bread');
  });

  it('deletes a todo whose title is emptied', async () => {
    const page = await editMilk('');
    await page.getByLabel('Todo title').fill('  ');
    await press(page, 'Enter');
    expect(await titles(page)).toEqual(['Bread']);
    expect(await focused(page)).toBe('Bread');
  });
});

describe('by keyboard', () => {
  it('completes, edits and deletes', async () => {
    const page = await openTodos(['Milk']);
    await press(page, 'Tab', 'Tab', 'Tab', 'Space');
    expect(await counter(page)).toBe('0 items left');
    await press(page, 'Tab', 'Enter', 'y', 'Enter');
    expect(await titles(page)).toEqual(['Milky']);
    await press(page, 'Tab', 'Enter');
    expect(await titles(page)).toEqual([]);
    expect(await focused(page)).toBe('New todo');
  });

  it('moves focus to the nearest row when the focused one goes', async () => {
    const page = await openTodos(['Milk', 'Bread', 'Tea', 'Jam'], { path: '#/active' });
    await button(page, 'Delete Bread').press('Enter');
    expect(await focused(page)).toBe('Tea');
    await checkbox(page, 'Jam').press('Space');
    expect(await focused(page)).toBe('Tea');
    await button(page, 'Clear completed').press('Enter');
    expect(await focused(page)).toBe('New todo');
  });
});

it('works by touch', async () => {
  const page = await openTodos([], { touch: true, viewport: { width: 390, height: 800 } });
  const finger = await touchscreen(page);
  await add(page, 'Milk');
  await page.keyboard.type('Bread');
  await finger.tap(button(page, 'Add'));
  await finger.tap(checkbox(page, 'Bread'));
  await expect.poll(() => counter(page)).toBe('1 item left');

  await finger.tap(button(page, 'Edit Milk'));
  await expect.poll(() => focused(page)).toBe('Todo title');
  await page.keyboard.type('shake');
  await finger.tap(button(page, 'Delete Bread'));
  await expect.poll(() => titles(page)).toEqual(['Milkshake']);
});
