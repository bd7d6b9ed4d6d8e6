import { noteServerLoaded } from '../diagnostics/loaded.js';
import type { Checked } from '../typing/checked.js';
import { PageRequest, type RenderOptions } from './request.js';
import { createPageStream, type PageStream, send } from './stream.js';

noteServerLoaded();

export interface StreamOptions<Owner = object> extends RenderOptions<Owner> {
  /** Aborting it stops the work and errors the stream. */
  signal?: AbortSignal;
}

/** Renders a layout or a view to HTML, with no DOM. */
export function renderToString<
  Outline,
  Owner = object,
  Written = never,
  Phase extends string = 'check',
  Lead extends PropertyKey = never,
>(layout: Checked<Written, Outline, Lead, Phase, Owner, Owner>, options?: RenderOptions<Owner>): string;
export function renderToString(layout: unknown, options: RenderOptions = {}): string {
  const request = new PageRequest(options, false);
  try {
    return (request.begin(request.firstRun(layout)) as string[]).reduce((html, part) => html + part);
  } finally {
    request.end();
  }
}

function streamOf(request: PageRequest, layout: unknown, signal: AbortSignal | undefined): PageStream {
  const { page } = request;
  return createPageStream((out) => {
    signal?.throwIfAborted();
    const abort = () => out.error(signal?.reason);
    const finish = () => {
      signal?.removeEventListener('abort', abort);
      request.end();
    };
    signal?.addEventListener('abort', abort);
    page.onError = (error) => out.error(error);
    out.onAbort(finish);
    out.on('finish', finish);

    const output = request.firstRun(layout);
    const begin = (filled: typeof output) => send(page, out, () => request.begin(filled));
    if (request.isHeld)
      request.fill(output, out.signal).then(begin, (error) => out.signal.aborted || out.error(error));
    else begin(output);
  });
}

/**
 * The same as a stream of UTF-8, which waits for `Await` views and for a slow reader. Await the stream to learn
 * of an error that comes before its first byte.
 */
export function renderToStream<
  Outline,
  Owner = object,
  Written = never,
  Phase extends string = 'check',
  Lead extends PropertyKey = never,
>(layout: Checked<Written, Outline, Lead, Phase, Owner, Owner>, options?: StreamOptions<Owner>): PageStream;
export function renderToStream(layout: unknown, options: StreamOptions = {}): PageStream {
  return streamOf(new PageRequest(options, true), layout, options.signal);
}

/**
 * The same as a `Response`, with the status or the redirect that the page asks for. It waits for all of the page's
 * data, except in an `Await` that has `defer`.
 */
export function renderToResponse<
  Outline,
  Owner = object,
  Written = never,
  Phase extends string = 'check',
  Lead extends PropertyKey = never,
>(
  layout: Checked<Written, Outline, Lead, Phase, Owner, Owner>,
  options?: StreamOptions<Owner>,
): Promise<Response>;
export async function renderToResponse(layout: unknown, options: StreamOptions = {}): Promise<Response> {
  const request = new PageRequest(options, true);
  const redirected = new Promise<void>((resolve) => {
    request.onRedirect = resolve;
  });
  request.hold();
  const stream = streamOf(request, layout, options.signal);
  // The rest of the run may redirect again, or find a loop. A page that redirects need not be able to render.
  const ready = Promise.race([stream, redirected.then(() => new Promise((resolve) => setTimeout(resolve)))]);
  await ready.catch((error) => {
    if (request.location === undefined || options.signal?.aborted) throw error;
  });

  const { location, status } = request;
  if (location === undefined && ![204, 205, 304].includes(status))
    return new Response(stream, { status, headers: { 'content-type': 'text/html; charset=utf-8' } });
  await stream.cancel().catch(() => {});
  return new Response(null, location === undefined ? { status } : { status: 302, headers: { location } });
}
