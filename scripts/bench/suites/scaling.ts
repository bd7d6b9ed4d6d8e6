import { type BenchBrowser, evaluate, withBrowser } from '../browser.js';
import { bundle } from '../bundle.js';
import { markdownTable } from '../markdown.js';
import { interleave, median } from '../sampling.js';
import { choose, type Suite } from '../suite.js';
import { APPS, type App, openApp, packagesOf } from '../table/apps.js';

const SIZES = [
  { click: 'createMany', rows: 10_000 },
  { click: 'createHuge', rows: 100_000 },
] as const;

export const scaling: Suite = (options) => {
  const apps = choose('app', APPS, options.apps ?? ['viewright']).map(([, app]) => app);
  return withBrowser(async (browser) => {
    const creation: string[][] = [];
    for (const app of apps) creation.push(rowOf(app.title, await createRows(browser, app, options.samples)));
    const update = rowOf('Viewright', await updateOneRow(browser, options.samples));
    const tables = [
      markdownTable(['Creating, µs of script a row', '10,000 rows', '100,000 rows', 'Ratio'], creation),
      markdownTable(["Updating one row's own state, µs", 'Among 100', 'Among 10,000', 'Ratio'], [update]),
    ];
    return { markdown: tables.join('\n\n'), browser: browser.name, packages: packagesOf(apps) };
  });
};

function rowOf(title: string, milliseconds: number[][]): string[] {
  const [small, large] = milliseconds.map((samples) => median(samples) * 1000);
  return [title, small.toFixed(1), large.toFixed(1), (large / small).toFixed(2)];
}

async function createRows(browser: BenchBrowser, app: App, samples = 3): Promise<number[][]> {
  const { page, drive } = await openApp(browser, app);
  const title = `${app.title}: 10,000 and 100,000 rows`;
  await drive('prepare', ['create', 'create', 'create', 'clear']);
  const times = await interleave(SIZES, { title, warmups: 0, samples }, async ({ click, rows }) => {
    const [{ script }] = await drive('sample', { title, setup: [], clicks: [click] }, { layout: false });
    return script / rows;
  });
  await page.close();
  return times;
}

async function updateOneRow(browser: BenchBrowser, samples = 15): Promise<number[][]> {
  const pages = await Promise.all(
    [100, 10_000].map(async (rows) => {
      const { code } = await bundle(
        `import { start } from './workloads/own-state.js';
         window.sample = start(document.querySelector('main'), ${rows});`,
      );
      return browser.open(code);
    }),
  );
  const plan = { title: "One row's own state", warmups: 3, samples };
  return interleave(pages, plan, (page) => evaluate<number>(page, 'gc(), sample()'));
}
