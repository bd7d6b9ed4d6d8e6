/** 'viewright/template' in Node, where the runtime is joined to the compiler so that it can load by path. */

import { connectLoader, type LoadOptions, loadTemplate } from './compiler/loader.js';

import * as precompiled from './template/load.js';
import type { Template } from './template/template.js';

export * from './template/index.js';
export type { LoadOptions };

connectLoader();

/** Compiles a file once. With `source` the file need not exist. A template is returned as it is. */
export function load(path: precompiled.TemplateName, options?: LoadOptions): Template;
export function load(path: string | URL, source: string | undefined, options?: LoadOptions): Template;
export function load(
  path: precompiled.TemplateName,
  second?: string | LoadOptions,
  third?: LoadOptions,
): Template {
  const isCompiled = typeof path === 'object' && path !== null && !(path instanceof URL);
  return isCompiled
    ? precompiled.load(path, second as LoadOptions)
    : loadTemplate(path, second as string, third);
}

// Bound here, so that a bundler which keeps either one also keeps this module, and with it the loader.
export const render: typeof precompiled.render = precompiled.render;
export const stream: typeof precompiled.stream = precompiled.stream;
