/**
 * Builds the one file that an import map needs, from the production tree. It serves both `viewright` and
 * `viewright/hydrate`, which must share a core, and holds their dependencies. An app's own lit-html and immer work
 * beside those, as both libraries know their values by names that every copy shares.
 */
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from './project.js';

const FILE = 'viewright.min.js';
const LICENCES = `${FILE}.LICENSE.txt`;

/** Errors and module filters use the names of classes. esbuild's `keepNames` would also slow every closure. */
const ENTRY = `
  import { Button, Container, HBox, VBox, View } from './production/index.js';
  export * from './production/index.js';
  export * from './production/hydrate.js';
  for (const [value, Class] of Object.entries({ Button, Container, HBox, VBox, View })) {
    Object.defineProperty(Class, 'name', { value });
  }`;

async function licenceOf(name: string): Promise<string> {
  const folder = join(root, 'node_modules', name);
  const file = (await readdir(folder)).find((each) => /^licen[cs]e/i.test(each));
  if (!file) throw new Error(`${name} is bundled into ${FILE}, but has no licence file to go with it.`);
  return `${name}\n\n${await readFile(join(folder, file), 'utf8')}`;
}

export async function writeSingleModule(dist: string): Promise<void> {
  const { metafile } = await build({
    stdin: { contents: ENTRY, resolveDir: dist },
    absWorkingDir: root,
    outfile: join(dist, FILE),
    bundle: true,
    format: 'esm',
    target: 'es2022',
    minify: true,
    define: { 'process.env.NODE_ENV': '"production"' },
    banner: { js: `/*! For the licences of the packages in this file, see ${LICENCES}. */` },
    legalComments: 'none',
    sourcemap: true,
    sourcesContent: false,
    // Keeps the map's paths within the project, wherever node_modules really is.
    preserveSymlinks: true,
    metafile: true,
  });
  const names = Object.keys(metafile.inputs).flatMap(
    (path) => /^node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? [],
  );
  const licences = await Promise.all([...new Set(names)].sort().map(licenceOf));
  await writeFile(join(dist, LICENCES), licences.join('\n\n'));
}
