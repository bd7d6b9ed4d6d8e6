/** Small modules that export a view, and ways to bundle and show them. */
import { compileFunction } from 'node:vm';
import * as esbuild from 'esbuild';
import * as library from 'viewright';
import esbuildPlugin from 'viewright/esbuild';
import { preplan } from 'viewright/preplan';
import { renderToString } from 'viewright/server';
import vitePlugin from 'viewright/vite';
import * as vite from 'vite';
import { temporaryFolders } from '../support/temporary-folders.js';
import { writeFiles } from '../template/support.js';

export const newFolder = temporaryFolders();
export const external = ['viewright', 'viewright/preplan'];

/** Each bundles the first of `files`. Other plugins come after the optimiser. */
export const bundlers = {
  async esbuild(files, { optimize = true, plugins = [], ...options } = {}) {
    const folder = writeFiles(newFolder(), files);
    const { outputFiles } = await esbuild.build({
      absWorkingDir: folder,
      entryPoints: [Object.keys(files)[0]],
      outdir: folder,
      bundle: true,
      write: false,
      format: 'cjs',
      target: 'es2022',
      sourcemap: 'external',
      logLevel: 'silent',
      external,
      plugins: [esbuildPlugin({ optimize }), ...plugins],
      ...options,
    });
    return { code: outputFiles[1].text, map: JSON.parse(outputFiles[0].text) };
  },
  async vite(files, { optimize = true, ...options } = {}) {
    const lib = { entry: Object.keys(files)[0], formats: ['cjs'] };
    const rolldownOptions = { external: options.external ?? external, output: { exports: 'named' } };
    const [{ output }] = await vite.build({
      root: writeFiles(newFolder(), files),
      configFile: false,
      logLevel: 'silent',
      plugins: [vitePlugin({ optimize })],
      build: { lib, write: false, minify: false, sourcemap: true, rolldownOptions },
    });
    return output[0];
  },
};

/** A bundle's exports, and how many of its literals have reached the library as other than plain objects. */
export function load({ code }) {
  const sites = new Set();
  function counting(build, method) {
    const site = preplan(build, method);
    return (view, values) => {
      const result = site(view, values);
      if (result.constructor !== Object && !Array.isArray(result)) sites.add(site);
      return result;
    };
  }
  const module = { exports: {} };
  const require = (name) => (name === 'viewright' ? library : { preplan: counting });
  compileFunction(code, ['module', 'exports', 'require'], { filename: 'bundle.js' })(
    module,
    module.exports,
    require,
  );
  return { View: module.exports.default, sites };
}

export function show(bundle) {
  const { View, sites } = load(bundle);
  const html = renderToString({ view: View, name: 'Ada', items: [1, 2] });
  return { html: html.slice('<div>'.length, -'</div>'.length), planned: sites.size };
}

export const IMPORT = "import { Container } from 'viewright';";
export const viewWith = (render, rest = '') =>
  `${IMPORT}\nexport default class Page extends Container {\n  render() {\n    const { name, items } = this.props;\n    ${render}\n  }\n  ${rest}\n}\n`;
export const showing = (layout, rest) => viewWith(`this.setLayout(${layout});`, rest);

export const B = "{ tagName: 'b', content: name }";
export const ITEM = "(item) => ({ tagName: 'i', content: item })";
export const ADA = '<b>Ada</b>';
export const ITEMS = '<i>1</i><i>2</i>';
export const PLAIN = showing(B);
