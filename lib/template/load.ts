import type { WritableLike } from '../html/node-stream.js';
import type { AsyncWriter } from '../html/writer.js';
import { type NodeReadable, platform } from './platform.js';
import { templateOf } from './tags.js';
import { type RenderCallback, Template, type TemplateOptions } from './template.js';

/** A template, or the path of one where there is a compiler. */
export type TemplateName = Template | string | URL;

/** How a CommonJS module gets a template that `require` would take for a script, such as `part.html`. */
export function templateAt(path: string, from: string): unknown {
  return platform.loadFrom ? platform.loadFrom(path, from) : templateOf(path, from);
}

/** `load` for a template that is already compiled. */
export function load(template: TemplateName, options?: TemplateOptions): Template {
  const loaded = templateOf(template instanceof URL ? template.href : template) as Template;
  return loaded instanceof Template && options?.buffer !== undefined ? loaded.with(options) : loaded;
}

export function render(template: TemplateName, data?: object): Promise<string>;
export function render(
  template: TemplateName,
  data: object | undefined,
  target: RenderCallback | AsyncWriter | WritableLike,
): AsyncWriter;
export function render(template: TemplateName, data?: object, target?: unknown): unknown {
  return load(template).render(data, target as AsyncWriter);
}

export function stream(template: TemplateName, data?: object): NodeReadable {
  return load(template).stream(data);
}
