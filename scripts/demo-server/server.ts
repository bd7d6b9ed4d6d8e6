import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { join } from 'node:path';
import { contentType, lookup } from 'mime-types';
import { escapeText } from '../../lib/html/escape.js';
import { listen, type RunningServer } from '../listen.js';
import { root } from '../project.js';
import { Bundles, scriptOf } from './bundles.js';
import { Handlers } from './handlers.js';
import { LIVE_RELOAD_PATH, LiveReload } from './live-reload.js';
import { routeFor } from './routes.js';

export interface DemoServerOptions {
  folder?: string;
  /** The port to prefer. Any free one is taken if it is busy or left out. */
  port?: number;
  /** Rebuild and reload open pages when a file changes. */
  watch?: boolean;
  /** Send the demos' modules through the optimiser. */
  optimize?: boolean;
}

/** Serves the demos on loopback, with the library's development build. */
export async function startDemoServer(options: DemoServerOptions = {}): Promise<RunningServer> {
  const { folder = join(root, 'demos'), port, watch = false, optimize = false } = options;
  const liveReload = watch ? new LiveReload() : undefined;
  const bundles = new Bundles(liveReload?.announceChange, { optimize });
  const handlers = new Handlers(liveReload?.announceChange, optimize);

  async function sendFile(response: ServerResponse, file: string): Promise<void> {
    liveReload?.watch(file);
    const type = lookup(file) || 'application/octet-stream';
    const body = await readFile(file);
    send(response, 200, type, liveReload && type === 'text/html' ? liveReload.addClientTo(`${body}`) : body);
  }

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const url = new URL(`http://localhost${request.url}`);
    if (liveReload && url.pathname === LIVE_RELOAD_PATH) return liveReload.connect(response);

    const route = routeFor(folder, url);
    switch (route.kind) {
      case 'file':
        return sendFile(response, route.file);
      case 'bundle':
        return send(response, 200, 'text/javascript', scriptOf(await bundles.build(route.entry)));
      case 'handler':
        response.setHeader('cache-control', 'no-store');
        liveReload?.addClientAtEndOf(response);
        return (await handlers.load(route.entry))(request, response);
      case 'redirect':
        response.writeHead(302, { location: route.location }).end();
        return;
      case 'missing':
        return send(response, 404, 'text/plain', `No demo has a file at ${url.pathname}`);
    }
  }

  const server = await listen(
    createServer((request, response) => {
      answer(request, response).catch((error) => fail(response, error));
    }),
    port,
  );

  return {
    url: server.url,
    async close() {
      await server.close();
      liveReload?.dispose();
      await Promise.all([bundles.dispose(), handlers.dispose()]);
    },
  };
}

/** Once part of a page has gone, only a broken connection can tell the reader that it is not whole. */
function fail(response: ServerResponse, error: unknown): void {
  if (response.headersSent) {
    console.error(error);
    response.destroy();
  } else {
    const problem = escapeText(error instanceof Error ? error.stack : error);
    send(response, 500, 'text/html', `<!doctype html><title>Error</title><pre>${problem}</pre>`);
  }
}

function send(response: ServerResponse, status: number, type: string, body: string | Buffer): void {
  response.writeHead(status, { 'content-type': contentType(type) || type, 'cache-control': 'no-store' });
  response.end(body);
}
