import { Await, Container, flush, Head, Router } from 'viewright';
import { renderToStream } from 'viewright/server';
import { beforeEach, expect, it } from 'vitest';
import { revive } from '../hydrate/support.js';
import { receive } from '../server/support.js';
import { captureWarnings, el, expectSame, nextTask, reported, scratch, stage } from '../support/dom.js';

const OWN =
  '<title>Site</title><meta name="description" content="site"><link rel="stylesheet" href="site.css">';

beforeEach(() => {
  document.head.innerHTML = OWN;
});

const description = (content) => el('meta', { name: 'description', content });
const image = (content) => el('meta', { property: 'og:image', content });
const sheet = (href) => el('link', { rel: 'stylesheet', href });
const head = (title, ...childViews) => ({ view: Head, title, childViews });
const inside = (layout, key) => ({ view: Container, key, childViews: layout });
const said = () =>
  [...document.head.children]
    .map((tag) => tag.getAttribute('content') ?? tag.getAttribute('href') ?? tag.textContent)
    .sort();

it('lets the innermost win, and gives back what was there', () => {
  const outer = head('App', description('app'), image('1'), image('2'), sheet('app.css'));
  const view = stage([inside(head('Page', image('3'), sheet('page.css'))), outer]);
  expect(said()).toEqual(['3', 'Page', 'app', 'app.css', 'page.css', 'site.css']);
  view.show([null, outer]);
  expect(said()).toEqual(['1', '2', 'App', 'app', 'app.css', 'site.css']);
  view.teardown();
  expect(document.head.innerHTML).toBe(OWN);
});

it('follows its props, and leaves in place a stylesheet that the next page has too', () => {
  const view = stage(inside(head('One', sheet('a.css')), 1));
  const links = [...document.querySelectorAll('link')];
  view.show(inside(head('Two', sheet('a.css')), 1));
  expect(document.title).toBe('Two');
  view.show(inside(head(undefined, sheet('a.css'), sheet('site.css')), 2));
  expect(document.title).toBe('Site');
  expectSame([...document.querySelectorAll('link')], links);
});

it.each([
  [head('a', 'text'), /gives Head text/],
  [head('a', el('style')), /gives Head <style>/],
  [head('a', el('link', { onload() {} })), /gives Head "onload" on <link>/],
  [head({}), /needs text for its "title"/],
  [{ view: Head, status: 99 }, /"status" from 200 to 599/],
])('refuses what it cannot put there: %#', (layout, message) => {
  stage(layout);
  expect(reported().join()).toMatch(message);
  expect(document.head.innerHTML).toBe(OWN);
});

it('takes over the server’s elements without doubling them, and gives back the shell’s', async () => {
  const warnings = captureWarnings();
  const page = {
    view: Await,
    load: async () => 'Page',
    resolved: (title) => head(title, description(title), sheet('page.css')),
  };
  const layout = [head('App'), page];
  const stream = renderToStream(layout, { hydratable: true, shell: [`<head>${OWN}</head><body>`, ''] });
  const [inHead, inBody] = (await receive(stream).done).slice('<head>'.length).split('</head><body>');
  document.head.innerHTML = inHead;
  const link = document.querySelector('[href="page.css"]');
  const view = revive(layout, Object.assign(scratch(), { innerHTML: inBody }));
  flush();
  expect([said(), link.isConnected, warnings]).toEqual([['Page', 'Page', 'page.css', 'site.css'], true, []]);
  view.destroy();
  expect(said()).toEqual(['Site', 'site', 'site.css']);
});

it('leaves the server’s title while the view that gave it has yet to hydrate', async () => {
  const layout = [
    head('App'),
    { view: Router, url: '/', routes: { '/': () => nextTask().then(() => head('Page')) } },
  ];
  const stream = renderToStream(layout, { hydratable: true, shell: ['<head></head><body>', ''] });
  const [inHead, inBody] = (await receive(stream).done).slice('<head>'.length).split('</head><body>');
  document.head.innerHTML = inHead;
  revive(layout, Object.assign(scratch(), { innerHTML: inBody }));
  expect(document.title).toBe('Page');
  await expect.poll(() => document.head.innerHTML).toBe('<title>Page</title>');
});
