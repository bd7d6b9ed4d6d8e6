import type { IncomingMessage, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { BASE } from './api.js';
import { answerApi } from './backend/endpoints.js';
import { answerPage } from './backend/page.js';

function requestFrom(incoming: IncomingMessage, signal: AbortSignal): Request {
  const { url, method, headers } = incoming;
  const hasBody = method !== 'GET' && method !== 'HEAD';
  const init = { method, headers, signal, body: hasBody ? incoming : undefined, duplex: 'half' };
  // The DOM's types do not know that Node takes its own streams as a body.
  return new Request(`http://localhost${url}`, init as RequestInit);
}

/** Puts two fetch-style handlers on node:http. The demo server answers for the stylesheets and the scripts. */
export default async function handle(incoming: IncomingMessage, outgoing: ServerResponse): Promise<void> {
  const visit = new AbortController();
  outgoing.on('close', () => visit.abort());

  try {
    const answer = incoming.url?.startsWith(`${BASE}/api/`) ? answerApi : answerPage;
    const { status, headers, body } = await answer(requestFrom(incoming, visit.signal));
    await pipeline(body ?? [], outgoing.setHeaders(headers).writeHead(status));
  } catch (error) {
    if (visit.signal.aborted) return;
    console.error(error);
    if (!outgoing.headersSent)
      outgoing.writeHead(500, { 'content-type': 'text/plain' }).end('Something went wrong.');
  }
}
