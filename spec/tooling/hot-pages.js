import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { expect } from 'vitest';
import { openUrl } from '../support/browser.js';
import { writeFiles } from '../template/support.js';
import { installedApps } from './installed.js';

export const PAGE = `<!doctype html><link rel="icon" href="data:,">
<script>sessionStorage.loads = +(sessionStorage.loads ?? 0) + 1;</script>
<body><!--app--><script type="module" src="/main.ts"></script>`;

export const MAIN = `import { App } from './app'; window.app = new App().placeIn(document.body);`;

/** Returns a function that serves an app and opens it. */
export function hotPages() {
  const { serve } = installedApps();
  return async (files, config) => {
    const { folder, url } = await serve({ 'index.html': PAGE, 'main.ts': MAIN, ...files }, config);
    const page = await openUrl('about:blank');
    const logged = [];
    page.on('console', (message) => logged.push(message.text()));
    await page.goto(url);
    await expect.poll(() => logged).toContain('[vite] connected.');
    const read = (work) => page.evaluate(work).catch(() => undefined);
    return {
      page,
      /** Each pair is a text of the file, and what replaces it. */
      async edit(file, ...pairs) {
        let text = readFileSync(join(folder, file), 'utf8');
        for (const [old, replacement] of pairs) {
          expect(text).toContain(old);
          text = text.replace(old, () => replacement);
        }
        // The watcher drops a change that comes within 50 ms of the last.
        await pause(120);
        writeFiles(folder, { [file]: text });
      },
      shows: (selector, text) =>
        expect
          .poll(() =>
            page
              .locator(selector)
              .allTextContents()
              .then((all) => all.join('|'), String),
          )
          .toBe(text),
      says: (text) => expect.poll(() => logged.join('\n')).toContain(text),
      loads: () => read(() => +sessionStorage.loads),
      overlay: () =>
        read(
          () =>
            document.querySelector('vite-error-overlay')?.shadowRoot.querySelector('.message').textContent ??
            '',
        ),
      /** Types into the input, and returns a check that it is still the focused element, on the same page. */
      async startTyping() {
        await page.click('input');
        await page.keyboard.type('helo');
        await page.keyboard.press('ArrowLeft');
        const input = await page.$('input');
        return async () => {
          await page.keyboard.type('l');
          expect(await input.evaluate((node) => [node === document.activeElement, node.value])).toEqual([
            true,
            'hello',
          ]);
          expect(await read(() => +sessionStorage.loads)).toBe(1);
        };
      },
    };
  };
}
