import type { CompileError } from './source.js';
import type { Root } from './tree.js';
import { type CompileWarning, printWarning } from './warnings.js';

export interface TransformContext {
  path: string;
  /** A located error, to throw. `start` is that of a node. */
  error(reason: string, start: number): CompileError;
}

/** Changes the tree in place, or returns another. */
// biome-ignore lint/suspicious/noConfusingVoidType: a function with no return statement must fit
export type Transform = (root: Root, context: TransformContext) => Root | void;

export interface CompilerOptions {
  /** True for everywhere, or the elements that keep their whitespace. */
  preserveWhitespace: boolean | Record<string, boolean>;
  /** The elements written as `<a/>` when they have no body. */
  allowSelfClosing: Record<string, boolean>;
  /** The elements written as `<a>` when they have no body. */
  startTagOnly: Record<string, boolean>;
  transforms: Transform[];
  /** Untidy HTML is an error, not a warning. */
  strict: boolean;
  /** Gets each warning as a template compiles. The default prints it. */
  onWarning: (warning: CompileWarning) => void;
  /** False leaves out the code behind `template.layout()`. */
  layout: boolean;
  /** Layouts are written as literals, which a single-file view plans once. */
  optimize: boolean;
  /** Keep the compiled module beside the template, as `<name>.js`. */
  writeToDisk: boolean;
  /** Use that file when it is current. False always compiles. */
  checkUpToDate: boolean;
  /** Use that file without checking it. */
  assumeUpToDate: boolean;
}

export const defaultOptions: CompilerOptions = {
  preserveWhitespace: { pre: true, textarea: true, script: true },
  allowSelfClosing: {},
  startTagOnly: { img: true, br: true, input: true, meta: true, link: true, hr: true },
  transforms: [],
  strict: false,
  onWarning: printWarning,
  layout: true,
  optimize: false,
  writeToDisk: true,
  checkUpToDate: true,
  assumeUpToDate: process.env.NODE_ENV === 'production',
};

export function withDefaults(options?: Partial<CompilerOptions> | null): CompilerOptions {
  const given = Object.entries(options ?? {}).filter(([, value]) => value !== undefined);
  return { ...defaultOptions, ...Object.fromEntries(given) };
}

/** The same for any two sets of options that give the same code, transforms apart. */
export function outputKey({
  preserveWhitespace,
  allowSelfClosing,
  startTagOnly,
  layout,
  optimize,
  strict,
}: CompilerOptions): string {
  // Only when they are on, so that a cache file from before the options existed is still current.
  const added = [...(optimize ? ['optimize'] : []), ...(strict ? ['strict'] : [])];
  return JSON.stringify([preserveWhitespace, allowSelfClosing, startTagOnly, layout, ...added]);
}
