import { Await, flush, guardLeaving, Router } from 'viewright';
import { describe, expect, it, vi } from 'vitest';
import { revive, served, streamed } from '../../hydrate/support.js';
import { captureWarnings, component, el, find, reported, textOf } from '../../support/dom.js';
import { deferred } from '../../template/support.js';
import { open, pause } from './support.js';

const pages = { '/': 'home', '/login': 'login', '/a': 'a' };
const where = () => [location.pathname, history.length];

describe.each([
  ['at once', (decide) => decide],
  ['after a promise', (decide) => (navigation) => Promise.resolve().then(() => decide(navigation))],
])('a guard that answers %s', (_, timed) => {
  function guarded(url, decide) {
    const admin = vi.fn(() => 'admin');
    const heard = [];
    const onbeforenavigate = timed((navigation) => navigation.to.path === '/admin' && decide(navigation));
    const onnavigate = ({ path }) => heard.push(path);
    return {
      admin,
      heard,
      ...open(url, { routes: { ...pages, '/admin': admin }, onbeforenavigate, onnavigate }),
    };
  }

  it('redirects the first load before its route runs', async () => {
    const { length } = history;
    const { app, admin, heard } = guarded('/admin', ({ redirect }) => redirect('/login'));
    await pause();
    expect([textOf(app), where(), heard, admin.mock.calls]).toEqual([
      'login',
      ['/login', length],
      ['/login'],
      [],
    ]);
  });

  it('redirects go with one new entry', async () => {
    const { length } = history;
    const { app, go, admin } = guarded('/', ({ redirect }) => redirect('/login'));
    go('/admin');
    await pause();
    expect([textOf(app), where(), admin.mock.calls]).toEqual(['login', ['/login', length + 1], []]);
  });

  it('is told the address, which leads back with its query and hash, under a base too', async () => {
    let asked;
    const onbeforenavigate = timed(({ to, address, redirect }) => {
      if (to.path !== '/a' || asked) return;
      asked = address;
      redirect('/login');
    });
    const { go } = open('/app/a?tag=x&tag=y#end', { routes: pages, base: '/app', onbeforenavigate });
    await pause();
    go(asked);
    await pause();
    expect(location.href.slice(location.origin.length)).toBe('/app/a?tag=x&tag=y#end');
  });

  it('cancels go and back, and leaves history as it was', async () => {
    let isShut = false;
    const { go, traverse } = guarded('/admin', ({ cancel }) => isShut && cancel());
    for (const url of ['/', '/a']) {
      go(url);
      await pause();
    }
    await traverse(-1);
    const before = [...where(), history.state];
    isShut = true;
    go('/admin');
    await pause();
    expect([await traverse(-1), ...where(), history.state]).toEqual(['home', ...before]);
    expect(await traverse(1)).toBe('a');
  });

  it('shows not-found for a first load that it cancels', async () => {
    const { app, admin } = guarded('/admin', ({ cancel }) => cancel());
    await pause();
    expect([textOf(app), admin.mock.calls]).toEqual(['Not found', []]);
  });

  it('keeps the page shut if it throws', async () => {
    const { app, go } = guarded('/', () => {
      throw new Error('no session');
    });
    go('/admin');
    await pause();
    expect([textOf(app), location.pathname, reported().join()]).toEqual(['home', '/', 'Error: no session']);
  });

  it.each(['/', '/a'])('gets a clear error for a loop, starting at %s', async (start) => {
    const next = { '/a': '/login', '/login': '/a' };
    const onbeforenavigate = timed(({ to, redirect }) => next[to.path] && redirect(next[to.path]));
    const { go } = open(start, { routes: pages, onbeforenavigate });
    if (start === '/') go('/a');
    await pause();
    expect(reported().join()).toMatch(/^Error: Router stopped a redirect loop .*\/a > \/login > \/a > …$/);
    expect(location.pathname).toBe(start);
  });
});

it('gets a clear error for a loop among navigate listeners', () => {
  const onnavigate = function ({ path }) {
    if (path !== '/') this.refs.router.go(path === '/a' ? '/login' : '/a', { replace: true });
  };
  open('/', { routes: pages, onnavigate }).go('/a');
  expect(reported().join()).toMatch(/redirect loop/);
});

it('drops a slow guard’s answer once another navigation has begun', async () => {
  const [answer, signals] = [deferred(), []];
  const onbeforenavigate = ({ to, from, signal, redirect }) => {
    if (to.path !== '/login') return undefined;
    signals.push([from.path, signal]);
    return answer.then(() => redirect('/'));
  };
  const { app, go } = open('/', { routes: pages, onbeforenavigate });
  expect([go('/login'), !!find(app, '[aria-busy=true]'), go('/a')]).toEqual(['home', true, 'a']);
  answer.resolve();
  await pause();
  expect([textOf(app), find(app, '[aria-busy]'), signals[0][0], signals[0][1].aborted]).toEqual([
    'a',
    null,
    '/',
    true,
  ]);
});

