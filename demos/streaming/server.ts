import type { IncomingMessage, ServerResponse } from 'node:http';
import page from './page.marko';
import { services } from './services.js';

export default function respond(request: IncomingMessage, response: ServerResponse): void {
  const { searchParams } = new URL(request.url ?? '', 'http://localhost');
  response.setHeader('content-type', 'text/html; charset=utf-8');
  page.render({ services, reorder: searchParams.has('reorder') }, response);
}
