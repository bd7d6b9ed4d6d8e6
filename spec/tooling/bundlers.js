import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import * as esbuild from 'esbuild';
import esbuildPlugin from 'viewright/esbuild';
import vitePlugin from 'viewright/vite';
import * as vite from 'vite';
import { browserBundleOptions } from '../../scripts/browser-bundle.js';
import { browserAliases, constantsFor } from '../../scripts/project.js';

export const viteConfig = (folder, options) => ({
  root: folder,
  configFile: false,
  logLevel: 'silent',
  define: { ...constantsFor('production'), 'process.env.NODE_ENV': '"production"' },
  resolve: {
    alias: Object.entries(browserAliases).map(([name, replacement]) => ({
      find: new RegExp(`^${name}$`),
      replacement,
    })),
  },
  plugins: [vitePlugin(options)],
});

export const bundlers = {
  async esbuild(folder, options) {
    const { outputFiles } = await esbuild.build({
      ...browserBundleOptions('production', [esbuildPlugin(options)]),
      entryPoints: [join(folder, 'main.js')],
      outdir: folder,
      format: 'iife',
      sourcemap: 'external',
      logLevel: 'silent',
    });
    return { code: outputFiles[1].text, map: JSON.parse(outputFiles[0].text) };
  },
  async vite(folder, options) {
    const lib = { entry: 'main.js', formats: ['iife'], name: 'app' };
    const build = { lib, write: false, minify: false, sourcemap: true };
    const [{ output }] = await vite.build({ ...viteConfig(folder, options), build });
    return output[0];
  },
};

/** Runs a bundle with no DOM, no Node and no way to evaluate a string. */
export function runBare(code) {
  const globals = { setTimeout, clearTimeout, queueMicrotask };
  runInNewContext(code, globals, { filename: 'bundle.js', contextCodeGeneration: { strings: false } });
  return globals.result;
}
