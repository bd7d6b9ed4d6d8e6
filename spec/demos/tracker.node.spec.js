import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { startDemoServer } from '../../scripts/demo-server/server.js';

let server;
let cookie;

const get = (path, cookie = '') =>
  fetch(`${server.url}tracker/${path}`, { headers: { cookie }, redirect: 'manual' });

const send = (method, path, body, headers) =>
  fetch(`${server.url}tracker/api/${path}`, {
    method,
    headers: { 'content-type': 'application/json', cookie, ...headers },
    body: typeof body === 'string' ? body : JSON.stringify(body),
  });

const signIn = async (user) =>
  (await send('POST', 'session', { user })).headers.get('set-cookie').split(';')[0];

beforeAll(async () => {
  server = await startDemoServer();
  cookie = await signIn('Warden');
}, 60_000);
afterAll(() => server.close());

describe('a page', () => {
  it.each(['issues?status=closed&order=title', 'issues/2/edit', 'issues/new', 'account'])(
    'redirects a stranger from %s to sign in',
    async (path) => {
      const response = await get(path, 'tracker-session=unknown');
      expect([response.status, await response.text()]).toEqual([302, '']);
      expect(response.headers.get('location')).toBe(
        `/tracker/sign-in?next=${encodeURIComponent(`/${path}`)}`,
      );
    },
  );

  it.each([
    ['', 200, 'Home'],
    ['issues', 200, 'Issues'],
    ['issues/new', 200, 'New issue'],
    ['issues/3', 200, 'Stage lights flicker'],
    ['issues/3/activity', 200, 'Activity of issue 3'],
    ['issues/3/edit', 200, 'Edit issue 3'],
    ['issues/3/nowhere', 404, 'No such tab'],
    ['issues/999', 404, 'No such issue'],
    ['issues/a%2Fb', 404, 'No such issue'],
    ['nowhere', 404, 'No such page'],
  ])('at "%s" has the status %i and the title %s', async (path, status, title) => {
    const response = await get(path, cookie);
    const titles = (await response.text()).match(/<title.*?<\/title>/g);
    expect([response.status, titles]).toEqual([
      status,
      [expect.stringContaining(`>${title} · Hall repairs<`)],
    ]);
  });

  it('sends the filters before the rows', async () => {
    const chunks = [];
    for await (const chunk of (await get('issues', cookie)).body.pipeThrough(new TextDecoderStream()))
      chunks.push(chunk);
    expect(chunks.find((chunk) => chunk.includes('</form>'))).not.toContain('Hearing loop hums');
    expect(chunks.join('')).toMatch(/Hearing loop hums.*<\/html>$/s);
  });

  it('names only its own user, among requests that overlap', async () => {
    const users = ['Treasurer', 'Secretary', 'Gardener'];
    const cookies = await Promise.all(users.map(signIn));
    const pages = await Promise.all(cookies.map(async (cookie) => (await get('issues/2', cookie)).text()));
    expect(pages.map((html) => users.filter((user) => html.includes(user)))).toEqual(
      users.map((user) => [user]),
    );
  });
});

describe('the API', () => {
  it('keeps issues from a session that has signed out', async () => {
    const own = await signIn('Visitor');
    expect((await get('api/issues', own)).status).toBe(200);
    await send('DELETE', 'session', undefined, { cookie: own });
    expect((await get('api/issues', own)).status).toBe(401);
  });

  it.each([
    ['broken JSON', '{', 400],
    ['null', 'null', 400],
    ['a status that is no boolean', { isOpen: 'no' }, 400],
    ['a title that is no text', { title: 7 }, 422],
    ['an unknown label', { labels: ['Roof'] }, 422],
    ['hours as text', { hours: '2' }, 422],
  ])('refuses %s, and changes nothing', async (_, body, status) => {
    const before = await (await get('api/issues/4', cookie)).json();
    expect((await send('PATCH', 'issues/4', body)).status).toBe(status);
    expect(await (await get('api/issues/4', cookie)).json()).toEqual(before);
  });

  it('takes only the fields of a draft', async () => {
    const changed = await (
      await send('PATCH', 'issues/6', { id: 1, activity: [], extra: 1, hours: 3 })
    ).json();
    expect(changed).toMatchObject({
      id: 6,
      hours: 3,
      activity: ['Opened by the committee', 'Edited by Warden'],
    });
    expect(changed).not.toHaveProperty('extra');
  });
});
