/** What Vite's development server has to be told, so that the browser and the server each get one copy of Viewright. */

import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isFile } from '../../compiler/resolve.js';
import { NAME } from './shared.js';

/**
 * Vite's search for packages sees neither what the plugin adds to a module nor what a template imports. One that
 * it finds later makes it bundle again and reload the page.
 */
const BROWSER_ENTRIES = ['', '/hot', '/preplan', '/hydrate', '/template', '/defineRenderer', '/node-require'];

export interface UserConfig {
  root?: string;
  plugins?: readonly unknown[];
  optimizeDeps?: { exclude?: string[] };
  resolve?: { alias?: object };
}

interface Manifest {
  type?: string;
  dependencies?: object;
  devDependencies?: object;
  peerDependencies?: object;
}

/** Vitest runs on a development server too, and decides for itself what is bundled and what Node loads. */
export const isVitest = ({ plugins = [] }: Pick<UserConfig, 'plugins'>): boolean =>
  plugins.flat(8).some((plugin) => /^vitest\b/.test((plugin as { name?: string } | undefined)?.name ?? ''));

function manifestAbove(folder: string, path: string): Manifest | undefined {
  const file = join(folder, path, 'package.json');
  if (!isFile(file)) return dirname(folder) === folder ? undefined : manifestAbove(dirname(folder), path);
  try {
    return JSON.parse(readFileSync(file, 'utf8').trim());
  } catch {
    // It is for the package manager to report.
    return {};
  }
}

const installed = (config: UserConfig, name: string) =>
  manifestAbove(resolve(config.root ?? ''), join('node_modules', name));

function isAliased({ resolve: { alias = {} } = {} }: UserConfig): boolean {
  const patterns: (string | RegExp)[] = Array.isArray(alias)
    ? alias.map(({ find }) => find)
    : Object.keys(alias);
  return patterns.some((find) => (typeof find === 'string' ? find === NAME : NAME.search(find) >= 0));
}

export function entriesToBundle(config: UserConfig): string[] {
  const isBundled =
    installed(config, NAME) && !isAliased(config) && !config.optimizeDeps?.exclude?.includes(NAME);
  return isBundled ? BROWSER_ENTRIES.map((entry) => NAME + entry) : [];
}

/**
 * Node would load the production build, so Vite has to load the library itself. The same goes for the app's
 * packages that use it, or they would get a second copy.
 */
export function packagesToInline(config: UserConfig): string[] {
  const { dependencies, devDependencies } = manifestAbove(resolve(config.root ?? ''), '') ?? {};
  const users = Object.keys({ ...dependencies, ...devDependencies }).filter((name) => {
    const manifest = installed(config, name);
    return manifest?.type === 'module' && NAME in { ...manifest.dependencies, ...manifest.peerDependencies };
  });
  return [NAME, ...users];
}
