/**
 * The contract for compiled code. A module imports names from 'viewright/template' (all of runtime.ts) and
 * exports one template:
 *
 *     export default new Template(path, (data, out) => { out.write(`<p>${escapeText(data.name)}</p>`); }, layout);
 *
 * The second argument writes HTML to an AsyncWriter, and never ends it. The third, which may be left out,
 * adds nodes to a LayoutWriter. `data` is never null. Any function that may run later, or for another
 * writer, takes its own `out` as its first parameter.
 */

import { type ForeignWriter, foreignSink, isForeignWriter } from '../html/foreign-writer.js';
import { createReadable, type WritableLike, writableSink } from '../html/node-stream.js';
import { createWebStream } from '../html/web-stream.js';
import { AsyncWriter } from '../html/writer.js';
import { LayoutWriter, type TemplateLayout } from './layout/writer.js';
import { type NodeReadable, nodeReadable } from './platform.js';

/** What a template reads as `data` or `input`. The entries of `$global` become those of `out.global`. */
export type TemplateData = object & { $global?: object };
export type RenderCallback = (error: unknown, html?: string, out?: AsyncWriter) => void;
export type Body<Writer> = (data: never, out: Writer) => void;

export interface TemplateOptions {
  /** False sends each piece to a stream as it is produced. */
  buffer?: boolean;
}

/** How deep templates may include each other. */
const MAX_DEPTH = 400;

export class Template<Data extends object = object> {
  readonly path: string;
  readonly #html: Body<AsyncWriter>;
  readonly #layout: Body<LayoutWriter> | undefined;
  #buffer = true;

  constructor(path: string, html: Body<AsyncWriter>, layout?: Body<LayoutWriter>) {
    this.path = path;
    this.#html = html;
    this.#layout = layout;
  }

  /** The same template with other options. */
  with({ buffer = true }: TemplateOptions): Template<Data> {
    const copy = new Template<Data>(this.path, this.#html, this.#layout);
    copy.#buffer = buffer;
    return copy;
  }

  /** Throws if any part has to wait. */
  renderSync(data?: Data): string {
    const out = AsyncWriter.create();
    out.sync();
    return this.#renderPage(data, out).getOutput();
  }

  render(data?: Data): Promise<string>;
  render(data: Data | undefined, callback: RenderCallback): AsyncWriter;
  /** A stream is ended when the page is complete. A writer is left open. */
  render(data: Data | undefined, target: AsyncWriter | WritableLike, callback?: RenderCallback): AsyncWriter;
  render(
    data?: Data,
    target?: AsyncWriter | WritableLike | RenderCallback,
    callback?: RenderCallback,
  ): AsyncWriter | LayoutWriter | Promise<string> {
    if (target instanceof AsyncWriter && !callback) return this.#run(this.#html, data, target);
    if (target instanceof LayoutWriter) return this.#run(this.#layoutBody(), data, target);
    if (typeof target === 'function') return this.#renderFor(target, data, AsyncWriter.create());
    if (target instanceof AsyncWriter)
      return this.#renderFor(callback as RenderCallback, data, target, false);
    if (target != null && isForeignWriter(target)) return this.#renderToForeign(data, target, callback);
    if (target != null) {
      const out = createWriter(target, { buffer: this.#buffer });
      return callback ? this.#renderFor(callback, data, out) : this.#renderPage(data, out);
    }
    if (callback) return this.#renderFor(callback, data, AsyncWriter.create());
    return new Promise((resolve, reject) => {
      const out = AsyncWriter.create();
      out.once('error', reject).once('finish', () => resolve(out.getOutput()));
      this.#renderPage(data, out);
    });
  }

  /** A Node readable stream. Rendering begins at its first read. */
  stream(data?: Data): NodeReadable {
    return createReadable(nodeReadable(), (sink, stream) => {
      this.#renderOrFail(data, AsyncWriter.create(sink, { buffer: this.#buffer, stream })).end();
    });
  }

  /** A web stream of UTF-8 bytes, as the body of a `Response`. Rendering begins at its first read. */
  webStream(data?: Data): ReadableStream<Uint8Array> {
    return createWebStream((out) => this.#run(this.#html, data, out).end(), { buffer: this.#buffer });
  }

  /** A layout for `setLayout`, whose listeners and refs belong to the view that sets it. */
  layout(data?: Data): TemplateLayout {
    return this.#run(this.#layoutBody(), data, new LayoutWriter()).nodes;
  }

  #layoutBody(): Body<LayoutWriter> {
    if (this.#layout) return this.#layout;
    throw new Error(`${this.path} was compiled for HTML only, so it cannot give a layout`);
  }

  #run<Writer extends AsyncWriter | LayoutWriter>(body: Body<Writer>, data: Data | undefined, out: Writer) {
    if (out.depth >= MAX_DEPTH) {
      throw new Error(`${this.path} is included more than ${MAX_DEPTH} levels deep. Does it include itself?`);
    }
    const globals = (data as TemplateData | undefined)?.$global;
    if (globals) Object.assign(out.global, globals);
    out.depth++;
    try {
      body((data ?? {}) as never, out);
    } finally {
      out.depth--;
    }
    return out;
  }

  #renderPage(data: Data | undefined, out: AsyncWriter): AsyncWriter {
    try {
      this.#run(this.#html, data, out);
    } catch (error) {
      out.abandon(error);
      throw error;
    }
    return out.end();
  }

  /** Returns the writer that it was given, so that calls can be chained on it. */
  #renderToForeign(data: Data | undefined, writer: ForeignWriter, callback?: RenderCallback): AsyncWriter {
    const out = AsyncWriter.create(foreignSink(writer), { global: writer.global, stream: writer.stream });
    const given = writer as unknown as AsyncWriter;
    if (callback)
      given.once('error', callback).once('finish', () => callback(null, given.getOutput(), given));
    if (writer._isSync) {
      out.sync();
      this.#renderPage(data, out);
    } else this.#renderOrFail(data, out).end();
    return given;
  }

  #renderOrFail(data: Data | undefined, out: AsyncWriter): AsyncWriter {
    try {
      return this.#run(this.#html, data, out);
    } catch (error) {
      return out.error(error);
    }
  }

  /** The callback is called once, with the first error, the reason the reader left, or the page. */
  #renderFor(callback: RenderCallback, data: Data | undefined, out: AsyncWriter, ends = true): AsyncWriter {
    let isCalled = false;
    const settle: RenderCallback = (...outcome) => {
      if (isCalled) return;
      isCalled = true;
      callback(...outcome);
    };
    out.once('error', settle).once('abort', settle);
    out.once('finish', () => settle(null, out.getOutput(), out));
    this.#renderOrFail(data, out);
    return ends ? out.end() : out;
  }
}

/** A writer for a stream, or with none for `getOutput()`. The caller ends it. */
export function createWriter(
  stream?: WritableLike | null,
  { buffer = false, global }: TemplateOptions & { global?: Record<string, unknown> } = {},
): AsyncWriter {
  if (stream != null && typeof stream.write !== 'function') {
    throw new TypeError('A template renders to a callback, a writable stream or a writer');
  }
  return AsyncWriter.create(stream ? writableSink(stream) : undefined, { buffer, global, stream });
}
