import { dirname, relative, resolve } from 'node:path';
import { compileSource, withInlineMap } from '../../compiler/compile.js';
import { emptyFootprint, type Footprint, tracing } from '../../compiler/footprint.js';
import { withDefaults } from '../../compiler/options.js';
import { readSource } from '../../compiler/read-source.js';
import { isFile, isFolder, TEMPLATE_FILE, TEMPLATE_SPECIFIER, withoutMark } from '../../compiler/resolve.js';
import { CompileError } from '../../compiler/source.js';
import { forgetTaglibs } from '../../compiler/taglibs/discovery.js';
import type { CompileWarning } from '../../compiler/warnings.js';
import { type OptimisingBuild, optimiseInEsbuild } from '../optimiser/bundlers.js';
import { NAME, type PluginOptions, requiringModule } from './shared.js';

/** The namespace of the modules that stand between a `require` and a template. */
const REQUIRED = 'viewright-require';
/** That of templates such as part.html, which no other loader may take for what their names say. */
const MARKED = 'viewright-template';

interface Message {
  text: string;
  location?: { file: string; line: number };
  notes?: { text: string }[];
  detail?: unknown;
}

interface Loaded {
  contents?: string;
  resolveDir?: string;
  watchFiles?: string[];
  watchDirs?: string[];
  errors?: Message[];
  warnings?: Message[];
}

interface Request {
  path: string;
  importer: string;
  namespace: string;
  resolveDir: string;
  kind: string;
}

interface Resolved {
  path: string;
  namespace: string;
}

interface TemplateBuild {
  initialOptions: { absWorkingDir?: string };
  onStart(callback: () => void): void;
  resolve(
    path: string,
    options: { kind: 'import-statement'; importer: string; resolveDir: string },
  ): Promise<Resolved & { errors: unknown[]; external: boolean }>;
  onResolve(options: { filter: RegExp }, callback: (request: Request) => Promise<Resolved | undefined>): void;
  onLoad(options: { filter: RegExp; namespace: string }, callback: (file: { path: string }) => Loaded): void;
}

export interface EsbuildPlugin {
  name: string;
  setup(build: TemplateBuild & OptimisingBuild): void;
}

/** esbuild keeps one state for a path, so a folder that was tried as a file must not be watched as one. */
function watching({ files, folders }: Footprint): Loaded {
  return {
    watchFiles: [...files].filter((path) => !isFolder(path)),
    watchDirs: [...folders].filter((path) => !isFile(path)),
  };
}

function located({ reason, file, line, column, frame }: CompileWarning | CompileError): Message {
  const location = { file, line, column: column - 1 };
  return { text: reason, location, notes: [{ text: frame }] };
}

const describe = (error: unknown): Message =>
  error instanceof CompileError
    ? located(error)
    : { text: error instanceof Error ? error.message : String(error), detail: error };

function load(path: string, options: PluginOptions | undefined): Loaded {
  const footprint = emptyFootprint();
  const warnings: Message[] = [];
  const settings = withDefaults({ onWarning: (warning) => void warnings.push(located(warning)), ...options });
  try {
    const compiled = tracing(footprint, () => compileSource(readSource(path), settings, 'esm'));
    return { contents: withInlineMap(compiled), resolveDir: dirname(path), warnings, ...watching(footprint) };
  } catch (error) {
    return { errors: [describe(error)], warnings, ...watching(footprint) };
  }
}

/** Sends a marked import to its own namespace, and a `require` through a module that unwraps the template. */
function resolveTemplates(build: TemplateBuild, root: string): void {
  const templateIn = (file: string): Resolved =>
    TEMPLATE_FILE.test(file)
      ? { path: file, namespace: 'file' }
      : { path: relative(root, file), namespace: MARKED };
  build.onResolve({ filter: TEMPLATE_SPECIFIER }, async ({ path, kind, namespace, importer, resolveDir }) => {
    if (namespace === REQUIRED) return templateIn(resolve(root, importer));
    const name = withoutMark(path);
    if (name === path && kind !== 'require-call') return undefined;
    const found = await build.resolve(name, { kind: 'import-statement', importer, resolveDir });
    if (found.errors.length > 0 || found.external || found.namespace !== 'file') return undefined;
    if (kind === 'require-call') return { path: relative(root, found.path), namespace: REQUIRED };
    return templateIn(found.path);
  });
}

export function esbuildPlugin(options?: PluginOptions): EsbuildPlugin {
  const plugin: EsbuildPlugin = {
    name: NAME,
    setup(build) {
      // A bundle shows the paths in a namespace, so they are relative and tell nothing of the machine.
      const root = build.initialOptions.absWorkingDir ?? process.cwd();
      build.onStart(forgetTaglibs);
      resolveTemplates(build, root);
      build.onLoad({ filter: TEMPLATE_FILE, namespace: 'file' }, ({ path }) => load(path, options));
      build.onLoad({ filter: /./, namespace: MARKED }, ({ path }) => load(resolve(root, path), options));
      build.onLoad({ filter: /./, namespace: REQUIRED }, () => ({
        contents: requiringModule('template.marko'),
      }));
      if (options?.optimize) optimiseInEsbuild(build, plugin);
    },
  };
  return plugin;
}
