import type { Checked } from '../layout/checked.js';
import { Nesting } from '../layout/nesting.js';
import { type BuildOptions, rootCoreOf } from '../view/builder.js';
import type { Core } from '../view/core.js';
import { destroy } from '../view/lifecycle.js';
import { ServerSurface } from '../view/server-surface.js';
import { Page } from './page.js';
import { createPageStream, type PageStream, send } from './stream.js';

export interface RenderOptions<Owner = object> extends BuildOptions<Owner> {
  /** Adds what `hydrate` needs. Without it the HTML is clean. */
  hydratable?: boolean;
  /** HTML to go before and after the layout's, such as the rest of the document. It is not escaped. */
  shell?: readonly [before: string, after: string];
}

export interface StreamOptions<Owner = object> extends RenderOptions<Owner> {
  /** Aborting it stops the work and errors the stream. */
  signal?: AbortSignal;
}

/** One request: its first run, and the end of its views. */
function begin(layout: unknown, options: RenderOptions, isStreaming: boolean) {
  const page = new Page(isStreaming, !!options.hydratable);
  const [before, after] = options.shell ?? ['', ''];
  let root: Core | undefined;
  const writeRoot = () => {
    root = rootCoreOf(layout, options, (core) => new ServerSurface(core, page.report));
    if (!(root.surface instanceof ServerSurface) || root.isDying) {
      const { name } = root;
      root = undefined;
      throw new Error(
        `Cannot render ${name} to HTML: it has been used already. Pass a layout, or a new view.`,
      );
    }
    page.view(root.surface, Nesting.after(before));
  };
  return {
    page,
    run: () => [before, ...page.run(writeRoot), after],
    end() {
      page.onError = console.error;
      if (root) destroy(root);
    },
  };
}

/** Renders a layout or a view to HTML, with no DOM. */
export function renderToString<Outline, Owner = object, Written = never, Phase extends string = 'check'>(
  layout: Checked<Written, Outline, Phase, Owner, Owner>,
  options?: RenderOptions<Owner>,
): string;
export function renderToString(layout: unknown, options: RenderOptions = {}): string {
  const { run, end } = begin(layout, options, false);
  try {
    return (run() as string[]).reduce((html, part) => html + part);
  } finally {
    end();
  }
}

/**
 * The same as a stream of UTF-8, which waits for `Await` views and for a slow reader. Await the stream to learn
 * of an error that comes before its first byte.
 */
export function renderToStream<Outline, Owner = object, Written = never, Phase extends string = 'check'>(
  layout: Checked<Written, Outline, Phase, Owner, Owner>,
  options?: StreamOptions<Owner>,
): PageStream;
export function renderToStream(layout: unknown, options: StreamOptions = {}): PageStream {
  const { signal } = options;
  return createPageStream((out) => {
    signal?.throwIfAborted();
    const { page, run, end } = begin(layout, options, true);
    const abort = () => out.error(signal?.reason);
    const finish = () => {
      signal?.removeEventListener('abort', abort);
      end();
    };
    signal?.addEventListener('abort', abort);
    page.onError = (error) => out.error(error);
    out.onAbort(finish);
    out.on('finish', finish);
    send(page, out, run);
  });
}
