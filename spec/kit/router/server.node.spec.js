import { Await, currentRoute, Head, Router } from 'viewright';
import { renderToResponse, renderToStream, renderToString } from 'viewright/server';
import { describe, expect, it, vi } from 'vitest';
import { textOfStream } from '../../server/support.js';
import { component, nextTask } from '../../support/dom.js';
import { deferred } from '../../template/support.js';

const Issue = component('Issue', (view) => {
  const { params, go } = currentRoute(view);
  return {
    view: Await,
    load: () => nextTask().then(() => (params.id === 'old' ? go('/1') : params.id === '1')),
    resolved: (isFound) => (isFound ? [{ view: Head, title: 'One' }, 'one'] : { view: Head, status: 410 }),
  };
});

const secret = vi.fn(() => 'secret');
const issues = {
  view: Router,
  nested: true,
  routes: { '/secret': secret, '/:id': { view: Issue } },
  onbeforenavigate: ({ to, redirect }) => to.path === '/secret' && redirect('~/login'),
};
const app = {
  view: Router,
  base: '/app',
  routes: {
    '/login': 'login',
    '/:any/issues/*': async () => issues,
    '/admin': secret,
    '/shut': secret,
    '/loop': secret,
  },
  async onbeforenavigate({ to, cancel, redirect }) {
    await nextTask();
    if (to.path === '/admin') redirect('/login?next=/admin');
    if (to.path === '/shut') cancel();
    if (to.path === '/loop') redirect('/loop');
  },
};

describe('renderToResponse', () => {
  it.each([
    ['/app/login', 200, null],
    ['/app/x/issues/1', 200, null],
    ['/app/nowhere', 404, null],
    ['/elsewhere', 404, null],
    ['/app/x/issues/1/nowhere', 404, null],
    ['/app/x/issues/2', 410, null],
    ['/app/shut', 403, null],
    ['https://example.com/app/admin', 302, '/app/login?next=/admin'],
    ['/app/x/issues/secret', 302, '/app/login'],
    ['/app/x/issues/old', 302, '/app/x/issues/1'],
  ])('answers %s with %i', async (url, status, location) => {
    const response = await renderToResponse(app, { url });
    await response.text();
    expect([response.status, response.headers.get('location')]).toEqual([status, location]);
    expect(secret).not.toHaveBeenCalled();
  });

  it('never redirects to another host', async () => {
    const onbeforenavigate = ({ to, redirect }) => to.query.next && redirect(to.query.next);
    const answer = (next) =>
      renderToResponse({ view: Router, routes: {}, onbeforenavigate }, { url: `/?next=${next}` });
    for (const next of ['//example.com', '/%5Cexample.com'])
      expect((await answer(next)).headers.get('location')).toBe('/example.com');
    await expect(answer('https://example.com/login')).rejects.toThrow('{ external: true }');
  });

  it('redirects to another site if told to, and from a page that then fails', async () => {
    const onbeforenavigate = ({ redirect }) => redirect('https://example.com/sso?a', { external: true });
    const Lost = component('Lost', (view) => ({
      view: Await,
      load: () => currentRoute(view).go('/login'),
      resolved: ({ name }) => name,
    }));
    const locationOf = async (props) =>
      (await renderToResponse({ view: Router, ...props }, { url: '/' })).headers.get('location');
    expect(await locationOf({ routes: { '/': secret }, onbeforenavigate })).toBe('https://example.com/sso?a');
    expect(await locationOf({ routes: { '/': { view: Lost } } })).toBe('/login');
  });

  it('rejects for a redirect loop', async () => {
    const onbeforenavigate = ({ redirect }) => redirect('/loop');
    await expect(
      renderToResponse({ view: Router, routes: {}, onbeforenavigate }, { url: '/' }),
    ).rejects.toThrow('redirect loop');
    await expect(textOfStream(renderToStream(app, { url: '/app/loop' }))).rejects.toThrow('redirect loop');
  });

  it('redirects without waiting for other data, and aborts it', async () => {
    const load = vi.fn(() => deferred());
    const response = await renderToResponse([{ view: Await, load }, app], { url: '/app/admin' });
    expect([response.status, load.mock.calls[0][0].aborted]).toEqual([302, true]);
  });

  it('does not wait for a deferred Await, which starts at once and can no longer set the status', async () => {
    const [late, needed] = [deferred(), deferred()];
    const load = vi.fn(() => late);
    const answer = renderToResponse([
      { view: Await, load: () => needed },
      { view: Await, defer: true, load, resolved: (text) => [{ view: Head, status: 404 }, text] },
    ]);
    await nextTask();
    expect(load).toHaveBeenCalledOnce();
    needed.resolve('a');
    const response = await answer;
    late.resolve('b');
    expect([response.status, await response.text()]).toEqual([
      200,
      '<div><div>a</div><div><template></template>b</div></div>',
    ]);
  });

  it('finds a Head far down a long page', async () => {
    const rows = Array.from({ length: 30_000 }, (_, key) => ({ key, content: 'x'.repeat(40) }));
    expect((await renderToResponse([rows, { view: Head, status: 404 }])).status).toBe(404);
  });
});

