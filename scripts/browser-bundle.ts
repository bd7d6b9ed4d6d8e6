import type { BuildOptions, Plugin } from 'esbuild';
import viewright, { type PluginOptions } from '../lib/esbuild.js';
import { browserAliases, constantsFor, type Mode, root, sourceAliases } from './project.js';

// esbuild's own `alias` would also rewrite `viewright/x` as a path below the main entry's file.
const libraryFromSource: Plugin = {
  name: 'library-from-source',
  setup(build) {
    const aliases = build.initialOptions.platform === 'node' ? sourceAliases : browserAliases;
    build.onResolve({ filter: /^viewright(\/|$)/ }, ({ path }) =>
      path in aliases ? { path: aliases[path] } : undefined,
    );
  },
};

/** esbuild options that bundle browser code in memory, together with the library's source. */
export function browserBundleOptions(
  mode: Mode,
  plugins: Plugin[] = [],
  options?: PluginOptions,
): BuildOptions & { write: false } {
  return {
    absWorkingDir: root,
    bundle: true,
    write: false,
    format: 'esm',
    target: 'es2022',
    sourcemap: 'inline',
    conditions: [mode],
    define: { ...constantsFor(mode), 'process.env.NODE_ENV': JSON.stringify(mode) },
    plugins: [libraryFromSource, ...plugins, viewright(options)],
  };
}
