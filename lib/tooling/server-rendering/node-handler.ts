/** Lets a function from `Request` to `Response` answer in Vite's servers, which speak node:http. */
import type { IncomingMessage, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';

/** Vite takes its `base` off `url`, and leaves what was asked for in `originalUrl`. */
type Incoming = IncomingMessage & { originalUrl?: string };
type Middleware = (incoming: Incoming, outgoing: ServerResponse, next: (error?: unknown) => void) => void;

/** Node's types stay out of the plugin's, so that a project needs none. */
export interface Middlewares {
  use(middleware: never): unknown;
}

function requestOf(incoming: Incoming, signal: AbortSignal): Request {
  const { method = 'GET', originalUrl = incoming.url, socket } = incoming;
  const headers = new Headers();
  for (const [name, values = []] of Object.entries(incoming.headers)) {
    // HTTP/2 sends the parts of the request line as headers that start with a colon.
    if (!name.startsWith(':')) for (const value of [values].flat()) headers.append(name, value);
  }
  const host = incoming.headers[':authority'] ?? incoming.headers.host ?? 'localhost';
  const url = `${'encrypted' in socket ? 'https' : 'http'}://${host}${originalUrl}`;
  const content = method === 'GET' || method === 'HEAD' ? {} : { body: incoming, duplex: 'half' };
  return new Request(url, { method, headers, signal, ...(content as RequestInit) });
}

async function send({ status, headers, body }: Response, outgoing: ServerResponse): Promise<void> {
  outgoing.statusCode = status;
  for (const [name, value] of headers) outgoing.appendHeader(name, value);
  await pipeline((body ?? []) as Iterable<Uint8Array>, outgoing);
}

/** An error before the first byte goes to Vite's error page. A later one breaks the connection, and is logged. */
export function answerWith(middlewares: Middlewares, respond: (request: Request) => Promise<Response>): void {
  const middleware: Middleware = async (incoming, outgoing, next) => {
    const leaving = new AbortController();
    outgoing.on('close', () => outgoing.writableFinished || leaving.abort());
    try {
      await send(await respond(requestOf(incoming, leaving.signal)), outgoing);
    } catch (error) {
      const hasLeft =
        error === leaving.signal.reason ||
        (error as { code?: string })?.code === 'ERR_STREAM_PREMATURE_CLOSE';
      if (hasLeft) return;
      if (outgoing.headersSent || outgoing.destroyed) console.error(error);
      else next(error instanceof Error ? error : new Error(String(error)));
    }
  };
  middlewares.use(middleware as never);
}
