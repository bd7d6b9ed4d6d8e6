import { evaluate, heapOf, withBrowser } from '../browser.js';
import { kilobytes, markdownTable } from '../markdown.js';
import { showProgress } from '../sampling.js';
import { choose, type Suite } from '../suite.js';
import { APPS, type OpenApp, openApp, packagesOf } from '../table/apps.js';

export const memory: Suite = (options) => {
  const apps = choose('app', APPS, options.apps ?? ['preact', 'viewright', 'optimised', 'plain']).map(
    ([, app]) => app,
  );
  return withBrowser(async (browser) => {
    const rows: string[][] = [];
    for (const [index, app] of apps.entries()) {
      showProgress('Heap', index, apps.length);
      rows.push([app.title, ...(await measure(await openApp(browser, app)))]);
    }
    showProgress('Heap', apps.length, apps.length);
    const head = ['JS heap', 'Empty', '1,000 rows', 'After 5 rounds', 'After 50 rounds', '50 over 5'];
    return { markdown: markdownTable(head, rows), browser: browser.name, packages: packagesOf(apps) };
  });
};

async function measure({ page, drive }: OpenApp): Promise<string[]> {
  async function heapAfter(rounds: number): Promise<number> {
    for (let round = 0; round < rounds; round++) {
      await evaluate(page, `driver.click('create').then(() => driver.click('clear'))`);
    }
    await drive('check');
    return heapOf(page);
  }

  const empty = await heapOf(page);
  await drive('click', 'create');
  const full = await heapOf(page);
  await drive('check');
  await drive('click', 'clear');
  // That was the first round.
  const early = await heapAfter(4);
  const late = await heapAfter(45);
  await page.close();
  return [...[empty, full, early, late].map(kilobytes), (late / early).toFixed(3)];
}
