import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { emptyFootprint, type Footprint, retrace, tracing } from '../footprint.js';
import { isFile, isFolder } from '../resolve.js';
import type { AttributeDefinition, TagDefinition } from './tag.js';
import { TAGLIB_FILE, Taglib } from './taglib.js';
import type { Transformer } from './transformers.js';

/** What the templates of one folder can use. */
export interface Taglibs {
  tags: Map<string, TagDefinition>;
  attributes: Map<string, AttributeDefinition>;
  transformers: Transformer[];
  files: string[];
}

/** Their tags are built in. */
const REPLACED_PACKAGES = new Set(['marko', 'marko-async', 'marko-layout']);

type Cache<T> = Map<string, { value: T; footprint: Footprint }>;

const libraries: Cache<Taglib> = new Map();
const packageLists: Cache<string[]> = new Map();
const lookups: Cache<Taglibs> = new Map();

function cached<T>(cache: Cache<T>, key: string, make: () => T): T {
  const known = cache.get(key);
  if (known) {
    retrace(known.footprint);
    return known.value;
  }
  const footprint = emptyFootprint();
  const value = tracing(footprint, make);
  cache.set(key, { value, footprint });
  return value;
}

export function forgetTaglibs(): void {
  for (const cache of [libraries, packageLists, lookups]) cache.clear();
}

const namesIn = (folder: string): string[] => (isFolder(folder) ? readdirSync(folder).sort() : []);

function packagesWithTaglibs(modules: string): string[] {
  return cached(packageLists, modules, () =>
    namesIn(modules)
      .flatMap((name) =>
        name.startsWith('@') ? namesIn(join(modules, name)).map((inner) => `${name}/${inner}`) : name,
      )
      // Not isFile: a path to watch for every installed package would slow each compile.
      .filter((name) => existsSync(join(modules, name, TAGLIB_FILE))),
  );
}

/** Nearest first. A package hides another of its name further up. */
function discover(start: string): Set<string> {
  const paths = new Set<string>();
  const seen = new Set(REPLACED_PACKAGES);
  for (let folder = start, below = ''; folder !== below; below = folder, folder = dirname(folder)) {
    if (isFile(join(folder, TAGLIB_FILE))) paths.add(join(folder, TAGLIB_FILE));
    if (basename(folder) === 'node_modules') continue;
    const modules = join(folder, 'node_modules');
    for (const name of packagesWithTaglibs(modules)) {
      if (!seen.has(name)) paths.add(realpathSync(join(modules, name, TAGLIB_FILE)));
      seen.add(name);
    }
  }
  return paths;
}

function transformersOf({ tags, attributes }: Taglib): Transformer[] {
  const everyTag = tags.get('*');
  if (!everyTag?.transformer) return [];
  const declared = [...everyTag.attributes.values(), ...attributes.values()].filter(
    ({ name }) => name !== '*',
  );
  return [{ description: everyTag.transformer, attributes: declared }];
}

/** When two libraries define a tag, the nearer one wins. */
export function taglibsFor(template: string): Taglibs {
  return cached(lookups, dirname(template), () => {
    const paths = discover(dirname(template));
    const found: Taglib[] = [];
    for (const path of paths) {
      const library = cached(libraries, path, () => new Taglib(path));
      found.unshift(library);
      for (const imported of library.imports)
        if (!REPLACED_PACKAGES.has(basename(dirname(imported)))) paths.add(imported);
    }
    return {
      tags: new Map(found.flatMap(({ tags }) => [...tags])),
      attributes: new Map(found.flatMap(({ attributes }) => [...attributes])),
      transformers: found.flatMap(transformersOf),
      files: found.flatMap(({ files }) => [...files]),
    };
  });
}
