import { openDemo } from '../support/browser.js';

/** Opens TodoMVC and types in the given todos. */
export async function openTodos(titles = [], options = {}) {
  const page = await openDemo('todomvc', options);
  await page.getByLabel('New todo').waitFor();
  for (const title of titles) await add(page, title);
  return page;
}

export async function add(page, title) {
  await page.getByLabel('New todo').fill(title);
  await page.keyboard.press('Enter');
}

export const titles = (page) => page.locator('.todo .title').allTextContents();
export const checkbox = (page, name) => page.getByRole('checkbox', { name });
export const button = (page, name) => page.getByRole('button', { name });
