import { describe, expect, it } from 'vitest';
import { expectAccessible } from '../support/accessible.js';
import { openDemo, touchscreen } from '../support/browser.js';

const statusOf = (page) => page.getByRole('status').innerText();
const button = (page, name) => page.getByRole('button', { name, exact: true });

async function pointOn(page, name) {
  const { x, y } = await page.getByText(name, { exact: true }).boundingBox();
  return (right = 0, down = 0) => ({ x: x + 70 + right, y: y + 10 + down });
}

describe.each([
  ['a dark phone', { colorScheme: 'dark', viewport: { width: 360, height: 700 }, touch: true }],
  ['a light desktop', { colorScheme: 'light', viewport: { width: 1280, height: 800 }, touch: true }],
])('on %s', (_, device) => {
  it('stars and deletes by swiping, undoes, and still scrolls under a finger', async () => {
    const page = await openDemo('contacts', device);
    const touch = await touchscreen(page);
    const at = await pointOn(page, 'Bao Acornbank');
    await touch.drag(at(), at(120));
    await expect.poll(() => statusOf(page)).toContain('Starred Bao Acornbank');

    await touch.drag(at(), at(-25));
    await touch.start(at());
    await touch.move(at(-120), { steps: 3 });
    await touch.cancel();
    expect(await statusOf(page)).toContain('100,000 contacts');

    await touch.drag(at(), at(-120));
    await expect.poll(() => statusOf(page)).toContain('99,999 contacts');
    await touch.tap(button(page, 'Undo'));
    expect(await button(page, 'Star Bao Acornbank').getAttribute('aria-pressed')).toBe('true');

    await touch.drag(at(), at(10, -180));
    await expect.poll(() => page.getByRole('list').evaluate((list) => list.scrollTop)).toBeGreaterThan(100);
    expect(await statusOf(page)).toContain('100,000 contacts');
    expect(await page.getByRole('listitem').count()).toBeLessThan(30);
  });

  it('searches and jumps, passing axe and fitting the width', async () => {
    const page = await openDemo('contacts', device);
    await page.getByLabel('Jump to a letter').selectOption('Q');
    await button(page, 'Star Ada Quillbank').click();
    await expectAccessible(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(device.viewport.width);

    await page.getByLabel('Search contacts').fill('zinnia ZOE');
    await expect.poll(() => statusOf(page)).toContain('40 contacts');
    await button(page, 'Only starred').click();
    await page.getByText('Nobody matches').waitFor();
    await expectAccessible(page);
  });
});

it('takes the same actions by mouse and by keyboard', async () => {
  const page = await openDemo('contacts');
  const at = await pointOn(page, 'Amir Acornbank');
  await page.mouse.move(at().x, at().y);
  await page.mouse.down();
  await page.mouse.move(at(-120).x, at().y, { steps: 4 });
  await page.mouse.up();
  await expect.poll(() => statusOf(page)).toContain('Deleted Amir Acornbank');

  await page.getByRole('list').focus();
  for (const key of ['End', 'Tab', 'Enter', 'ArrowUp', 'Tab', 'Enter']) await page.keyboard.press(key);
  expect(await statusOf(page)).toContain('Deleted Yusuf Zinniawood');
  expect(await page.locator(':focus').getAttribute('aria-label')).toBe('Delete Zoe Zinniawood');
  await page.keyboard.press('Control+z');
  expect(await statusOf(page)).toContain('Starred Zoe Zinniawood');
  expect(await page.locator(':focus').innerText()).toContain('Yusuf Zinniawood');
});
