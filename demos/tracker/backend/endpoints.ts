import { setTimeout as delay } from 'node:timers/promises';
import { ApiError, BASE } from '../api.js';
import { changeIssue, createIssue, findIssue, listIssues, removeIssue } from './issues.js';
import { signIn, signOut, userOf } from './sessions.js';

/** As slow as a distant database, so that the list can be seen to stream. */
const LATENCY_MS = 150;

/** Another site's form cannot send this content type. */
async function bodyOf(request: Request): Promise<Record<string, unknown>> {
  const isJson = request.headers.get('content-type')?.startsWith('application/json');
  const body = isJson && (await request.json().catch(() => undefined));
  if (!body || typeof body !== 'object' || Array.isArray(body))
    throw new ApiError(400, 'Send a JSON object.');
  return body;
}

async function route(request: Request): Promise<Response> {
  const path = new URL(request.url).pathname.slice(`${BASE}/api/`.length);
  const id = /^issues\/([^/]+)$/.exec(path)?.[1] ?? '';
  const endpoint = `${request.method} ${id ? 'issues/:id' : path}`;
  const user = userOf(request);

  switch (endpoint) {
    case 'GET session':
      return Response.json({ user });
    case 'POST session':
      return signIn((await bodyOf(request)).user);
    case 'DELETE session':
      return signOut(request);
    case 'GET count':
      return Response.json({ count: listIssues().filter(({ isOpen }) => isOpen).length });
  }

  // The router's guard only chooses a page. This is what keeps the data private.
  if (!user) throw new ApiError(401, 'Your session has ended.');
  await delay(LATENCY_MS);

  switch (endpoint) {
    case 'GET issues':
      return Response.json(listIssues());
    case 'POST issues':
      return Response.json(createIssue(await bodyOf(request), user), { status: 201 });
    case 'GET issues/:id':
      return Response.json(findIssue(id));
    case 'PATCH issues/:id':
      return Response.json(changeIssue(id, await bodyOf(request), user));
    case 'DELETE issues/:id':
      return Response.json(removeIssue(id));
    default:
      throw new ApiError(404, `The API has no "${endpoint}".`);
  }
}

export async function answerApi(request: Request): Promise<Response> {
  try {
    return await route(request);
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    const { status, message, problems } = error;
    return Response.json({ message, problems }, { status });
  }
}
