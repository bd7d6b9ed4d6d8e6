import { flush, Router } from 'viewright';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { revive, served, streamed } from '../hydrate/support.js';
import {
  captureWarnings,
  click,
  component,
  el,
  find,
  nextTask,
  reported,
  stage,
  textOf,
} from '../support/dom.js';
import { deferred } from '../template/support.js';

beforeEach(() => history.replaceState(null, '', '/'));

function open(url, props, members) {
  history.replaceState(null, '', url);
  const matches = [];
  const node = { view: Router, ref: 'router', onnavigate: (match) => matches.push(match), ...props };
  const app = stage(node, members);
  const go = (...args) => {
    app.refs.router.go(...args);
    flush();
    return textOf(app);
  };
  return { app, node, matches, go };
}

const routes = { '/': 'home', '/cards/:id': ({ params }) => `card ${params.id}` };

describe('matching', () => {
  it.each([
    ['/cards/:id', '/cards/7/', { id: '7' }],
    ['/cards/:id', '/cards/a%2Fb%20%2541', { id: 'a/b %41' }],
    ['/cards/:id?', '/cards', {}],
    ['/files/*', '/files/a/b', { '*': 'a/b' }],
    ['/café/c++', '/caf%C3%A9/c++', {}],
  ])('%s fits %s', (pattern, path, params) => {
    const { matches } = open(`${path}?q=a+b`, { routes: { [pattern]: 'found' } });
    expect(matches).toEqual([{ path, params, query: { q: 'a b' }, pattern }]);
  });

  it.each(['/nowhere', '/cards/%E0%A4%A', '/cards/%', '/v1x0'])('shows not-found for %s', (url) => {
    const { app, matches } = open(url, {
      routes: { ...routes, '/v1.0': 'v' },
      notFound: ({ path }) => `no ${path}`,
    });
    expect([textOf(app), matches[0].pattern]).toEqual([`no ${url}`, undefined]);
  });

  it('shows not-found for text that is no URL, and recovers', () => {
    const { go } = open('/', { routes });
    expect([go('http://['), go('/')]).toEqual(['Not found', 'home']);
  });

  it('follows routes that the owner changes', () => {
    const { app, node } = open('/admin', { routes });
    app.show({ ...node, routes: { ...routes, '/admin': 'admin' } });
    expect(textOf(app)).toBe('admin');
  });

  it('follows a new url, and stays put for one that it is at already', () => {
    const { app, node, matches, go } = open('/', { routes, url: '/cards/1' });
    go('/cards/2');
    app.show({ ...node, url: '/cards/2' });
    app.show({ ...node, url: '/cards/3' });
    expect([textOf(app), matches.map(({ params }) => params.id)]).toEqual(['card 3', ['1', '2', '3']]);
  });

  it('names bad props', () => {
    open('/', {});
    open('/', { routes, mode: 'hashes' });
    expect(reported().join()).toMatch(/needs "routes".*no mode "hashes"/);
  });
});

it('gives listeners and refs in a route to its owner', () => {
  const save = vi.fn();
  const { app } = open(
    '/',
    { routes: { '/': () => el('button', { ref: 'save', onclick: 'save' }) } },
    { save },
  );
  click(app.refs.save);
  expect(save.mock.contexts).toEqual([app]);
});

