import { renderToResponse } from 'viewright/server';
import { BASE, type Send } from '../api.js';
import { App } from '../app.js';
import { answerApi } from './endpoints.js';

const OPENING = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <link rel="icon" href="/shared/icon.svg">
    <link rel="stylesheet" href="/shared/base.css">
    <link rel="stylesheet" href="${BASE}/style.css">
    <link rel="stylesheet" href="${BASE}/widgets/style.css">
    <script type="module" src="${BASE}/main.js"></script>
  </head>
  <body>`;

/** The status, a redirect and the title all come from the views. */
export function answerPage({ url, headers, signal }: Request): Promise<Response> {
  const cookie = headers.get('cookie') ?? '';
  const send: Send = (path, init) =>
    answerApi(new Request(new URL(path, url), { ...init, headers: { cookie } }));
  return renderToResponse(
    { view: App, send },
    { url, signal, hydratable: true, shell: [OPENING, '</body></html>'] },
  );
}
