import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { answerWith, type Middlewares } from './node-handler.js';
import { type Shell, shellOf } from './shell.js';
import { type Environment, styleTags } from './styles.js';

export interface PageServer {
  config: { root: string };
  middlewares: Middlewares;
  environments: { client: Environment; ssr: Environment };
  ws: { send(message: { type: 'full-reload' }): void };
  watcher: { on(event: 'all', listener: (event: string, path: string) => void): unknown };
  ssrLoadModule(url: string): Promise<{ default?: unknown }>;
  ssrFixStacktrace(error: Error): void;
  transformIndexHtml(url: string, html: string, originalUrl?: string): Promise<string>;
}

async function shellFor(request: Request, server: PageServer, entry: string): Promise<Shell> {
  const { client, ssr } = server.environments;
  const source = await readFile(join(server.config.root, 'index.html'));
  const html = new TextDecoder().decode(source);
  const { pathname } = new URL(request.url);
  const [before, after] = shellOf(await server.transformIndexHtml('/index.html', html, pathname));
  const styles = await styleTags(entry, ssr, client);
  return [before.replace(/(?=<\/head\s*>|<body[\s>]|$)/i, () => styles), after];
}

async function respond(request: Request, server: PageServer, entry: string): Promise<Response> {
  const { default: render } = await server.ssrLoadModule(entry);
  if (typeof render !== 'function')
    throw new TypeError(`${entry} must have a default export: a function (request, shell) => Response.`);
  const response = await render(request, await shellFor(request, server, entry));
  if (response instanceof Response) return response;
  throw new TypeError(`The default export of ${entry} must return a Response, as renderToResponse does.`);
}

/** Answers each request that Vite has no file for, with the entry's latest code. */
export function servePages(server: PageServer, entry: string): void {
  const { client, ssr } = server.environments;
  let hasFailed = false;

  answerWith(server.middlewares, (request) =>
    respond(request, server, entry).catch((error) => {
      if (request.signal.aborted) throw request.signal.reason;
      hasFailed = true;
      if (error instanceof Error) server.ssrFixStacktrace(error);
      throw error;
    }),
  );

  // Vite tells a browser only of the modules that it has loaded, and an error page has loaded none.
  server.watcher.on('all', (_, path) => {
    const file = path.replaceAll('\\', '/');
    const isUsedBy = ({ moduleGraph }: Environment) => !!moduleGraph.getModulesByFile(file)?.size;
    if (hasFailed || (isUsedBy(ssr) && !isUsedBy(client))) server.ws.send({ type: 'full-reload' });
    hasFailed = false;
  });
}
