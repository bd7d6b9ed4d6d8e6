import { createServer, request as forward } from 'node:http';
import { build } from 'esbuild';
import { listen } from '../../../../scripts/listen.js';

const PRELUDE_PATH = '/.prelude.js';
const DOCTYPE = /^\s*(<!doctype[^>]*>)?/i;
// WebKitGTK shows nothing of a response until it has this much, or all of it.
const SNIFFED_BYTES = 512;

let bundle;

/** A script that installs in-page.js, once. */
export async function agentScript() {
  bundle ??= build({
    entryPoints: [`${import.meta.dirname}/in-page.js`],
    bundle: true,
    write: false,
    minify: true,
  });
  return `if (!window.specAgent) {${(await bundle).outputFiles[0].text}}`;
}

/** The pattern is a regular expression, or a glob in which `*` stops at a slash and `**` does not. */
export function matchesUrl(pattern, url) {
  if (pattern instanceof RegExp) return pattern.test(url);
  const source = pattern.replace(
    /\*\*|\W/g,
    (token) => ({ '**': '.*', '*': '[^/]*' })[token] ?? `\\${token}`,
  );
  return new RegExp(`^${source}$`).test(url);
}

/**
 * Stands between the browser and the specs' servers. Each document gets a first script, which removes itself:
 * the agent, then `initScripts`. `observers` are told of each request, and the last of the `routes` that
 * matches one answers it.
 */
export async function startProxy() {
  const proxy = { initScripts: [], observers: [], routes: [] };

  async function answer(request, response) {
    const url = URL.parse(request.url);
    if (!['127.0.0.1', 'localhost'].includes(url?.hostname)) return response.writeHead(403).end();
    if (url.pathname === PRELUDE_PATH) {
      const scripts = ['document.currentScript.remove()', await agentScript(), ...proxy.initScripts];
      response.writeHead(200, {
        'content-type': 'text/javascript; charset=utf-8',
        'cache-control': 'no-store',
      });
      return response.end(scripts.join(';\n'));
    }
    for (const observe of proxy.observers) observe({ url: () => url.href });
    const route = proxy.routes.findLast(({ pattern, times }) => times > 0 && matchesUrl(pattern, url.href));
    if (!route) return relay(request, response);
    route.times--;
    route.handle({
      continue: async () => relay(request, response),
      fulfill: async ({ status = 200, headers, body }) => void response.writeHead(status, headers).end(body),
      abort: async () => void response.destroy(),
    });
  }

  return Object.assign(proxy, await listen(createServer(answer)));
}

function relay(request, response) {
  const { method, headers, url } = request;
  const upstream = forward(url, { method, headers, agent: false }, (reply) => {
    const isDocument = [headers.accept, reply.headers['content-type']].every((type) =>
      type?.startsWith('text/html'),
    );
    if (isDocument) delete reply.headers['content-length'];
    response.writeHead(reply.statusCode, reply.headers);
    reply.on('error', () => response.destroy());
    if (isDocument) sendWithPrelude(reply, response).catch(() => response.destroy());
    else reply.pipe(response);
  });
  upstream.on('error', () => response.destroy());
  response.on('close', () => upstream.destroy());
  request.pipe(upstream);
}

async function sendWithPrelude(reply, response) {
  const nonce = reply.headers['content-security-policy']?.match(/'nonce-([^']+)'/)?.[1] ?? '';
  let prelude = `${`<script src="${PRELUDE_PATH}" nonce="${nonce}"`.padEnd(SNIFFED_BYTES)}></script>`;
  // One character for each byte, so that every encoding passes unchanged.
  for await (const chunk of reply.setEncoding('latin1')) {
    response.write(prelude ? chunk.replace(DOCTYPE, (doctype) => doctype + prelude) : chunk, 'latin1');
    prelude = '';
  }
  response.end(prelude);
}
