export {
  type Callback,
  type Compiler,
  clearCaches,
  compile,
  compileFile,
  createCompiler,
  getLastModified,
} from './compiler/api.js';
export type { Compiled, CompileOptions } from './compiler/compile.js';
export {
  type CompilerOptions,
  defaultOptions,
  type Transform,
  type TransformContext,
} from './compiler/options.js';
export { CompileError } from './compiler/source.js';
export type * as Tree from './compiler/tree.js';
export { walk } from './compiler/walk.js';
export type { CompileWarning } from './compiler/warnings.js';