describe('Head', () => {
  const meta = (content) => ({ tagName: 'meta', name: 'description', content });

  it.each([
    [
      '<!doctype html><html><head><title>Old</title><meta name=Description content=old></head><body>',
      '<!doctype html><html><head>%</head><body>',
    ],
    [
      '\uFEFF<!doctype html><meta charset=utf-8><!-- <title> --><TITLE>a</TITLE><main>',
      '\uFEFF<!doctype html><meta charset=utf-8><!-- <title> -->%<main>',
    ],
    ['<script>"</head>"</script>', '<script>"</head>"</script>%'],
  ])('writes into %s', (before, expected) => {
    const layout = { view: Head, title: '</title>&', childViews: meta('"new"') };
    const tags = '<title>&lt;/title>&amp;</title><meta name="description" content="&quot;new&quot;">';
    expect(renderToString(layout, { shell: [before, ''] })).toBe(
      `${expected.replace('%', () => tags)}<template></template>`,
    );
  });

  it('writes into a head that the layout has, and leaves a fragment alone', () => {
    const body = { tagName: 'body', childViews: { view: Head, title: 'a' } };
    expect(renderToString({ tagName: 'html', childViews: [{ tagName: 'head' }, body] })).toContain(
      '<head><title>a</title></head>',
    );
    expect(renderToString({ view: Head, title: 'a' })).toBe('<template></template>');
  });

  it('lets the later of two win, whichever gets its data first, and can stand in the head', async () => {
    const later = (title, load) => ({ view: Await, load, resolved: () => ({ view: Head, title }) });
    const page = {
      tagName: 'html',
      childViews: [
        {
          tagName: 'head',
          childViews: [
            { view: Await, tagName: 'style', load: nextTask },
            { tagName: 'title' },
            { view: Head, title: 'outer' },
          ],
        },
        { tagName: 'body', childViews: [later('first', nextTask), later('second', () => 1)] },
      ],
    };
    expect((await textOfStream(renderToStream(page))).match(/<title.*?<\/title>/g)).toEqual([
      '<title>second</title>',
    ]);
  });

  it('makes a stream wait for the innermost title', async () => {
    const stream = renderToStream([{ view: Head, title: 'App' }, app], {
      url: '/app/x/issues/1',
      shell: ['<head></head>', ''],
    });
    expect(await textOfStream(stream)).toMatch(/^<head><title>One<\/title><\/head>.*one/);
  });
});

it('goes where it was sent before it was rendered', () => {
  expect(renderToString(new Router({ url: '/a', routes: { '/a': 'A', '/b': 'B' } }).go('/b'))).toBe(
    '<div>B</div>',
  );
});
