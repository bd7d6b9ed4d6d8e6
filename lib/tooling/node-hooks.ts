/**
 * Node's module hooks. A template becomes a true ES module, and is not handed to the loader: that would `require`
 * its renderers, and Node runs no hooks for what a required module imports.
 */
import type { LoadHook, ResolveHook } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { compileSource, withInlineMap } from '../compiler/compile.js';
import { withDefaults } from '../compiler/options.js';
import { readSource } from '../compiler/read-source.js';
import { resolveFile, TEMPLATE_FILE, TEMPLATE_QUERY, withoutMark } from '../compiler/resolve.js';

function isTemplate(url: string | undefined): url is string {
  if (!url?.startsWith('file:')) return false;
  const { pathname, search } = new URL(url);
  return TEMPLATE_FILE.test(pathname) || search === TEMPLATE_QUERY;
}

/** A template names its modules as `require` does: by paths, which are not URLs and may lack an extension. */
export const resolve: ResolveHook = async (specifier, context, next) => {
  const { parentURL } = context;
  if (!isTemplate(parentURL)) return next(specifier, context);
  if (specifier === 'viewright/template')
    return next(new URL('../template.js', import.meta.url).href, context);
  const path = withoutMark(specifier);
  const query = specifier.slice(path.length);
  const asRequired = (): string | undefined => {
    const file = resolveFile(path, fileURLToPath(parentURL), []);
    return file && pathToFileURL(file).href + query;
  };
  let resolved: Awaited<ReturnType<ResolveHook>>;
  try {
    resolved = await next((path.startsWith('.') && asRequired()) || specifier, context);
  } catch (error) {
    const url = asRequired();
    if (!url) throw error;
    resolved = await next(url, context);
  }
  return resolved.url.endsWith('.json') ? { ...resolved, importAttributes: { type: 'json' } } : resolved;
};

export const load: LoadHook = (url, context, next) => {
  if (!isTemplate(url)) return next(url, context);
  const compiled = compileSource(readSource(fileURLToPath(url)), withDefaults(), 'esm');
  const map = { ...compiled.map, sources: [url.split('?')[0]] };
  return { format: 'module', source: withInlineMap({ ...compiled, map }), shortCircuit: true };
};
