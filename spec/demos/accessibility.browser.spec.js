import { describe, it } from 'vitest';
import { expectAccessible } from '../support/accessible.js';
import { openDemo } from '../support/browser.js';
import { button, callApi, field, link, openTracker, visit } from './tracker-page.js';

describe.each([
  ['a light desktop', { colorScheme: 'light', viewport: { width: 1280, height: 800 } }],
  ['a dark phone', { colorScheme: 'dark', viewport: { width: 320, height: 640 }, touch: true }],
])('on %s, passes axe and fits the width', (_, device) => {
  it('the index', async () => {
    await expectAccessible(await openDemo('', device));
  });

  it('the events page', async () => {
    const page = await openDemo('events', device);
    await page.getByRole('button', { name: '3 of 5' }).click();
    await expectAccessible(page);
  });

  it.each(['', '?reorder'])('streaming/%s', async (path) => {
    await expectAccessible(await openDemo('streaming', { ...device, path }));
  });

  it('the single-file views', async () => {
    const page = await openDemo('single-file', device);
    await page.getByLabel('One more Espresso').click();
    await expectAccessible(page);
  });

  it('the catalogue: full, and with nothing found', async () => {
    const page = await openDemo('catalogue', device);
    await expectAccessible(page);

    await page.getByLabel('Name or keyword').fill('cactus');
    await page.getByText('No packets found').waitFor();
    await expectAccessible(page);
  });

  it('the tracker: each page', { timeout: 120_000 }, async () => {
    const page = await openTracker('', device);
    await callApi(page, 'POST', 'session', { user: 'long'.repeat(10) });
    for (const path of ['', 'sign-in', 'account', 'issues?status=all', 'issues/2', 'issues/2/activity']) {
      await visit(page, path);
      await expectAccessible(page);
    }
    await link(page, 'Home').click();
    await link(page, 'Noticeboard').click();
    await page.getByText('open issues').waitFor();
    await expectAccessible(page);
  });

  it('the tracker: a form with problems, a toast and a dialog', async () => {
    const page = await openTracker('issues/8/edit', device);
    await field(page, 'Title').fill('');
    for (const label of ['Access', 'Electrical']) await field(page, label).uncheck();
    await button(page, 'Save').click();
    await page.getByRole('button', { name: /^(Close|Reopen) issue/ }).click();
    await page.locator('.toast:not(.toast-enter-active)').hover();
    await expectAccessible(page);

    await link(page, 'Cancel').press('Enter');
    await button(page, 'Discard').waitFor();
    await expectAccessible(page);
    await button(page, 'Discard').click();
    await button(page, 'Delete…').waitFor();
  });

  it('TodoMVC: empty, filled, editing and with a storage notice', async () => {
    const page = await openDemo('todomvc', device);
    await page.getByLabel('New todo').waitFor();
    await expectAccessible(page);

    await page.evaluate(() => localStorage.setItem('viewright-todos', 'damaged'));
    for (const title of ['Milk', 'Bread', 'long'.repeat(40)]) {
      await page.getByLabel('New todo').fill(title);
      await page.keyboard.press('Enter');
    }
    await page.getByRole('checkbox', { name: 'Milk' }).check();
    await page.getByRole('button', { name: 'Edit Bread' }).click();
    await page.getByRole('alert').waitFor();
    await expectAccessible(page);
  });
});
