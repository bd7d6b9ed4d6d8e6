import { readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { noteLookAt } from './footprint.js';

function statsOf(path: string) {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export function isFile(path: string): boolean {
  noteLookAt('files', path);
  return statsOf(path)?.isFile() ?? false;
}

export function isFolder(path: string): boolean {
  noteLookAt('folders', path);
  return statsOf(path)?.isDirectory() ?? false;
}

export const SCRIPT_EXTENSIONS = ['.js', '.cjs', '.mjs'];
export const TEMPLATE_EXTENSIONS = ['.marko', '.marko.html'];
export const TEMPLATE_FILE = /\.marko(\.html)?$/;

/** Ends the specifier in an ES module's import of a template whose name does not say that it is one. */
export const TEMPLATE_QUERY = '?marko';

export const withoutMark = (specifier: string): string =>
  specifier.endsWith(TEMPLATE_QUERY) ? specifier.slice(0, -TEMPLATE_QUERY.length) : specifier;

/** A specifier that names a template. */
export const TEMPLATE_SPECIFIER = /(\.marko(\.html)?|\?marko)$/;

/** Whether a file that is used as a template has to be marked as one. A script is a module that exports one. */
export const needsMark = (path: string): boolean =>
  !TEMPLATE_FILE.test(path) && !/\.[cm]?[jt]sx?$/.test(path);

/** How each cache file starts. */
export const SIGNATURE = '// Compiled by Viewright, ';

/** Whether Viewright wrote the file, in this format or in another. */
export const isCacheFile = (path: string): boolean => readFileSync(path, 'utf8').startsWith(SIGNATURE);

/** Node tries adding `.js`, and so would take a leftover cache file, ours or Marko's, for its template. */
const isLeftover = (found: string, specifier: string): boolean =>
  basename(found) === `${basename(specifier)}.js` &&
  (/\.(marko|html)\.js$/.test(found) || isCacheFile(found));

/** The file that a specifier names from the file `from`: one nearby, with or without its extension, or in a package. */
export function resolveFile(specifier: string, from: string, extensions: string[]): string | undefined {
  const nearby = ['', ...extensions]
    .map((extension) => resolve(dirname(from), specifier + extension))
    .find(isFile);
  if (nearby) return nearby;
  try {
    const found = createRequire(from).resolve(specifier);
    return isFile(found) && !isLeftover(found, specifier) ? found : undefined;
  } catch {
    return undefined;
  }
}

/** How the file `from` imports `file`. */
export function specifierOf(file: string, from: string): string {
  const path = relative(dirname(from), file).replaceAll(sep, '/');
  return path.startsWith('../') || isAbsolute(path) ? path : `./${path}`;
}
