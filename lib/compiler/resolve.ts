import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';

function statsOf(path: string) {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export const isFile = (path: string): boolean => statsOf(path)?.isFile() ?? false;
export const isFolder = (path: string): boolean => statsOf(path)?.isDirectory() ?? false;

export const SCRIPT_EXTENSIONS = ['.js', '.cjs', '.mjs'];

/** The file that a specifier names from the file `from`: one nearby, with or without its extension, or in a package. */
export function resolveFile(specifier: string, from: string, extensions: string[]): string | undefined {
  const nearby = ['', ...extensions]
    .map((extension) => resolve(dirname(from), specifier + extension))
    .find(isFile);
  if (nearby) return nearby;
  try {
    const found = createRequire(from).resolve(specifier);
    // Node tries adding `.js`, and so would take a leftover cache file for its template.
    return isFile(found) && !found.endsWith('.marko.js') ? found : undefined;
  } catch {
    return undefined;
  }
}

/** How the file `from` imports `file`. */
export function specifierOf(file: string, from: string): string {
  const path = relative(dirname(from), file).replaceAll(sep, '/');
  return path.startsWith('../') || isAbsolute(path) ? path : `./${path}`;
}
