import { readdirSync, rmSync, statSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { cachePathOf, loadableCode, writeCache } from '../compiler/cache-file.js';
import { compileSource } from '../compiler/compile.js';
import { withDefaults } from '../compiler/options.js';
import { readSource } from '../compiler/read-source.js';
import { isCacheFile, isFile, TEMPLATE_FILE } from '../compiler/resolve.js';
import { parse } from '../compiler/syntax/parse.js';
import { Faults } from './cli-faults.js';

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** Leaves out node_modules and what is hidden. Links to folders are not followed, so the search ends. */
function filesIn(folder: string, faults: Faults): string[] {
  const files: string[][] = [];
  faults.attempt(folder, () => {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
      const path = join(folder, entry.name);
      files.push(entry.isDirectory() ? filesIn(path, faults) : [path]);
    }
  });
  return files.flat().sort();
}

const isNamedTemplate = (file: string): boolean => TEMPLATE_FILE.test(file);
const wasCompiled = (file: string): boolean =>
  isNamedTemplate(file) || (isFile(cachePathOf(file)) && isCacheFile(cachePathOf(file)));

/** The templates named, and those that `templateOf` makes of the files in the folders named. Each comes once. */
function templatesAt(
  paths: string[],
  faults: Faults,
  templateOf = (file: string) => file,
  isTemplate = isNamedTemplate,
): string[] {
  const templates = new Map<string, string>();
  for (const path of paths) {
    faults.attempt(path, () => {
      const isFolder = statSync(path).isDirectory();
      const files = isFolder ? filesIn(path, faults) : [path];
      const found = files.map(templateOf).filter(isTemplate);
      if (!isFolder && found.length === 0) throw new Error("A template's name must end in .marko.");
      for (const template of found) templates.set(resolve(template), template);
    });
  }
  return [...templates.values()];
}

export function compileAll(paths: string[], strict = false): boolean {
  const faults = new Faults();
  const templates = templatesAt(paths, faults);
  if (templates.length === 0) {
    if (faults.count === 0) console.error(`There is no .marko file in ${paths.join(', ')}.`);
    return false;
  }
  let compiled = 0;
  const options = withDefaults();
  // It grows as it is read: a file such as part.html is known for a template only by its use.
  const queue = new Map(templates.map((template) => [resolve(template), template]));
  for (const [path, template] of queue) {
    faults.attempt(template, () => {
      const source = readSource(path);
      // A check only: the cache file is for `load` with the default options.
      if (strict) parse(source, true, () => {});
      const module = compileSource(source, options, 'cjs');
      for (const file of module.marked) queue.set(file, relative('', file));
      writeCache(template, loadableCode(source, options, module));
      compiled++;
    });
  }
  console.log(`Compiled ${counted(compiled, 'template')}${faults.count ? `; ${faults.count} failed` : ''}.`);
  return faults.count === 0;
}

/** In a folder, this also finds the output of templates that have since been deleted. */
export function cleanAll(paths: string[]): boolean {
  const faults = new Faults();
  const outputs = templatesAt(paths, faults, (file) => file.replace(/\.js$/, ''), wasCompiled).map(
    cachePathOf,
  );
  let removed = 0;
  for (const output of outputs.filter(isFile)) {
    faults.attempt(output, () => {
      if (!isCacheFile(output)) return console.log(`Kept ${output}, which Viewright did not write.`);
      rmSync(output);
      removed++;
    });
  }
  console.log(`Removed ${counted(removed, 'file')}.`);
  return faults.count === 0;
}
