import { readFileSync } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../../project.js';
import { type BenchBrowser, evaluate } from '../browser.js';
import { bundle } from '../bundle.js';
import type { Profiler } from '../profile.js';
import type { App } from '../table/apps.js';
import type { Step } from './driver.js';
import { createPage, type FormPage } from './page.js';
import { litSource, preactSource, solidSource, viewrightSource } from './sources.js';

/** Its `file` is the name that its source is written under, which chooses the compiler. */
export interface FormApp extends App {
  source(page: FormPage): string;
}

const lit = { file: 'lit.js', source: litSource, packages: ['lit'] };
const viewright = { file: 'viewright.js', source: viewrightSource, packages: ['lit-html', 'immer'] };

export const FORM_APPS: Record<string, FormApp> = {
  solid: { title: 'Solid', file: 'solid.jsx', source: solidSource, packages: ['solid-js'] },
  lit: { title: 'Lit', ...lit },
  again: { title: 'Lit again', ...lit },
  preact: { title: 'Preact', file: 'preact.jsx', source: preactSource, packages: ['preact'] },
  viewright: { title: 'Viewright', ...viewright },
  optimised: { title: 'Viewright, optimised', ...viewright, optimize: true },
};

/** What the driver's `sample` times, in order. */
export const STEPS = ['Start', 'First keystroke', 'Switch section'];

const css = readFileSync(new URL('style.css', import.meta.url), 'utf8');

export const APP_SCRIPT = 'app.js';

/** A script that starts the app. */
export async function bundleFormApp(
  { file, source, optimize }: FormApp,
  { minify = true } = {},
): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), 'viewright-forms-'));
  try {
    const path = join(folder, file);
    await writeFile(path, source(createPage()));
    const main = `import { start } from ${JSON.stringify(path)}; start(document.querySelector('main'));`;
    return (await bundle(main, { optimize, minify, format: 'iife', nodePaths: [join(root, 'node_modules')] }))
      .code;
  } finally {
    await rm(folder, { recursive: true });
  }
}

/** Takes an app through the steps in a new page, where nothing of it has been compiled or cached. */
export async function sampleOf(browser: BenchBrowser, code: string, profiler?: Profiler): Promise<Step[]> {
  const driver = await bundle(`import { sample } from './forms/driver.js'; window.sample = sample;`);
  const page = await browser.open(driver.code, css);
  const script = `${code}\n//# sourceURL=${APP_SCRIPT}`;
  const run = () => evaluate<Step[]>(page, `sample(${JSON.stringify(script)})`);
  try {
    return await (profiler ? profiler.record(page, run) : run());
  } finally {
    await page.close();
  }
}

/** Throws unless each app's sample shows, after every step, what the first app's does. */
export function checkAlike(apps: FormApp[], samples: Step[][]): void {
  for (const [app, steps] of samples.entries()) {
    const odd = steps.findIndex(({ shown }, step) => shown !== samples[0][step].shown);
    if (odd >= 0)
      throw new Error(`After "${STEPS[odd]}", ${apps[app].title} does not show what ${apps[0].title} does.`);
  }
}
