/** The bundler plugins. Each bundler's interface is described by shape, so that neither has to be installed. */

import { readFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { compileTemplate, withInlineMap } from '../compiler/compile.js';
import type { SourceMap } from '../compiler/emit/code-writer.js';
import type { CompilerOptions } from '../compiler/options.js';
import { CompileError } from '../compiler/source.js';
import { forgetTaglibs } from '../compiler/taglibs/discovery.js';
import {
  type OptimisingBuild,
  type OptimisingContext,
  optimiseInEsbuild,
  optimiseInVite,
} from './optimiser/bundlers.js';

export type PluginOptions = Partial<
  Omit<CompilerOptions, 'writeToDisk' | 'checkUpToDate' | 'assumeUpToDate'>
> & {
  /** Has each layout literal planned once, so that a render supplies only the values that vary. */
  optimize?: boolean;
};

const NAME = 'viewright';
const TEMPLATE_FILE = /\.marko$/;

interface EsbuildResult {
  contents?: string;
  resolveDir?: string;
  watchFiles: string[];
  errors?: { text: string; location: { file: string; line: number }; notes: { text: string }[] }[];
}

export interface EsbuildPlugin {
  name: string;
  setup(
    build: OptimisingBuild & {
      onStart(callback: () => void): void;
      onLoad(
        options: { filter: RegExp; namespace: string },
        callback: (file: { path: string }) => Promise<EsbuildResult>,
      ): void;
    },
  ): void;
}

export function esbuildPlugin(options?: PluginOptions): EsbuildPlugin {
  async function load({ path }: { path: string }): Promise<EsbuildResult> {
    try {
      const compiled = compileTemplate(await readFile(path), path, options);
      return {
        contents: withInlineMap(compiled),
        resolveDir: dirname(path),
        watchFiles: compiled.dependencies,
      };
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      const { reason, file, line, column, frame } = error;
      const location = { file, line, column: column - 1 };
      return { errors: [{ text: reason, location, notes: [{ text: frame }] }], watchFiles: [file] };
    }
  }

  const plugin: EsbuildPlugin = {
    name: NAME,
    setup(build) {
      build.onStart(forgetTaglibs);
      build.onLoad({ filter: TEMPLATE_FILE, namespace: 'file' }, load);
      if (options?.optimize) optimiseInEsbuild(build, plugin);
    },
  };
  return plugin;
}

export interface VitePlugin {
  name: string;
  enforce: 'pre';
  buildStart(): void;
  watchChange(): void;
  transform(
    this: OptimisingContext & { addWatchFile(file: string): void },
    text: string,
    id: string,
  ): Promise<{ code: string; map: SourceMap; moduleType?: 'js' } | undefined>;
}

export function vitePlugin(options?: PluginOptions): VitePlugin {
  return {
    name: NAME,
    enforce: 'pre',
    buildStart: forgetTaglibs,
    watchChange: forgetTaglibs,
    async transform(text, id) {
      const [path, query = ''] = id.split('?');
      if (/(^|&)(raw|url)\b/.test(query)) return undefined;
      if (!TEMPLATE_FILE.test(path)) return options?.optimize ? optimiseInVite(this, text, path) : undefined;
      try {
        // Vite reads every file as UTF-8. One that was not is read again, as bytes.
        const content = /[\0\uFFFD]/.test(text) ? await readFile(path) : text;
        const { code, map, dependencies } = compileTemplate(content, path, options);
        for (const file of dependencies) this.addWatchFile(file);
        return { code, map, moduleType: 'js' };
      } catch (error) {
        if (!(error instanceof CompileError)) throw error;
        const { file, line, column } = error;
        this.addWatchFile(file);
        throw Object.assign(error, { id: file, loc: { file, line, column: column - 1 } });
      }
    },
  };
}
