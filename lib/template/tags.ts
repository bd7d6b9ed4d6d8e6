/** Includes, custom tags and `layout-use`. Templates work with either writer, so both emitters call these. */

import { SafeHtml } from '../html/escape.js';
import type { AsyncWriter } from '../html/writer.js';
import { platform } from './platform.js';

export type Input = Record<string, unknown>;
export type Renderer = (input: Input, out: AsyncWriter) => unknown;

interface Renderable<Writer> {
  render(data: unknown, out: Writer): unknown;
}

/** A body as a value, which `${}` does not escape. */
export function capture(out: AsyncWriter, body: (out: AsyncWriter) => void): SafeHtml {
  return new SafeHtml(out.captureString(() => body(out)));
}

/** `template` is a template, a module that exports one, or a path relative to the file `from`. */
export function include<Writer>(out: Writer, template: unknown, data: unknown, from?: string): void {
  if (template) templateOf<Writer>(template, from).render(data, out);
}

const isRenderable = <Writer>(value: unknown): value is Renderable<Writer> =>
  typeof (value as Input | undefined)?.render === 'function';

export function templateOf<Writer>(template: unknown, from?: string): Renderable<Writer> {
  if (typeof template === 'string') {
    if (platform.loadFrom) return platform.loadFrom(template, from) as Renderable<Writer>;
    throw new Error(`Cannot load "${template}" in a bundle. Import the template, and use that for its path.`);
  }
  if (isRenderable<Writer>(template)) return template;
  const exported = (template as Input | undefined)?.default;
  if (isRenderable<Writer>(exported)) return exported;
  throw new TypeError(`Expected a template or its path${from ? ` in ${from}` : ''}, not ${typeof template}`);
}

export function isViewClass(value: unknown): boolean {
  return typeof value === 'function' && typeof value.prototype?.placeIn === 'function';
}

/** What a tag's module offers: a function or a view itself, or an object with `renderer` or `render`. */
export function exportedBy(module: unknown): unknown {
  const { renderer, render, default: main } = (module ?? {}) as Input;
  if (typeof module === 'function' || renderer || render || !main) return module;
  // Node's import of a module that was compiled to CommonJS wraps its default export twice.
  return typeof main === 'function' ? main : defaultOf(main);
}

/** Looked up at each call, since a module in an import cycle may not have filled in its exports before. */
export function renderTag(out: AsyncWriter, module: unknown, input: Input, name = 'tag'): void {
  const handler = exportedBy(module) as Renderer | undefined;
  const members = handler as { renderer?: Renderer; render?: Renderer } | undefined;
  let result: unknown;
  if (typeof members?.renderer === 'function') result = members.renderer(input, out);
  else if (isViewClass(handler)) throw new Error(`<${name}> is a view, so it needs a layout, not HTML`);
  else if (typeof handler === 'function') result = handler(input, out);
  else if (typeof members?.render === 'function') result = members.render(input, out);
  else throw new TypeError(`The module of <${name}> exports no function, "renderer" or "render"`);
  // The rejection of an async renderer would otherwise end the process.
  if (result instanceof Promise) result.catch((error) => out.emit('error', error));
}

/** Stores a nested tag's input in that of the tag around it. */
export function nestTag(parent: Input, property: string, input: Input, repeated: boolean): void {
  if (!repeated) parent[property] = input;
  else if (Array.isArray(parent[property])) parent[property] = [...parent[property], input];
  else parent[property] = [input];
}

export type LayoutContent<Writer> = Record<string, { renderBody(out: Writer): void } | undefined>;

/** `fill` sets `content[into] = { renderBody(out) {} }` for each `layout-put`. */
export function useLayout<Writer>(
  out: Writer,
  template: unknown,
  data: Input,
  fill: (content: LayoutContent<Writer>) => void,
  from?: string,
): void {
  const layoutContent: LayoutContent<Writer> = Object.create(null);
  fill(layoutContent);
  templateOf<Writer>(template, from).render({ ...data, layoutContent }, out);
}

export function layoutPlaceholder<Writer>(
  out: Writer,
  data: { layoutContent?: LayoutContent<Writer> },
  name: string,
  fallback?: (out: Writer) => void,
): void {
  const content = data.layoutContent?.[name];
  if (content) content.renderBody(out);
  else fallback?.(out);
}

/** The default export of an ES module that has one, and otherwise the module itself. */
export function defaultOf(module: unknown): unknown {
  const exported = module as Record<string | symbol, unknown> | undefined;
  const isEsModule = exported?.__esModule || exported?.[Symbol.toStringTag] === 'Module';
  return isEsModule ? (exported.default ?? module) : module;
}

/**
 * Adds `body` to an input made for this one call. It is rendered only if used, yet is no getter: V8 is slow to
 * make objects that have one.
 */
export function withBody(out: AsyncWriter, input: Input & { renderBody(out: AsyncWriter): void }): Input {
  input.body = new SafeHtml(() => out.captureString(() => input.renderBody(out)));
  return input;
}
