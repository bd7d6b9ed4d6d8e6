import { html } from 'lit-html';
import { Await, currentRoute, flush, Router } from 'viewright';
import { describe, expect, it, vi } from 'vitest';
import { revive, served } from '../../hydrate/support.js';
import { captureWarnings, component, define, el, find, mount, stage, textOf } from '../../support/dom.js';
import { deferred } from '../../template/support.js';
import { open, pause } from './support.js';

describe('patterns', () => {
  it.each([
    ['/a%20b', '/a%20b', {}],
    ['/a b', '/a%20b', {}],
    ['/100%', '/100%25', {}],
    ['/c++', '/c%2B%2B', {}],
    ['/a%2Fb', '/a%2fb', {}],
    ['/%3Aid', '/:id', {}],
    ['/*', '/a%0Ab', { '*': 'a\nb' }],
    ['/:t.(mp4|mov)/:at', '/film.mov/12', { t: 'film', at: '12' }],
    ['/:t.(tar.(gz|xz)|zip)/*', '/a.tar.xz/b', { t: 'a', '*': 'b' }],
  ])('%s fits %s', (pattern, url, params) => {
    expect(textOf(open(url, { routes: { [pattern]: (match) => JSON.stringify(match.params) } }).app)).toBe(
      JSON.stringify(params),
    );
  });

  it.each(['/App/x', '/%61pp/x'])('lie under a base that is spelt %s', (url) => {
    expect(textOf(open(url, { base: '/app', routes: { '/x': 'x' } }).app)).toBe('x');
  });
});

describe('what was typed on one pattern’s page', () => {
  const Shell = define('Shell');
  const Sidebar = define('Sidebar');
  const field = () => html`<input>`;

  it.each([
    ['a plain field', () => el('input')],
    ['a keyed one', () => [el('input', { key: 1 })]],
    ['one in a slot', () => ({ view: Shell, childViews: el('p', {}, el('input')) })],
    ['one beside a view', () => el('main', {}, { view: Sidebar }, el('input'))],
    ['a lit-html template', field],
    ['one in an Await', () => ({ view: Await, load: () => 1, resolved: () => el('input') })],
    ['one in a nested router', () => ({ view: Router, nested: true, routes: { '/': el('input') } })],
  ])('does not reach another’s in %s, and stays on its own', async (_, page) => {
    const { app, go } = open('/a/1', { routes: { '/a/:id': page, '/b': page } });
    const valueAt = async (url) => {
      go(url);
      await pause();
      return find(app, 'input').value;
    };
    await pause();
    find(app, 'input').value = 'secret';
    expect([await valueAt('/a/2'), await valueAt('/b')]).toEqual(['secret', '']);
    find(app, 'input').value = 'new';
    expect(await valueAt('?again')).toBe('new');
  });

  it('leaves a view in the same place as it is, at any depth', () => {
    const page = (text) =>
      el('details', {}, { view: Shell, childViews: [el('p', {}, { view: Sidebar, ref: 'side' }), text] });
    const { app, go } = open('/a', { routes: { '/a': page('a'), '/b': page('b') } });
    const { side } = app.refs;
    expect([go('/b'), app.refs.side === side]).toEqual(['b', true]);
  });
});

describe('a nested router', () => {
  const tabs = { '/': 'about', '/posts/:n': ({ params }) => `${params.id} post ${params.n}` };

  it.each([
    [{}, '/users/a%2Fb/posts/1', '/users/c/posts/2'],
    [{ base: '/app' }, '/app/users/a%2Fb/posts/1', '/app/users/c/posts/2'],
    [{ mode: 'hash' }, '/#/users/a%2Fb/posts/1', '/#/users/c/posts/2'],
  ])('takes its mode, base and parameters from one with %j', (props, start, end) => {
    const { app, go } = open(start, {
      ...props,
      routes: { '/users/:id/*?': { view: Router, ref: 'inner', nested: true, routes: tabs } },
    });
    expect([textOf(app), go('/users/c')]).toEqual(['a/b post 1', 'about']);
    app.refs.inner.go('/posts/2');
    flush();
    expect([textOf(app), location.href]).toEqual(['c post 2', location.origin + end]);
    app.refs.inner.go('~/users/d');
    flush();
    expect(textOf(app)).toBe('about');
  });

  it('follows a new base, and hears nothing of a URL that takes its page away', async () => {
    const [heard, lazy] = [[], deferred()];
    const note = (event) => heard.push(event.to ? `before ${event.to.path}` : event.path);
    const inner = ({ params }) => ({
      view: Router,
      base: `/users/${params.id}`,
      routes: { '/*': `user ${params.id}` },
      onnavigate: note,
      onbeforenavigate: note,
    });
    const { app, go } = open('/users/1/a', { routes: { '/users/:id/*': inner, '/lazy': () => lazy } });
    expect([go('/users/2/b'), go('/lazy')]).toEqual(['user 2', 'user 2']);
    lazy.resolve('lazy');
    await pause();
    expect([textOf(app), heard]).toEqual(['lazy', ['before /a', '/a', 'before /b', '/b']]);
  });

  it('starts where the app is, not at the url that it was first given', () => {
    const inner = { view: Router, url: '/', base: '/p', routes: { '/x': 'x' } };
    expect(open('/', { url: '/', routes: { '/': 'home', '/p/*': inner } }).go('/p/x')).toBe('x');
  });
});

