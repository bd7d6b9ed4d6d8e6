import { createContext, Router, Store } from 'viewright';
import { renderToStream, renderToString } from 'viewright/server';
import { expect, it, vi } from 'vitest';
import { textOfStream } from '../server/support.js';
import { component, nextTask } from '../support/dom.js';

const routes = { '/cards/:id': ({ params }) => `card ${params.id}` };

it.each([
  ['/app/cards/1?x', 'card 1', '/cards/:id'],
  ['https://example.com/app/cards/%3Cb%3E', 'card &lt;b', '/cards/:id'],
  ['/application/cards/1', 'Not found', undefined],
  ['//host/app/cards/1', 'Not found', undefined],
  ['/app/cards/%', 'Not found', undefined],
  ['http://[', 'Not found', undefined],
])('renders %s, and tells the server what matched', (url, text, pattern) => {
  const onnavigate = vi.fn();
  expect(renderToString({ view: Router, routes, base: '/app', url, onnavigate })).toContain(`<div>${text}`);
  expect(onnavigate.mock.calls).toEqual([[expect.objectContaining({ pattern })]]);
});

it('asks for a url', () => {
  expect(() => renderToString({ view: Router, routes })).toThrow('needs a "url"');
});

it('says that a lazy route needs a stream', () => {
  const layout = { view: Router, url: '/', routes: { '/': async () => 'lazy' } };
  expect(() => renderToString(layout)).toThrow(/Router.*renderToStream/);
});

it('fails the stream when a lazy route does', async () => {
  const layout = { view: Router, url: '/', routes: { '/': () => Promise.reject(new Error('offline')) } };
  await expect(textOfStream(renderToStream(layout))).rejects.toThrow('offline');
});

it('knows of a missing page before the first byte of a stream is read', async () => {
  const onnavigate = vi.fn();
  const stream = await renderToStream({ view: Router, routes, url: '/nowhere', onnavigate });
  expect(onnavigate).toHaveBeenCalledOnce();
  await stream.cancel();
});

it('keeps a store for each request while lazy routes interleave', async () => {
  const session = createContext();
  const Name = component('Name', (view) => session.get(view).watch(view, ({ name }) => name));
  const lazy = { '/': () => nextTask().then(() => ({ view: Name })) };
  const App = component('App', () => ({ view: Router, url: '/', routes: lazy }), {
    onInitialize() {
      session.provide(this, new Store({ name: this.props.name }));
    },
  });
  const pages = await Promise.all(
    ['Ada', 'Bo'].map((name) => textOfStream(renderToStream({ view: App, name }))),
  );
  expect(pages).toEqual(['Ada', 'Bo'].map((name) => `<div><div><div>${name}</div></div></div>`));
});
