import { readFileSync } from 'node:fs';
import { createRequire, Module } from 'node:module';
import { dirname, resolve } from 'node:path';
import { compileFunction } from 'node:vm';
import Handlebars from 'handlebars';
import { load } from 'viewright/template';
import { byHand } from './by-hand.js';
import type { Page, PageName } from './data.js';

/** This runs in a bundle, from the project's root. */
export const fixture = (path: string): string => resolve('scripts/bench/templates', path);

const requirePackage = createRequire(fixture('engines.ts'));

// Marko 5 and its output ask for it as "marko", which in this project is Marko 2. Only Marko 5 has these folders.
const loader = Module as unknown as { _resolveFilename(specifier: string, ...rest: unknown[]): string };
const resolveFilename = loader._resolveFilename.bind(Module);
loader._resolveFilename = (specifier, ...rest) =>
  resolveFilename(specifier.replace(/^marko(?=\/(src|dist)\/)/, 'marko-5'), ...rest);

/** Marko 2 has taken Node's hook for .marko files, so Marko 5's output is run with a `require` of its own. */
function loadMarko5(file: string): { default: { renderToString: Page } } {
  const { code } = requirePackage('@marko/compiler').compileFileSync(file, {
    translator: requirePackage('marko-5/translator'),
    modules: 'cjs',
    optimize: true,
  });
  const requireForMarko5 = (specifier: string) =>
    specifier.endsWith('.marko') ? loadMarko5(resolve(dirname(file), specifier)) : requirePackage(specifier);
  const exports = {};
  compileFunction(code, ['exports', 'require'])(exports, requireForMarko5);
  return exports as ReturnType<typeof loadMarko5>;
}

/** Without the indents, which the other engines drop for themselves. */
function loadHandlebars(name: string): Page {
  const source = readFileSync(fixture(`handlebars/${name}.hbs`), 'utf8').replace(/\n */g, '');
  return Handlebars.compile(source, { knownHelpersOnly: true });
}

export const engines: Record<string, (page: PageName) => Page> = {
  'Marko 2'(page) {
    requirePackage('marko/compiler').defaultOptions.writeToDisk = false;
    const template = requirePackage('marko').load(fixture(`marko-2/${page}.marko`), { writeToDisk: false });
    return (data) => template.renderSync(data);
  },
  Viewright(page) {
    const template = load(fixture(`marko-2/${page}.marko`), { writeToDisk: false });
    return (data) => template.renderSync(data);
  },
  'Marko 5'(page) {
    const template = loadMarko5(fixture(`marko-5/${page}.marko`)).default;
    return (data) => template.renderToString(data);
  },
  Handlebars(page) {
    for (const name of ['panel', 'card', 'badge']) Handlebars.registerPartial(name, loadHandlebars(name));
    return loadHandlebars(page);
  },
  'By hand': (page) => byHand[page],
};
