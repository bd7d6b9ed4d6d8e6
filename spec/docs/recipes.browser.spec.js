/**
 * Drives the blocks of docs/recipes.md that name a file, with real input, for what jsdom cannot show.
 * The one that imports CSS is fenced as `mts`, so that it runs here alone.
 */
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, expect, it } from 'vitest';
import { browserBundleOptions } from '../../scripts/browser-bundle.js';
import { root } from '../../scripts/project.js';
import { openPage } from '../support/browser.js';
import { blocksOf, writeExamples } from '../support/markdown.js';

mkdirSync(join(root, '.cache'), { recursive: true });
const folder = mkdtempSync(join(root, '.cache/recipes-'));
afterAll(() => rmSync(folder, { recursive: true }));

const files = blocksOf('docs/recipes.md')
  .filter(({ words }) => words[0]?.startsWith('file='))
  .map((block) => ({ ...block, name: block.words[0].slice('file='.length) }));
writeExamples(files, folder);

async function openRecipe(...names) {
  const { outputFiles } = await build({
    ...browserBundleOptions('development'),
    entryPoints: names.map((name) => join(folder, name)),
    outdir: folder,
    sourcemap: false,
  });
  const page = await openPage();
  for (const { path, text: content } of outputFiles) {
    if (path.endsWith('.css')) await page.addStyleTag({ content });
    else await page.addScriptTag({ content, type: 'module' });
  }
  await page.waitForSelector('body > *');
  return page;
}

const button = (page, name) => page.getByRole('button', { name, exact: true });
const focusedText = (page) => page.evaluate(() => document.activeElement.textContent);
const styleOf = (locator, name) => locator.evaluate((element, key) => getComputedStyle(element)[key], name);

it('styles a view by its classes and a custom property', async () => {
  const quota = (await openRecipe('quota.ts', 'quota.css')).getByText('95% used');
  expect(await styleOf(quota, 'fontWeight')).toBe('700');
  expect(await styleOf(quota, 'backgroundImage')).toContain('95%');
});

it('styles a view from a CSS module, under names of its own', async () => {
  const page = await openRecipe('notice.mts');
  expect(await styleOf(page.getByRole('status'), 'color')).toBe('rgb(139, 0, 0)');
  expect(await styleOf(page.getByRole('status'), 'paddingTop')).toBe('16px');
  expect(await page.locator('.notice, .urgent').count()).toBe(0);
});

it('opens a modal dialog that takes the focus and gives it back', async () => {
  const page = await openRecipe('dialog.ts');
  await button(page, 'Delete all').click();
  expect(await page.locator('dialog:modal').count()).toBe(1);
  expect(await page.getByRole('dialog', { name: 'Delete every draft?' }).isVisible()).toBe(true);
  expect(await focusedText(page)).toBe('Keep');

  await page.keyboard.press('Escape');
  await page.getByRole('dialog').waitFor({ state: 'hidden' });
  expect(await focusedText(page)).toBe('Delete all');
  expect(await page.getByRole('status').textContent()).toBe('3 drafts');

  for (const key of ['Enter', 'Tab', 'Enter']) await page.keyboard.press(key);
  await expect.poll(() => page.getByRole('status').textContent()).toBe('0 drafts');
  expect(await focusedText(page)).toBe('Delete all');
});

it('opens a popover that closes on a choice, on Escape and on a click outside', async () => {
  const page = await openRecipe('popover.ts');
  const isOpen = () => page.locator('[popover]').isVisible();
  await button(page, 'Sort: Newest').click();
  await button(page, 'Oldest').click();
  expect(await isOpen()).toBe(false);
  expect(await focusedText(page)).toBe('Sort: Oldest');

  for (const dismiss of [() => page.keyboard.press('Escape'), () => page.mouse.click(300, 5)]) {
    await button(page, 'Sort: Oldest').click();
    expect(await isOpen()).toBe(true);
    await dismiss();
    expect(await isOpen()).toBe(false);
  }
});

it("keeps a widget's own elements, and the focus in them, through a render", async () => {
  const page = await openRecipe('rating.ts');
  await page.getByTitle('1 of 5').click();
  await expect.poll(() => page.textContent('body')).toBe('★☆☆☆☆');
  expect(await page.evaluate(() => document.activeElement.title)).toBe('1 of 5');
});

it.each(['pin.ts', 'pin-by-hand.ts'])('rejects what is not a digit in %s', async (name) => {
  const page = await openRecipe(name);
  const field = page.getByLabel('PIN');
  await field.click();
  await page.keyboard.type('1a');
  expect(await field.inputValue()).toBe('1');
  await page.keyboard.type('2345');
  expect(await field.inputValue()).toBe('1234');
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('Backspace');
  expect(await field.inputValue()).toBe('');
});
