import { ApiError, BASE } from '../api.js';

const users = new Map<string, string>();

const tokenIn = ({ headers }: Request): string =>
  /(?:^|; )tracker-session=([\w-]+)/.exec(headers.get('cookie') ?? '')?.[1] ?? '';

const setCookie = (token: string, seconds: number) => ({
  'set-cookie': `tracker-session=${token}; Max-Age=${seconds}; Path=${BASE}; HttpOnly; SameSite=Lax`,
});

/** Empty for a visitor who has not signed in. */
export const userOf = (request: Request): string => users.get(tokenIn(request)) ?? '';

/** Any name will do. A real app checks a password here, marks the cookie `Secure`, and expires old sessions. */
export function signIn(name: unknown): Response {
  const user = typeof name === 'string' ? name.trim() : '';
  if (!user || user.length > 40) throw new ApiError(422, 'Enter a name of up to 40 characters.');
  const token = crypto.randomUUID();
  users.set(token, user);
  return Response.json({ user }, { headers: setCookie(token, 24 * 60 * 60) });
}

export function signOut(request: Request): Response {
  users.delete(tokenIn(request));
  return Response.json({ user: '' }, { headers: setCookie('', 0) });
}
