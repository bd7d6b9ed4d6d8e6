import { type BenchBrowser, withBrowser } from '../browser.js';
import { compareApps } from '../comparison.js';
import {
  APP_SCRIPT,
  bundleFormApp,
  checkAlike,
  FORM_APPS,
  type FormApp,
  STEPS,
  sampleOf,
} from '../forms/apps.js';
import { createProfiler } from '../profile.js';
import { interleave } from '../sampling.js';
import { choose, type Suite } from '../suite.js';
import { packagesOf } from '../table/apps.js';

export const forms: Suite = (options) => {
  const defaults = options.profile ? ['viewright'] : undefined;
  const apps = choose('app', FORM_APPS, options.apps ?? defaults).map(([, app]) => app);
  return withBrowser(async (browser) => ({
    markdown: (await (options.profile ? profile : compare)(browser, apps, options.samples)).join('\n\n'),
    browser: browser.name,
    packages: packagesOf(apps),
  }));
};

async function compare(browser: BenchBrowser, apps: FormApp[], samples = 11): Promise<string[]> {
  const codes = await Promise.all(apps.map((app) => bundleFormApp(app)));
  // The round that is discarded warms the browser and the machine's caches. No page is used twice.
  const taken = await interleave(codes, { title: 'Forms', warmups: 1, samples }, (code) =>
    sampleOf(browser, code),
  );
  for (let round = 0; round < samples; round++)
    checkAlike(
      apps,
      taken.map((rounds) => rounds[round]),
    );
  const results = STEPS.map((_, step) => taken.map((rounds) => rounds.map((steps) => [steps[step]])));
  const scriptBase = Math.max(0, apps.indexOf(FORM_APPS.lit));
  return compareApps(results, { apps: apps.map(({ title }) => title), steps: STEPS, scriptBase }).tables;
}

async function profile(browser: BenchBrowser, apps: FormApp[], samples = 5): Promise<string[]> {
  const reports: string[] = [];
  for (const app of apps) {
    const code = await bundleFormApp(app, { minify: false });
    const profiler = createProfiler(code, APP_SCRIPT);
    const title = `${app.title}: all steps`;
    await interleave([code], { title, warmups: 0, samples }, () => sampleOf(browser, code, profiler));
    reports.push(profiler.report(title));
  }
  return reports;
}
