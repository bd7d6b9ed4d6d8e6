/**
 * `page.marko.js`, beside `page.marko`. Its first line lists what it was made from, with a digest of all that,
 * so it is judged by content: a checkout or a copy that changes the files' times does not mislead it.
 */
import { createHash, randomUUID } from 'node:crypto';
import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { compileSource, withInlineMap } from './compile.js';
import { type CompilerOptions, outputKey } from './options.js';
import { readSource } from './read-source.js';
import { isCacheFile, isFile, SIGNATURE, specifierOf } from './resolve.js';
import type { Source } from './source.js';
import { taglibsFor } from './taglibs/discovery.js';

/** Raise the number whenever the same template would compile to other code. */
const MARK = `${SIGNATURE}format 4: `;
/** This one still runs, which matters where it was deployed without its template. */
const EARLIER_MARK = `${SIGNATURE}format 3: `;

export const cachePathOf = (template: string): string => `${template}.js`;

function headerFor(source: Source, dependencies: string[], options: CompilerOptions): string {
  const files = [...new Set(dependencies)];
  const digest = createHash('sha256').update(outputKey(options)).update(source.text);
  for (const file of files) digest.update('\0').update(isFile(file) ? readFileSync(file) : '');
  return `${MARK}${JSON.stringify([digest.digest('base64url'), ...files.map((file) => specifierOf(file, source.path))])}\n`;
}

function readCache(template: string): string | undefined {
  try {
    const code = readFileSync(cachePathOf(template), 'utf8');
    const isUsable = code.startsWith(MARK) || (code.startsWith(EARLIER_MARK) && !isFile(template));
    return isUsable && /\/\/# sourceMappingURL=\S+\n$/.test(code) ? code : undefined;
  } catch {
    return undefined;
  }
}

export function isCurrent(source: Source, options: CompilerOptions, code = readCache(source.path)): boolean {
  if (!code) return false;
  let listed: string[];
  try {
    const [, ...specifiers]: string[] = JSON.parse(code.slice(MARK.length, code.indexOf('\n')));
    listed = specifiers.map((specifier) => resolve(dirname(source.path), specifier));
  } catch {
    return false;
  }
  return code.startsWith(headerFor(source, [...taglibsFor(source.path).files, ...listed], options));
}

/** A reader sees the old file or the new one, never a part. Throws if it cannot write, or the file is not ours. */
export function writeCache(template: string, code: string): void {
  const output = cachePathOf(template);
  if (existsSync(output) && !isCacheFile(output)) {
    throw new Error(`${output} is in the way, and Viewright did not write it. Move or delete it.`);
  }
  const temporary = `${output}.${randomUUID()}.tmp`;
  try {
    writeFileSync(temporary, code);
    renameSync(temporary, output);
  } finally {
    rmSync(temporary, { force: true });
  }
}

/** What the loader runs, and what a cache file holds. */
export function loadableCode(
  source: Source,
  options: CompilerOptions,
  compiled = compileSource(source, options, 'cjs'),
): string {
  const map = {
    ...compiled.map,
    sources: [encodeURIComponent(basename(source.path))],
    mappings: `;${compiled.map.mappings}`,
  };
  return headerFor(source, compiled.dependencies, options) + withInlineMap({ ...compiled, map });
}

export function cachedCode(template: string, options: CompilerOptions): string {
  // Nothing on disk could tell whether a transform has changed.
  const usesDisk = options.writeToDisk && options.transforms.length === 0;
  const cached = usesDisk ? readCache(template) : undefined;
  if (cached && options.assumeUpToDate) return cached;
  const source = readSource(template);
  if (cached && options.checkUpToDate && isCurrent(source, options, cached)) return cached;
  const code = loadableCode(source, options);
  try {
    if (usesDisk) writeCache(template, code);
  } catch {
    // A read-only or full disk, or a file in the way, costs only the saving: the template runs from memory.
  }
  return code;
}