describe('go', () => {
  it.each([
    [{}, '/', '/cards/2?x=1'],
    [{ base: '/app/' }, '/app', '/app/cards/2?x=1'],
    [{ mode: 'hash' }, '/page', '/page#/cards/2?x=1'],
  ])('resolves paths and relative references with %j', (props, start, end) => {
    const { app, go } = open(start, { routes, ...props });
    expect([textOf(app), go('/cards/1'), go('2'), go('?x=1')]).toEqual([
      'home',
      'card 1',
      'card 2',
      'card 2',
    ]);
    expect(location.href).toBe(location.origin + end);
  });

  it('adds no entry when it replaces, or stays where it is', () => {
    const { go } = open('/', { routes });
    const { length } = history;
    go('/cards/1', { replace: true });
    expect([go('/cards/1'), history.length]).toEqual(['card 1', length]);
  });

  it('refuses another origin', () => {
    expect(() => open('/', { routes }).go('https://example.com/')).toThrow('outside the app');
  });

  it('redirects from a navigate listener, on first load too', () => {
    const guard = function ({ path }) {
      if (path === '/old') this.refs.router.go('/cards/1', { replace: true });
    };
    const { app, go } = open('/old', { routes, onnavigate: guard });
    flush();
    expect([textOf(app), go('/'), go('/old'), location.pathname]).toEqual([
      'card 1',
      'home',
      'card 1',
      '/cards/1',
    ]);
  });

  it('moves every router on the page', () => {
    const [outer, inner] = [open('/', { routes }), open('/', { base: '/cards', routes: { '/7': 'seven' } })];
    outer.go('/cards/7');
    expect(textOf(inner.app)).toBe('seven');
  });
});

describe('a lazy route', () => {
  it('leaves the previous page up, or shows pending', async () => {
    const page = deferred();
    const { app, node, go } = open('/', { routes: { ...routes, '/lazy': () => page } });
    expect([go('/lazy'), !!find(app, '[aria-busy=true]')]).toEqual(['home', true]);
    app.show({ ...node, pending: 'wait' });
    expect(textOf(app)).toBe('wait');
    page.resolve('lazy');
    await nextTask();
    expect([textOf(app), find(app, '[aria-busy]')]).toEqual(['lazy', null]);
  });

  it.each(['resolve', 'reject'])('is ignored if it comes to %s after the user has left', async (settle) => {
    const page = deferred();
    const { app, go } = open('/lazy', { routes: { ...routes, '/lazy': () => page } });
    go('/cards/1');
    page[settle]('late');
    await nextTask();
    expect(textOf(app)).toBe('card 1');
  });

  it('loads once, and a function that it resolves to runs at each render', async () => {
    let count = 0;
    const load = vi.fn(async () => () => count);
    const { app, node } = open('/', { routes: { '/': load } });
    await nextTask();
    count++;
    app.show({ ...node, routes: { '/': () => load() } });
    expect([textOf(app), load.mock.calls.length]).toEqual(['1', 1]);
  });

  it('sends a failure to the boundary once, and can be tried again', async () => {
    const onError = vi.fn();
    const load = vi.fn().mockRejectedValueOnce('offline').mockResolvedValue('lazy');
    const { app, go } = open('/', { routes: { ...routes, '/lazy': load } }, { onError });
    go('/lazy');
    await nextTask();
    expect([textOf(app), onError.mock.calls]).toEqual(['', [['offline']]]);
    go('/lazy');
    await nextTask();
    expect(textOf(app)).toBe('lazy');
  });
});

it('releases every window listener on destroy', () => {
  const [added, removed] = ['addEventListener', 'removeEventListener'].map((name) => vi.spyOn(window, name));
  const { app } = open('/', { routes });
  const typesOf = (spy) => spy.mock.calls.map(([type]) => type).sort();
  expect(typesOf(added)).toContain('popstate');
  app.destroy();
  expect(typesOf(removed)).toEqual(typesOf(added));
  vi.restoreAllMocks();
});

it.each([
  ['a plain', served, (layout) => layout],
  ['a lazy', streamed, async (layout) => layout],
])('hydrates %s route in place', async (_, serve, deliver) => {
  const warnings = captureWarnings();
  const save = vi.fn();
  const all = { ...routes, '/edit': () => deliver(el('button', { onclick: 'save' }, 'Save')) };
  const App = component(
    'App',
    ({ props }) => ({ view: Router, ref: 'router', routes: all, url: props.url }),
    { save },
  );
  const container = await serve({ view: App, url: '/edit' });
  const button = find(container, 'button');
  history.replaceState(null, '', '/edit');
  const app = revive({ view: App }, container);
  expect(textOf(container)).toBe('Save');
  await nextTask();
  click(button);
  expect([button.isConnected, save.mock.calls.length, warnings]).toEqual([true, 1, []]);
  app.refs.router.go('/');
  flush();
  expect(textOf(container)).toBe('home');
});
