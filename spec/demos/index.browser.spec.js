import { existsSync, readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { openDemo } from '../support/browser.js';

const demos = new URL('../../demos/', import.meta.url);

it('links to every demo, and each one starts and links back', { timeout: 120_000 }, async () => {
  const names = readdirSync(demos).filter((name) =>
    ['main.ts', 'server.ts'].some((entry) => existsSync(new URL(`${name}/${entry}`, demos))),
  );
  expect(names).toContain('todomvc');
  const page = await openDemo();
  for (const name of names) {
    await page.click(`a[href="${name}/"]`);
    await page.waitForURL(`**/${name}/`);
    await page.locator('main > *').first().waitFor();
    await page.getByRole('link', { name: 'All demos' }).click();
    await expect.poll(() => page.title()).toBe('Viewright demos');
  }
});
