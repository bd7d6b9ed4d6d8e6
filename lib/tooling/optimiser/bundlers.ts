/** What `optimize: true` adds to each plugin. */

import { readFile } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { withInlineMap } from '../../compiler/compile.js';
import type { Optimised } from './optimise.js';
import type { Language } from './syntax.js';

const RUNTIME = 'viewright/preplan';
const MODULE_FILE = /\.(m?[jt]s|[jt]sx)$/;
const DEPENDENCY = /[\\/]node_modules[\\/]/;
const CALL = /\bset(Layout|Host)\b/;

export const languageOf = (path: string): string => path.replace(/^.*\.m?/s, '');

/** Whether a path of Vite's is that of one of the app's own modules. */
export const isOwnModule = (path: string): boolean =>
  MODULE_FILE.test(path) && !DEPENDENCY.test(path) && !path.startsWith('\0');

async function optimiseText(text: string, path: string, language: string): Promise<Optimised | undefined> {
  if (!CALL.test(text) || !/^[jt]sx?$/.test(language)) return undefined;
  const { optimise } = await import('./optimise.js');
  return optimise(text, path, language as Language);
}

interface Loaded {
  contents: string;
  loader: 'default';
}

export interface OptimisingBuild {
  initialOptions: { loader?: Record<string, string>; plugins?: unknown[] };
  resolve(
    path: string,
    options: { kind: 'import-statement'; importer: string; resolveDir: string },
  ): Promise<{ errors: unknown[] }>;
  onLoad(
    options: { filter: RegExp; namespace: string },
    callback: (file: { path: string; with?: Record<string, string> }) => Promise<Loaded | undefined>,
  ): void;
}

function addLoader(build: OptimisingBuild): void {
  const loaders = Object.entries(build.initialOptions.loader ?? {}).sort(([a], [b]) => b.length - a.length);
  build.onLoad({ filter: MODULE_FILE, namespace: 'file' }, async ({ path, with: attributes }) => {
    if (DEPENDENCY.test(path) || attributes?.type) return undefined;
    const language = loaders.find(([ending]) => path.endsWith(ending))?.[1] ?? languageOf(path);
    const text = await readFile(path, 'utf8').catch(() => '');
    const optimised = await optimiseText(text, basename(path), language);
    if (!optimised) return undefined;
    const from = { kind: 'import-statement', importer: path, resolveDir: dirname(path) } as const;
    if ((await build.resolve(RUNTIME, from)).errors.length) return undefined;
    const { throughEarlierMap } = await import('./earlier-map.js');
    const map = await throughEarlierMap(optimised.map, text, path);
    return { contents: withInlineMap({ code: `${optimised.code}\n`, map }), loader: 'default' };
  });
}

/** The options of the builds that still lack the loader, and the plugins that have been asked to add it. */
const waiting = new WeakMap<object, unknown>();
const followed = new WeakSet<object>();

/**
 * esbuild gives a file to the first plugin that loads it, in the order of the list. The optimiser must not take one
 * from a later plugin, and so its loader is added once the last plugin has added its own.
 */
export function optimiseInEsbuild(build: OptimisingBuild, self: object): void {
  const last = (build.initialOptions.plugins?.at(-1) ?? self) as { setup?(build: OptimisingBuild): unknown };
  const { setup } = last;
  async function setupThenAdd(later: OptimisingBuild): Promise<void> {
    await setup?.(later);
    if (waiting.get(later.initialOptions) === last && waiting.delete(later.initialOptions)) addLoader(later);
  }
  // A plugin that another one sets up is not in the list, and cannot tell what follows it.
  const isFollowed =
    last !== self && build.initialOptions.plugins?.includes(self) && typeof setup === 'function';
  if (isFollowed && (followed.has(last) || Reflect.set(last, 'setup', setupThenAdd))) {
    followed.add(last);
    waiting.set(build.initialOptions, last);
  } else addLoader(build);
}

export interface OptimisingContext {
  resolve(source: string, importer: string): Promise<unknown>;
}

export async function optimiseInVite(
  context: OptimisingContext,
  text: string,
  path: string,
): Promise<Optimised | undefined> {
  if (!isOwnModule(path)) return undefined;
  const optimised = await optimiseText(text, path, languageOf(path));
  return optimised && (await context.resolve(RUNTIME, path)) ? optimised : undefined;
}
