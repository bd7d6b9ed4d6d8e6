import type { Change, Draft, Issue, Problems } from './issue.js';

export const BASE = '/tracker';

/** `fetch` in the browser. The server calls its own API directly, with the visitor's cookie. */
export type Send = (path: string, init: RequestInit) => Promise<Response>;

/** Its message is for the user to read. The status is 0 if there was no answer. */
export class ApiError extends Error {
  readonly status: number;
  readonly problems: Problems | undefined;

  constructor(status: number, message = 'The server did not answer.', problems?: Problems) {
    super(message);
    this.status = status;
    this.problems = problems;
  }
}

export type Api = ReturnType<typeof createApi>;

export function createApi(send: Send, onSessionEnd?: () => void) {
  async function call<Result>(method: string, path: string, body?: object, signal?: AbortSignal) {
    const headers = { 'content-type': 'application/json' };
    const init = {
      method,
      headers,
      body: JSON.stringify(body),
      signal: signal ?? AbortSignal.timeout(10_000),
    };
    const response = await send(`${BASE}/api/${path}`, init).catch(() => undefined);
    const answer = await response?.json().catch(() => undefined);
    if (response?.ok && answer) return answer as Result;
    if (response?.status === 401) onSessionEnd?.();
    throw new ApiError(response?.status ?? 0, answer?.message, answer?.problems);
  }

  return {
    session: (signal: AbortSignal) => call<{ user: string }>('GET', 'session', undefined, signal),
    signIn: (user: string) => call<{ user: string }>('POST', 'session', { user }),
    signOut: () => call('DELETE', 'session'),
    count: (signal: AbortSignal) => call<{ count: number }>('GET', 'count', undefined, signal),
    list: (signal: AbortSignal) => call<Issue[]>('GET', 'issues', undefined, signal),
    create: (draft: Draft) => call<Issue>('POST', 'issues', draft),
    change: (id: number, change: Change) => call<Issue>('PATCH', `issues/${id}`, change),
    remove: (id: number) => call('DELETE', `issues/${id}`),
    /** That there is no such issue is an answer, and not a failure. */
    find: (id: string, signal: AbortSignal) =>
      call<Issue>('GET', `issues/${encodeURIComponent(id)}`, undefined, signal).catch((error: ApiError) => {
        if (error.status !== 404) throw error;
        return undefined;
      }),
  };
}
