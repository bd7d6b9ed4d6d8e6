import { type BenchBrowser, withBrowser } from '../browser.js';
import { compareApps, type Rounds } from '../comparison.js';
import { createProfiler } from '../profile.js';
import { interleave } from '../sampling.js';
import { choose, type Options, type Report, type Suite } from '../suite.js';
import { APPS, type App, openApp, packagesOf } from '../table/apps.js';
import { ratioChart } from '../table/chart.js';
import { OPERATIONS, type Operation } from '../table/operations.js';

const CHART = 'performance-table.svg';
const CAPTION = 'Time over hand-written DOM, geometric mean (lower is better)';

export const table: Suite = (options) => {
  const defaults = options.profile ? ['viewright'] : undefined;
  const apps = choose('app', APPS, options.apps ?? defaults).map(([, app]) => app);
  const operations = choose('operation', OPERATIONS, options.ops).map(([, operation]) => operation);
  return withBrowser(async (browser) => ({
    ...(await (options.profile ? profile : compare)(browser, apps, operations, options)),
    browser: browser.name,
    packages: packagesOf(apps),
  }));
};

type Run = (
  browser: BenchBrowser,
  apps: App[],
  operations: Operation[],
  options: Options,
) => Promise<Pick<Report, 'markdown' | 'files'>>;

const compare: Run = async (browser, apps, operations, { samples }) => {
  const opened = await Promise.all(apps.map((app) => openApp(browser, app)));
  const results: Rounds[][] = [];
  for (const operation of operations) {
    const { title, slow } = operation;
    const plan = { title, warmups: slow ? 1 : 2, samples: samples ?? (slow ? 4 : 10) };
    // What an app leaks in one operation must not slow it in the next.
    if (results.length > 0) await Promise.all(opened.map(({ page }) => page.reload()));
    results.push(await interleave(opened, plan, ({ drive }) => drive('sample', operation)));
  }

  const { tables, totals } = compareApps(results, {
    apps: apps.map(({ title }) => title),
    steps: operations.map(({ title }) => title),
    scriptBase: Math.max(0, apps.indexOf(APPS['lit-html'])),
  });
  const bars = apps.map(({ title }, app) => ({
    title,
    ratio: totals[app],
    highlighted: title.startsWith('Viewright'),
  }));
  return {
    markdown: [`![${CAPTION}](${CHART})`, ...tables].join('\n\n'),
    files: { [CHART]: ratioChart(CAPTION, bars) },
  };
};

const profile: Run = async (browser, apps, operations, { samples = 10 }) => {
  const reports: string[] = [];
  for (const app of apps) {
    const { page, code, drive } = await openApp(browser, app, { minify: false });
    for (const operation of operations) {
      const title = `${app.title}: ${operation.title}`;
      await drive('sample', operation);
      const profiler = createProfiler(code);
      await interleave([operation], { title, warmups: 0, samples }, async ({ setup, clicks }) => {
        await drive('prepare', ['clear', ...setup]);
        for (const click of clicks) await profiler.record(page, () => drive('click', click));
      });
      await drive('prepare', ['clear']);
      reports.push(profiler.report(title));
    }
    await page.close();
  }
  return { markdown: reports.join('\n\n') };
};
