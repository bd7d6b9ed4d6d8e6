/**
 * Builds dist/: a production tree, a development tree and their declarations. Each module of lib/ stays a
 * module, so that with `sideEffects` in package.json a user's bundler leaves out whatever the app does not import.
 * Import maps get a single module too.
 */
import { spawnSync } from 'node:child_process';
import { chmod, mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join, relative, sep } from 'node:path';
import { build, transform } from 'esbuild';
import { shorteningFor } from './internal-names.js';
import {
  commandModule,
  constantsFor,
  entryPoints,
  hooksModule,
  isLibraryModule,
  type Mode,
  root,
} from './project.js';
import { writeSingleModule } from './single-module.js';

const lib = join(root, 'lib');
const dist = join(root, 'dist');

/** Constants that the source spells out for its reader, and that no minifier knows. */
const SPELT_OUT = {
  'Number.POSITIVE_INFINITY': 'Infinity',
  'Number.NaN': 'NaN',
  'Number.parseFloat': 'parseFloat',
  'Node.DOCUMENT_POSITION_FOLLOWING': '4',
};

async function compile(file: string, sourcefile: string, mode: Mode): Promise<{ code: string; map: string }> {
  const source = await readFile(file, 'utf8');
  const { code, map } = await transform(source, {
    sourcefile,
    loader: 'ts',
    format: 'esm',
    target: 'es2022',
    define: { ...constantsFor(mode), ...(mode === 'production' && SPELT_OUT) },
    minifySyntax: mode === 'production',
    ...(mode === 'production' && shorteningFor(file)),
    treeShaking: true,
    sourcemap: 'external',
    sourcesContent: false,
  });
  return { code: withoutLeftoverImports(code, source), map };
}

/**
 * An import that only dead branches used comes out of esbuild as a bare `import "./x.js"`, which would still
 * load the module. Its line is emptied rather than removed, so that the source map holds.
 */
function withoutLeftoverImports(code: string, source: string): string {
  return code.replace(/^import "(.+)";$/gm, (line, path) => (source.includes(`from '${path}'`) ? '' : line));
}

async function writeModule(module: string, mode: Mode): Promise<string> {
  const source = join(lib, module);
  const output = join(dist, mode, module.replace(/\.ts$/, '.js'));
  const pathInMap = relative(dirname(output), source).replaceAll(sep, '/');
  const { code, map } = await compile(source, pathInMap, mode);
  await mkdir(dirname(output), { recursive: true });
  await writeFile(output, `${code}//# sourceMappingURL=${basename(output)}.map\n`);
  await writeFile(`${output}.map`, map);
  return output;
}

/** The files of a tree that an entry point leads to: not those of types alone, nor diagnostics in production. */
async function reachableIn(mode: Mode): Promise<Set<string>> {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: entryPoints
      .flatMap(({ module, browserModule }) => (browserModule ? [module, browserModule] : module))
      .concat(commandModule, hooksModule)
      .map((module) => join(dist, mode, `${module}.js`)),
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    outdir: dist,
    write: false,
    metafile: true,
  });
  return new Set(Object.keys(metafile.inputs).map((input) => join(root, input)));
}

async function writeTree(modules: string[], mode: Mode): Promise<void> {
  const outputs = await Promise.all(modules.map((module) => writeModule(module, mode)));
  const reachable = await reachableIn(mode);
  const unused = outputs.filter((output) => !reachable.has(output));
  await Promise.all(unused.flatMap((output) => [rm(output), rm(`${output}.map`)]));
}

function writeDeclarations(): void {
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const project = join(root, 'scripts/tsconfig.declarations.json');
  const { status } = spawnSync(process.execPath, [tsc, '--project', project], { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

/** Not every bundler knows the export name "module.exports", by which Node lets `require` give a function. */
async function writeCallables(): Promise<void> {
  for (const { module, browserModule = module } of entryPoints.filter(({ isCallable }) => isCallable)) {
    for (const mode of ['production', 'development'])
      for (const name of [module, browserModule])
        await writeFile(
          join(dist, mode, `${name}.cjs`),
          `module.exports = require('./${name}.js').default;\n`,
        );
    const type = `typeof import('./${module}.js', { with: { 'resolution-mode': 'import' } }).default`;
    await writeFile(join(dist, 'types', `${module}.d.cts`), `declare const main: ${type};\nexport = main;\n`);
  }
}

const files = await readdir(lib, { recursive: true });
const modules = files.filter((file) => isLibraryModule(file) && !file.endsWith('.d.ts'));

await rm(dist, { recursive: true, force: true });
await Promise.all([writeTree(modules, 'production'), writeTree(modules, 'development')]);
await chmod(join(dist, 'production', `${commandModule}.js`), 0o755);
await writeSingleModule(dist);
writeDeclarations();
await writeCallables();
