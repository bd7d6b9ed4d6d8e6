import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { transformFileAsync } from '@babel/core';
import { type BuildOptions, build, type Metafile, type Plugin } from 'esbuild';
import { entryPoints, root } from '../project.js';

export interface Bundle {
  code: string;
  /** What each module contributes to the code, by its path from the project's root. */
  inputs: Metafile['outputs'][string]['inputs'];
}

export function buildPackage(): void {
  execFileSync(process.execPath, ['--import', 'tsx', 'scripts/build.ts'], { cwd: root, stdio: 'inherit' });
}

const builtPackage = Object.fromEntries(
  entryPoints.map(({ specifier, module }) => [specifier, join(root, 'dist/production', `${module}.js`)]),
);

const solidCompiler: Plugin = {
  name: 'solid',
  setup(bundler) {
    bundler.onLoad({ filter: /solid\.jsx$/ }, async ({ path }) => {
      const compiled = await transformFileAsync(path, { cwd: root, presets: ['solid'] });
      return { contents: compiled?.code ?? undefined };
    });
  },
};

export interface BundleOptions extends BuildOptions {
  /** Uses Viewright's plugin with `optimize: true`, and fails if that changed nothing. */
  optimize?: boolean;
}

async function optimiser(): Promise<Plugin> {
  const built = pathToFileURL(builtPackage['viewright/esbuild']).href;
  const { default: marko }: typeof import('viewright/esbuild') = await import(built);
  return marko({ optimize: true });
}

/** Whether the app's own code imports the optimiser's run time. That of the kit, which is in dist/, does not count. */
function isOptimised({ inputs }: Metafile): boolean {
  return Object.entries(inputs).some(
    ([file, { imports }]) =>
      !file.startsWith('dist/') && imports.some(({ path }) => path === 'dist/production/preplan.js'),
  );
}

/** Bundles `source`, a module in this folder, for production. Viewright comes from dist/, as a user's would. */
export async function bundle(source: string, { optimize, ...options }: BundleOptions = {}): Promise<Bundle> {
  const { outputFiles, metafile } = await build({
    stdin: { contents: source, resolveDir: join(root, 'scripts/bench') },
    absWorkingDir: root,
    // The project's own tsconfig.json would send "viewright" to the sources.
    tsconfigRaw: {},
    alias: builtPackage,
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: optimize ? [await optimiser()] : [solidCompiler],
    jsx: 'automatic',
    bundle: true,
    format: 'esm',
    target: 'es2022',
    minify: true,
    legalComments: 'none',
    ...options,
    write: false,
    metafile: true,
  });
  if (optimize && !isOptimised(metafile)) {
    throw new Error('The optimiser found no layout to plan: the bundle does not import viewright/preplan.');
  }
  return { code: outputFiles[0].text, inputs: Object.values(metafile.outputs)[0].inputs };
}
