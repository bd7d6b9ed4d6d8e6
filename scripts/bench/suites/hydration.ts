import { readFileSync } from 'node:fs';
import { type BenchBrowser, evaluate, withBrowser } from '../browser.js';
import { bundle } from '../bundle.js';
import type { Weight } from '../listing/markers.js';
import { markdownTable } from '../markdown.js';
import { evaluateInNode } from '../node.js';
import { interleave, median } from '../sampling.js';
import type { Suite } from '../suite.js';
import type { Timing, Way } from '../workloads/hydration.js';

const APPS = ['viewright', 'plain'];
const WAYS: [Way, string][] = [
  ['build', 'build'],
  ['hydrate', 'hydrate'],
  ['parse', "parse the server's HTML"],
];

async function timingRows(browser: BenchBrowser, app: string, samples: number): Promise<string[][]> {
  const html = await evaluateInNode<string>(
    `import { renderToString } from 'viewright/server'; import { APPS } from './workloads/hydration.js'`,
    `renderToString({ view: APPS.${app} }, { hydratable: true })`,
  );
  const { code } = await bundle(`
    import { sample } from './workloads/hydration.js';
    window.sample = (way) => sample('${app}', way, ${JSON.stringify(html)});`);
  const css = readFileSync(new URL('../table/style.css', import.meta.url), 'utf8');
  const contenders = await Promise.all(
    WAYS.map(async ([way]) => ({ way, page: await browser.open(code, css) })),
  );

  const timings = await interleave(
    contenders,
    { title: `hydration: ${app}`, warmups: 5, samples },
    ({ way, page }) => evaluate<Timing>(page, `sample('${way}')`),
  );
  await Promise.all(contenders.map(({ page }) => page.close()));

  const totals = timings.map((taken) => median(taken.map(({ total }) => total)));
  return WAYS.map(([, title], index) => [
    `${app}: ${title}`,
    median(timings[index].map(({ script }) => script)).toFixed(1),
    totals[index].toFixed(1),
    (totals[index] / totals[0]).toFixed(2),
  ]);
}

async function markerTable(): Promise<string> {
  const weights = await evaluateInNode<Weight[]>(`import { weigh } from './listing/markers.js'`, 'weigh()');
  const rows = weights.map(([title, clean, hydratable]) => [
    title,
    String(clean),
    String(hydratable),
    `${((hydratable / clean - 1) * 100).toFixed(1)}%`,
  ]);
  return markdownTable(['Gzipped bytes', 'Clean', 'Hydratable', 'Added'], rows);
}

export const hydration: Suite = ({ samples = 15 }) =>
  withBrowser(async (browser) => {
    const rows: string[][] = [];
    for (const app of APPS) rows.push(...(await timingRows(browser, app, samples)));
    const timings = markdownTable(['1,000 rows, ms', 'Script', 'With layout', 'Ratio to building'], rows);
    return {
      markdown: `${timings}\n\n${await markerTable()}`,
      packages: ['lit-html', 'devalue'],
      browser: browser.name,
    };
  });
