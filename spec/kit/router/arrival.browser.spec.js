import { describe, expect, it } from 'vitest';
import { openPage } from '../../support/browser.js';

function start(props) {
  const { Await, builder, Container, Router } = window.viewright;
  const gap = { style: { height: '3000px' } };
  const resolved = () => [
    { tagName: 'h1', content: 'Loaded' },
    gap,
    { tagName: 'a', name: 'part', content: 'Part' },
    gap,
  ];
  const load = () => new Promise((resolve) => (window.finish = resolve));
  const pane = (text) => ({
    id: 'pane',
    style: 'height: 50px; overflow: auto',
    childViews: [{ view: Container }, text, gap],
  });
  const link = (id, href = '/next') => ({ tagName: 'a', id, href, content: id });
  const routes = {
    '/': [
      { 'onclick.stop'() {}, childViews: link('stopped') },
      { 'onclick.capture.stop'() {}, childViews: link('captured') },
      { 'onclick.stop.prevent'() {}, childViews: link('prevented') },
      { contenteditable: true, childViews: link('edited') },
      link('hashed', '#/next'),
    ],
    '/next': 'Next',
    '/awaited': [{ style: { height: '1500px' } }, { view: Await, load, resolved }],
    '/panes/a': pane('a'),
    '/panes/b': pane('b'),
    '/slider': ({ query }) => query.v,
  };
  window.router = builder.build({ view: Router, routes, ...props }).placeIn(document.body);
}

async function open(props = {}) {
  const page = await openPage();
  await page.evaluate(start, props);
  return page;
}

const go = (page, url) => page.evaluate((url) => window.router.go(url).updated.then(() => {}), url);
const shown = (page) => page.evaluate(() => window.router.getContent());
const frames = (page) =>
  page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => done()))),
  );

async function finish(page) {
  await page.waitForSelector('[aria-busy]', { state: 'attached' });
  await page.evaluate(() => window.finish());
  await frames(page);
  return page.evaluate(() => [Math.round(scrollY), document.activeElement.localName]);
}

describe('a page that waits for data', () => {
  it('is scrolled to its anchor, and back to where it was', async () => {
    const page = await open();
    await go(page, '/awaited#part');
    expect(await finish(page)).toEqual([expect.toSatisfy((top) => top > 4500), 'a']);
    await page.evaluate(() => scrollTo(0, 4000));
    await go(page, '/next');
    await page.goBack();
    expect(await finish(page)).toEqual([4000, 'a']);
  });

  it('is left where the user has scrolled it meanwhile', async () => {
    const page = await open();
    await go(page, '/awaited#part');
    await page.evaluate(() => scrollTo(0, 200));
    await frames(page);
    expect((await finish(page))[0]).toBe(200);
  });
});

it('does not carry a scroll position to another pattern’s page, around a view that is kept', async () => {
  const page = await open();
  await go(page, '/panes/a');
  await page.$eval('#pane', (pane) => pane.scrollTo(0, 100));
  await go(page, '/panes/b');
  expect(await page.$eval('#pane', (pane) => pane.scrollTop)).toBe(0);
});

it('follows a link whose click is stopped, unless it is prevented or being edited', async () => {
  const page = await open();
  const followed = [];
  for (const id of ['stopped', 'captured', 'prevented', 'edited']) {
    await page.click(`#${id}`);
    if ((await shown(page)) === 'Next') followed.push(id);
    await go(page, '/');
  }
  expect(followed).toEqual(['stopped', 'captured']);
});

it('follows a hash link under a base element', async () => {
  const page = await open({ mode: 'hash' });
  await page.evaluate(() =>
    document.head.append(Object.assign(document.createElement('base'), { href: '/other/' })),
  );
  await page.click('#hashed');
  expect([await shown(page), await page.evaluate(() => location.pathname + location.hash)]).toEqual([
    'Next',
    '/#/next',
  ]);
});

it('keeps routing through more replacements than a browser allows', async () => {
  const page = await open();
  const after = await page.evaluate(async () => {
    for (let v = 1; v <= 300; v++) await window.router.go(`/slider?v=${v}`, { replace: true }).updated;
    const text = window.router.getContent();
    window.router.go('/next');
    return [text, location.pathname];
  });
  expect(after).toEqual(['300', '/next']);
  await page.goBack();
  await expect.poll(() => shown(page)).toBe('300');
});
