import { createRequire, Module } from 'node:module';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as runtime from '../template/index.js';
import { platform } from '../template/platform.js';
import type { Template, TemplateOptions } from '../template/template.js';
import { cachedCode, cachePathOf, loadableCode } from './cache-file.js';
import { type CompilerOptions, outputKey, type Transform, withDefaults } from './options.js';
import { toSource } from './read-source.js';
import { isFile, resolveFile, TEMPLATE_EXTENSIONS, TEMPLATE_SPECIFIER, withoutMark } from './resolve.js';

export type LoadOptions = Partial<CompilerOptions> & TemplateOptions;

/** What compiled code gets for these names, so that it runs in a folder where the package is not installed. */
export const providedModules = new Map<string, unknown>([['viewright/template', runtime]]);

interface Loaded {
  key: string;
  transforms: Transform[];
  exported: unknown;
}

const loaded = new Map<string, Loaded>();
/** The options that a template was last loaded with. Those that it includes get the same. */
const optionsByPath = new Map<string, LoadOptions | undefined>();
/** The templates whose modules are running now, outermost first. */
const loading = new Set<string>();

export function forgetTemplates(): void {
  loaded.clear();
  optionsByPath.clear();
}

/** What `install` was given for each extension. */
export const optionsByExtension = new Map<string, LoadOptions | undefined>();

/** Has `require` take files with this extension as templates, unless another loader has claimed it. */
export function allowRequire(extension: string): void {
  createRequire(process.execPath).extensions[extension] ??= (module, file) => {
    module.exports = loadTemplate(file, optionsByExtension.get(extension));
  };
}

/** Lets the runtime load by path, and any module `require('./template.marko')`. */
export function connectLoader(): void {
  platform.loadFrom = loadFrom;
  for (const extension of TEMPLATE_EXTENSIONS) allowRequire(extension);
}

function run(code: string, path: string, options: LoadOptions | undefined): unknown {
  if (loading.has(path))
    throw new Error(
      `Templates import each other in a cycle: ${[...loading, path].join(' > ')}. Use <include> or a custom tag.`,
    );
  connectLoader();
  const filename = cachePathOf(path);
  const nodeRequire = createRequire(filename);
  const require = (specifier: string): unknown =>
    providedModules.get(specifier) ??
    (TEMPLATE_SPECIFIER.test(specifier)
      ? loadTemplate(locate(withoutMark(specifier), path), options)
      : nodeRequire(specifier));
  const module = Object.assign(new Module(filename), {
    filename,
    paths: nodeRequire.resolve.paths('package'),
  });
  // Defined, not assigned: in a test runner's sandbox it has only a getter.
  Object.defineProperty(module, 'require', { value: require });
  loading.add(path);
  try {
    // Unlike node:vm, this reads the source map for stack traces.
    (module as unknown as { _compile(code: string, filename: string): void })._compile(code, filename);
  } finally {
    loading.delete(path);
  }
  return module.exports;
}

function locate(specifier: string, from: string): string {
  const file = resolveFile(specifier, from, ['.marko']);
  if (file) return file;
  // With assumeUpToDate, cache files may be deployed without their templates.
  const nearby = resolve(dirname(from), specifier);
  if (isFile(cachePathOf(nearby))) return nearby;
  throw Object.assign(new Error(`Cannot find the template "${specifier}" from ${from}`), { code: 'ENOENT' });
}

function loadFile(path: string, given: LoadOptions | undefined): unknown {
  const options = withDefaults(given);
  const key = outputKey(options);
  const { transforms } = options;
  const known = loaded.get(path);
  const hasSameTransforms =
    known?.transforms.length === transforms.length &&
    known.transforms.every((each, index) => each === transforms[index]);
  if (known?.key === key && hasSameTransforms) return known.exported;
  if (!isFile(path) && !(options.assumeUpToDate && isFile(cachePathOf(path)))) {
    throw Object.assign(new Error(`Cannot find the template ${path}`), { code: 'ENOENT' });
  }
  optionsByPath.set(path, given);
  const exported = run(cachedCode(path, options), path, given);
  loaded.set(path, { key, transforms: [...transforms], exported });
  return exported;
}

/** Compiles and runs a template, once for each file. With `source`, the file need not exist and nothing is kept. */
export function loadTemplate(path: string | URL, options?: LoadOptions): Template;
export function loadTemplate(
  path: string | URL,
  source: string | Uint8Array | undefined,
  options?: LoadOptions,
): Template;
export function loadTemplate(
  path: string | URL,
  second?: string | Uint8Array | LoadOptions,
  third?: LoadOptions,
): Template {
  if (!(path instanceof URL) && (typeof path !== 'string' || !path))
    throw new TypeError('A template is loaded by its path or its file URL.');
  const file = path instanceof URL || path.startsWith('file:') ? fileURLToPath(path) : resolve(path);
  const hasSource = typeof second === 'string' || ArrayBuffer.isView(second);
  const options = hasSource ? third : (second ?? third);
  if (hasSource) optionsByPath.set(file, options);
  const exported = hasSource
    ? run(loadableCode(toSource(second, file), withDefaults(options)), file, options)
    : loadFile(file, options);
  return options?.buffer === false && exported instanceof runtime.Template
    ? exported.with(options)
    : (exported as Template);
}

/** For an include whose path is computed, or has an extension of its own. */
function loadFrom(specifier: string, from: string | undefined): Template {
  if (!from) return loadTemplate(specifier);
  const file = locate(specifier, resolve(from));
  return loadTemplate(file, optionsByPath.get(from));
}
