import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { type BenchBrowser, evaluate } from '../browser.js';
import { bundle } from '../bundle.js';
import type { Driver } from './driver.js';

export interface App {
  title: string;
  /** A module in apps/ that exports `start(container)`. */
  file: string;
  packages: string[];
  optimize?: boolean;
}

/** One app runs twice: how far its two figures differ is noise. */
export const APPS: Record<string, App> = {
  vanilla: { title: 'Hand-written DOM', file: 'vanilla.js', packages: [] },
  solid: { title: 'Solid', file: 'solid.jsx', packages: ['solid-js'] },
  'lit-html': { title: 'lit-html', file: 'lit-html.js', packages: ['lit-html'] },
  again: { title: 'lit-html again', file: 'lit-html.js', packages: ['lit-html'] },
  lit: { title: 'Lit', file: 'lit.js', packages: ['lit'] },
  preact: { title: 'Preact', file: 'preact.jsx', packages: ['preact'] },
  react: { title: 'React', file: 'react.jsx', packages: ['react'] },
  viewright: { title: 'Viewright', file: 'viewright.js', packages: ['lit-html', 'immer'] },
  optimised: {
    title: 'Viewright, optimised',
    file: 'viewright.js',
    packages: ['lit-html', 'immer'],
    optimize: true,
  },
  plain: { title: 'Viewright, plain rows', file: 'viewright-plain.js', packages: ['lit-html', 'immer'] },
};

export interface OpenApp {
  page: Page;
  code: string;
  /** Calls a method of the page's driver. */
  drive<Method extends keyof Driver>(
    method: Method,
    ...args: Parameters<Driver[Method]>
  ): Promise<Awaited<ReturnType<Driver[Method]>>>;
}

const css = readFileSync(new URL('style.css', import.meta.url), 'utf8');

export async function openApp(browser: BenchBrowser, app: App, { minify = true } = {}): Promise<OpenApp> {
  const { code } = await bundle(
    `import { start } from './table/apps/${app.file}';
     import { Driver } from './table/driver.js';
     start(document.querySelector('main'));
     window.driver = new Driver();`,
    { minify, optimize: app.optimize },
  );
  const page = await browser.open(code, css);
  return {
    page,
    code,
    async drive(method, ...args) {
      try {
        return await evaluate<never>(page, `driver.${method}(...${JSON.stringify(args)})`);
      } catch (cause) {
        throw new Error(`${app.title}: ${(cause as Error).message}`, { cause });
      }
    },
  };
}

export function packagesOf(apps: App[]): string[] {
  return [...new Set(apps.flatMap((app) => app.packages))];
}
