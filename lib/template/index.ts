/** The part of 'viewright/template' that runs anywhere: it has no compiler, no Node modules and no eval. */

export type { AsyncOptions, AsyncWriter } from '../html/writer.js';
export {
  type DefinedRenderer,
  defineRenderer,
  type RendererDefinition,
  type RenderResult,
} from './define-renderer.js';
export * from './runtime.js';
export { createWriter, type RenderCallback, type TemplateOptions } from './template.js';
