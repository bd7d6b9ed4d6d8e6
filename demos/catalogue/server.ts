import type { IncomingMessage, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { renderToStream } from 'viewright/server';
import { Catalogue } from './catalogue.js';
import { type Search, searchIn } from './search.js';
import { findSeeds } from './store.js';

const POLICY = [
  "default-src 'self'",
  "base-uri 'none'",
  "object-src 'none'",
  "form-action 'self'",
  "require-trusted-types-for 'script'",
  'trusted-types lit-html',
].join('; ');

const OPENING = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Seed catalogue · Viewright</title>
    <link rel="icon" href="../shared/icon.svg">
    <link rel="stylesheet" href="../shared/base.css">
    <link rel="stylesheet" href="style.css">
    <script type="module" src="main.js"></script>
  </head>
  <body>
    <header class="masthead">
      <a href="../">All demos</a>
      <h1>Seed catalogue</h1>
      <p class="muted">Streamed from the server. With scripts on, it searches as you type.</p>
    </header>`;

async function sendPage(response: ServerResponse, search: Search, signal: AbortSignal): Promise<void> {
  // This waits only for the first bytes, which go as far as the form. The results follow when the store has them.
  const page = await renderToStream(
    { view: Catalogue, initialSearch: search, findSeeds },
    { hydratable: true, shell: [OPENING, '</body></html>'], signal },
  );
  response.setHeader('content-type', 'text/html; charset=utf-8');
  response.setHeader('content-security-policy', POLICY);
  await pipeline(page, response);
}

async function sendSeeds(response: ServerResponse, search: Search, signal: AbortSignal): Promise<void> {
  const seeds = await findSeeds(search, signal);
  response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(seeds));
}

/** A node:http handler. The demo server answers for the stylesheets and the script. */
export default async function handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
  const { pathname, searchParams } = new URL(`http://localhost${request.url}`);
  const search = searchIn(searchParams);
  const visit = new AbortController();
  response.on('close', () => visit.abort());

  try {
    if (pathname === '/catalogue/') await sendPage(response, search, visit.signal);
    else if (pathname === '/catalogue/seeds.json') await sendSeeds(response, search, visit.signal);
    else response.writeHead(404, { 'content-type': 'text/plain' }).end('There is no such page.');
  } catch (error) {
    const { name, code } = error as NodeJS.ErrnoException;
    if (name === 'AbortError' || code === 'ERR_STREAM_PREMATURE_CLOSE') return;
    console.error(error);
    if (!response.headersSent)
      response.writeHead(500, { 'content-type': 'text/plain' }).end('Something went wrong.');
  }
}
