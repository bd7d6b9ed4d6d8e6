import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { isCurrent } from './cache-file.js';
import { type Compiled, type CompileOptions, compileTemplate } from './compile.js';
import { forgetTemplates } from './loader.js';
import { withDefaults } from './options.js';
import { readSource } from './read-source.js';
import { forgetTaglibs } from './taglibs/discovery.js';

export type Callback<Result> = (error: unknown, result?: Result) => void;
type Options = CompileOptions | null | undefined;

export interface Compiler {
  /** The code of the template's module. */
  compile(source: string | Uint8Array): string;
  compile(source: string | Uint8Array, callback: Callback<string>): void;
  /** The code, with its source map and the files that it depends on. */
  build(source: string | Uint8Array): Compiled;
  /** When the template or anything built into it last changed, in milliseconds since 1970. */
  getLastModified(): number;
  /** Whether the template's cache file is current. */
  checkUpToDate(): boolean;
}

/** Gives the outcome of `work` to the callback if there is one, and otherwise returns or throws it. */
function deliver<Result>(work: () => Result, callback?: Callback<Result>): Result | undefined {
  if (!callback) return work();
  let result: Result;
  try {
    result = work();
  } catch (error) {
    callback(error);
    return undefined;
  }
  callback(null, result);
  return undefined;
}

/** The options may be left out before a callback. With no callback, the outcome is a promise. */
function later<Result>(
  work: (options: Options) => Result,
  second: Options | Callback<Result>,
  third?: Callback<Result>,
) {
  const [options, callback] = typeof second === 'function' ? [undefined, second] : [second, third];
  if (!callback) return Promise.resolve(options).then(work);
  queueMicrotask(() => deliver(() => work(options), callback));
  return undefined;
}

export function createCompiler(path: string, options?: Options): Compiler {
  if (typeof path !== 'string' || !path)
    throw new TypeError("The compiler needs the template's path, to find its includes and tags.");
  const file = resolve(path);
  const build = (source: string | Uint8Array) => compileTemplate(source, file, options);
  return {
    build,
    compile: (source: string | Uint8Array, callback?: Callback<string>) =>
      deliver(() => build(source).code, callback) as string,
    getLastModified() {
      const { dependencies } = compileTemplate(readSource(file).text, file, { ...options, onWarning() {} });
      return Math.max(...[file, ...dependencies].map((each) => statSync(each).mtime.getTime()));
    },
    checkUpToDate: () => isCurrent(readSource(file), withDefaults(options)),
  };
}

export function compile(source: string | Uint8Array, path: string, options?: Options): string;
export function compile(source: string | Uint8Array, path: string, callback: Callback<string>): void;
export function compile(
  source: string | Uint8Array,
  path: string,
  options: Options,
  callback: Callback<string>,
): void;
export function compile(
  source: string | Uint8Array,
  path: string,
  second?: Options | Callback<string>,
  third?: Callback<string>,
): string | undefined {
  const [options, callback] = typeof second === 'function' ? [undefined, second] : [second, third];
  return deliver(() => createCompiler(path, options).compile(source), callback);
}

export function compileFile(path: string, options?: Options): Promise<string>;
export function compileFile(path: string, callback: Callback<string>): void;
export function compileFile(path: string, options: Options, callback: Callback<string>): void;
export function compileFile(
  path: string,
  second?: Options | Callback<string>,
  third?: Callback<string>,
): Promise<string> | undefined {
  return later((options) => compile(readSource(resolve(path)).text, path, options), second, third);
}

export function getLastModified(path: string, options?: Options): Promise<number>;
export function getLastModified(path: string, callback: Callback<number>): void;
export function getLastModified(path: string, options: Options, callback: Callback<number>): void;
export function getLastModified(
  path: string,
  second?: Options | Callback<number>,
  third?: Callback<number>,
): Promise<number> | undefined {
  return later((options) => createCompiler(path, options).getLastModified(), second, third);
}

/** Forgets every tag library and every loaded template, so that the next load reads the files again. */
export function clearCaches(): void {
  forgetTaglibs();
  forgetTemplates();
}