it('replaces the entry on screen, not the one that a slow guard is holding back', async () => {
  const onbeforenavigate = ({ to, from }) => from?.path === '/login' && to.path === '/a' && deferred();
  const { go, traverse } = open('/a', { routes: pages, onbeforenavigate });
  go('/login');
  await traverse(-1);
  go('?q=x', { replace: true });
  await pause();
  expect(location.pathname + location.search).toBe('/login?q=x');
  await traverse(-1);
  expect(location.pathname).toBe('/a');
});

it('lets the first navigate listener redirect, with its refs, before the page runs', () => {
  const admin = vi.fn(() => ({ view: Await, load: () => 1 }));
  const onnavigate = function ({ path }) {
    if (path === '/admin') this.refs.router.go('/login', { replace: true });
  };
  const { app } = open('/admin', { routes: { ...pages, '/admin': admin }, onnavigate });
  expect([textOf(app), admin.mock.calls]).toEqual(['login', []]);
});

it.each([
  ['takes time on both sides', streamed, true],
  ['takes time only in the browser', served, false],
])('keeps the server’s page through a guard that %s', async (_, serve, isSlowOnServer) => {
  const warnings = captureWarnings();
  const layout = (isSlow) => ({
    view: Router,
    url: '/a',
    routes: { '/a': el('p', {}, 'a') },
    onbeforenavigate: () => isSlow && pause(),
  });
  const container = await serve(layout(isSlowOnServer));
  const sent = find(container, 'p');
  history.replaceState(null, '', '/a');
  revive(layout(true), container);
  await pause();
  await pause();
  expect([find(container, 'p'), container.innerHTML, warnings]).toEqual([sent, '<div><p>a</p></div>', []]);
  expect(sent.isConnected).toBe(true);
});

describe('guardLeaving', () => {
  function editing(mayLeave, more) {
    const form = { isDirty: true };
    const Form = component('Form', () => 'form', {
      onInitialize() {
        form.stop = guardLeaving(this, () => form.isDirty, mayLeave);
      },
    });
    const inner = {
      view: Router,
      nested: true,
      routes: { '/edit': el('p', {}, { view: Form }), '/show': 'show' },
    };
    const opened = open('/', { routes: { ...pages, '/items/:id/*': inner }, ...more });
    opened.go('/items/1/edit');
    return { form, ...opened };
  }
  const closesTab = () => window.dispatchEvent(new Event('beforeunload', { cancelable: true }));

  it.each(['/a', '/items/1/show', '/items/2/edit', '/items/1/other'])(
    'keeps a dirty form from %s',
    async (url) => {
      const mayLeave = vi.fn(() => false);
      const { go, traverse } = editing(mayLeave);
      expect([go(url), await traverse(-1), location.pathname]).toEqual(['form', 'form', '/items/1/edit']);
      expect(mayLeave).toHaveBeenCalledTimes(2);
    },
  );

  it('is not asked about a new query, or while the form is clean', () => {
    const { form, go } = editing(() => expect.fail('asked'));
    expect([go('?tab=2'), go('/items/1/edit/')]).toEqual(['form', 'form']);
    form.isDirty = false;
    expect([closesTab(), go('/a')]).toEqual([true, 'a']);
  });

  it('is asked once, before a guard that redirects, and may take its time', async () => {
    const mayLeave = vi.fn(async () => true);
    const { app, go } = editing(mayLeave, {
      onbeforenavigate: ({ to, redirect }) => to.path === '/a' && redirect('/login'),
    });
    go('/a');
    await pause();
    expect([textOf(app), mayLeave.mock.calls.length]).toEqual(['login', 1]);
  });

  it('asks with confirm by default', () => {
    const { go } = editing();
    vi.stubGlobal('confirm', vi.fn().mockReturnValueOnce(false).mockReturnValue(true));
    expect([go('/a'), go('/a')]).toEqual(['form', 'a']);
  });

  it.each([
    ['its view is destroyed', ({ go }) => go('/a')],
    ['it is stopped', ({ form }) => form.stop()],
  ])('holds the tab until %s', (_, end) => {
    const opened = editing(() => true);
    expect(closesTab()).toBe(false);
    end(opened);
    flush();
    expect(closesTab()).toBe(true);
  });
});
