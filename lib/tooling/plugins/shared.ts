/** What the bundler plugins share. Each describes its bundler by shape, so that neither has to be installed. */

import type { CompilerOptions } from '../../compiler/options.js';

export type PluginOptions = Partial<
  Omit<CompilerOptions, 'writeToDisk' | 'checkUpToDate' | 'assumeUpToDate'>
> & {
  /** Has each layout literal planned once, so that a render supplies only the values that vary. */
  optimize?: boolean;
  /** `false` turns off hot reload, which only Vite's development server has. */
  hot?: boolean;
};

export const NAME = 'viewright';

/**
 * The code of a function that turns a template's ES module into what `require` gives: the template, which is also
 * its own `default`. In a cycle, as when a template uses the tag that it is the template of, the module may not have
 * run yet, and a stand-in forwards to it.
 */
export const REQUIRED_TEMPLATE = `(module) => {
  let template;
  try { template = module.default; } catch {}
  if (template) return Object.defineProperty(template, 'default', { value: template, configurable: true, writable: true });
  return new Proxy({}, {
    get(_, key) {
      const value = key === 'default' ? module.default : module.default?.[key];
      return key !== 'default' && typeof value === 'function' ? value.bind(module.default) : value;
    },
  });
}`;

/** The CommonJS module that stands between a `require` and a template. */
export const requiringModule = (specifier: string): string =>
  `module.exports = (${REQUIRED_TEMPLATE})(require(${JSON.stringify(specifier)}));`;