describe('currentRoute', () => {
  const Reader = component('Reader', (view) => {
    const { href, params } = currentRoute(view);
    return `[${href} ${params.id}]`;
  });
  const routes = { '/users/:id': el('section', {}, { view: Reader }), '/lazy': () => deferred() };

  it('is read below the router and on either side, and follows it', () => {
    history.replaceState(null, '', '/app/users/1');
    const app = stage([
      { view: Reader, ref: 'bar' },
      el('main', {}, { view: Router, base: '/app', routes }),
      { view: Reader },
    ]);
    expect(textOf(app)).toBe('[/app/users/1 1]'.repeat(3));
    currentRoute(app.refs.bar).go('/users/2?a');
    flush();
    expect(textOf(app)).toBe('[/app/users/2?a 2]'.repeat(3));
    currentRoute(app.refs.bar).go('/lazy');
    flush();
    expect(textOf(app)).toBe('[/app/lazy undefined][/app/users/2?a 2][/app/lazy undefined]');
  });

  it('renders a view that read it outside a render once for each navigation', () => {
    history.replaceState(null, '', '/users/1');
    const onUpdate = vi.fn();
    const Owner = component('Owner', () => ({ view: Router, routes }));
    const app = mount({ view: define('App', { onUpdate }, Owner) });
    const { go } = currentRoute(app);
    for (const url of ['/users/2', '/users/3']) {
      onUpdate.mockClear();
      go(url);
      flush();
      expect([textOf(app), onUpdate.mock.calls.length]).toEqual([`[${url} ${url.at(-1)}]`, 1]);
    }
  });

  it.each([
    ['a page', { '/list': { view: Reader, ref: 'page' } }],
    [
      'a nested page',
      { '/*': { view: Router, nested: true, routes: { '/list': { view: Reader, ref: 'page' } } } },
    ],
  ])('gives %s its new query at once, so that two changes in a row add up', (_, routes) => {
    history.replaceState(null, '', '/list');
    const app = stage({ view: Router, routes });
    for (const name of ['a', 'b']) {
      const { query, go } = currentRoute(app.refs.page);
      go(`?${new URLSearchParams({ ...query, [name]: 1 })}`);
    }
    flush();
    expect([location.search, textOf(app)]).toEqual(['?a=1&b=1', '[/list?a=1&b=1 undefined]']);
  });

  it('keeps the query of a lazy page until the next has loaded', () => {
    history.replaceState(null, '', '/list');
    const app = stage({
      view: Router,
      routes: { '/list': ({ query }) => (query.a ? deferred() : { view: Reader, ref: 'page' }) },
    });
    currentRoute(app.refs.page).go('?a=1');
    flush();
    expect(textOf(app)).toBe('[/list undefined]');
  });

  it('reaches a bar that was built apart, and renders no reader for nothing', async () => {
    history.replaceState(null, '', '/users/1');
    const onUpdate = vi.fn();
    const bar = mount({ view: define('Bar', { onUpdate }, Reader) });
    const { go } = open('/users/1', { routes });
    await bar.updated;
    expect(textOf(bar)).toBe('[/users/1 1]');
    onUpdate.mockClear();
    go('/users/1');
    expect(onUpdate).not.toHaveBeenCalled();
  });

  it.each([
    ['the router’s', { url: '/app/users/1' }, {}],
    ['the request’s', {}, { url: 'https://example.com/app/users/1' }],
  ])('agrees between server and browser, by %s url', (_, props, options) => {
    const warnings = captureWarnings();
    const layout = (given) => [{ view: Reader }, { view: Router, base: '/app', routes, ...given }];
    const container = served(layout(props), options);
    expect(textOf(container)).toBe('[/app/users/1 1]'.repeat(2));
    history.replaceState(null, '', '/app/users/1');
    revive(layout(), container);
    flush();
    expect([textOf(container), warnings]).toEqual(['[/app/users/1 1]'.repeat(2), []]);
  });
});

describe('history', () => {
  const routes = { '*': ({ path, query }) => path + (query.v ?? '') };

  it.each(['step2', [1], { step: 2 }, 0])('keeps the state %j that others wrote', async (state) => {
    history.replaceState(state, '');
    let isShut = false;
    const { go, traverse } = open('/a', { routes, onbeforenavigate: ({ cancel }) => isShut && cancel() });
    go('?v=1', { replace: true });
    go('/b');
    expect([await traverse(-1), history.state]).toEqual(['/a1', state]);
    isShut = true;
    expect([await traverse(1), location.pathname, history.state]).toEqual(['/a1', '/a', state]);
  });

  it('catches up with the routers once the browser takes writes again', async () => {
    const { go } = open('/a', { routes });
    const { length } = history;
    for (const method of ['pushState', 'replaceState']) {
      vi.spyOn(history, method).mockImplementation(() => {
        throw new DOMException('Too many calls', 'SecurityError');
      });
    }
    expect([go('?v=1', { replace: true }), go('/b'), go('?v=2', { replace: true })]).toEqual([
      '/a1',
      '/b',
      '/b2',
    ]);
    vi.restoreAllMocks();
    await expect
      .poll(() => [location.pathname + location.search, history.length], { timeout: 9000 })
      .toEqual(['/b?v=2', length + 1]);
  });
});
