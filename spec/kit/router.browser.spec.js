import { describe, expect, it } from 'vitest';
import { openPage } from '../support/browser.js';

function start(props) {
  const { builder, Router } = window.viewright;
  const tall = (title) => [
    { tagName: 'h1', content: title },
    { style: { height: '2000px' } },
    { tagName: 'h2', id: 'end', content: 'End', style: { height: '2000px' } },
  ];
  const routes = {
    '/': tall('Home'),
    '/cards/:id': ({ params }) => tall(`Card ${params.id}`),
    '/lazy': () => new Promise((resolve) => (window.finish = () => resolve(tall('Lazy')))),
    '/short': { tagName: 'h1', content: 'Short' },
  };
  window.heard = [];
  const onnavigate = ({ path }) => window.heard.push(path);
  window.router = builder.build({ view: Router, routes, onnavigate, ...props }).placeIn(document.body);
}

async function open(props = {}, html = '') {
  const page = await openPage({ html: `<nav style="position:fixed;right:0">${html}<input></nav>` });
  await page.evaluate(start, props);
  return page;
}

const go = (page, url) => page.evaluate((url) => window.router.go(url).updated, url);
const scroll = (page, top) => page.evaluate((top) => scrollTo(0, top), top);
// After a jump to an anchor, Firefox keeps the anchor's fraction of a pixel in later positions.
const shown = (page) => () =>
  page.evaluate(() => [document.querySelector('h1')?.textContent, Math.round(scrollY)]);
const focused = (page) => page.evaluate(() => document.activeElement.localName);

describe('links', () => {
  it('are followed in HTML, SVG and shadow DOM, with back and forward', async () => {
    const page = await open(
      {},
      `<a href="/cards/1"><b>one</b></a><p></p>
       <svg width="40" height="40"><a href="/cards/2"><rect width="40" height="40"/></a></svg>`,
    );
    await page.evaluate(() => {
      document.querySelector('p').attachShadow({ mode: 'open' }).innerHTML =
        '<a href="/cards/3"><i>three</i></a>';
    });
    for (const selector of ['b', 'rect', 'i']) await page.click(selector);
    await page.goBack();
    await page.goForward();
    expect(await page.evaluate(() => window.heard.join(' '))).toBe(
      '/ /cards/1 /cards/2 /cards/3 /cards/2 /cards/3',
    );
    expect(await page.textContent('h1')).toBe('Card 3');
  });

  it('are left alone unless they are ordinary', async () => {
    const page = await open({ base: '/app' });
    const taken = await page.evaluate(() => {
      window.router.go('/');
      // This listener follows the router's, and keeps the browser from following any link.
      addEventListener('click', (event) => event.preventDefault());
      const cases = [
        ...['ctrlKey', 'metaKey', 'shiftKey', 'altKey', 'button'].map((key) => [
          'href="/app/a"',
          { [key]: 1 },
        ]),
        ...['download', 'target="_blank"', 'rel="external"', 'onclick="return false"'].map((attribute) => [
          `href="/app/a" ${attribute}`,
        ]),
        ...['https://example.com/app/a', 'mailto:a@example.com', '/apple', '#end', '#', 'http://['].map(
          (href) => [`href="${href}"`],
        ),
        ['name="none"'],
        ['href="/app/a" target="_self"'],
      ];
      return cases.filter(([attributes, init]) => {
        const before = history.length;
        const nav = document.querySelector('nav');
        nav.innerHTML = `<a ${attributes}>link</a>`;
        nav.firstChild.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, ...init }));
        const isTaken = history.length > before;
        window.router.go('/', { replace: true });
        return isTaken;
      });
    });
    expect(taken).toEqual([['href="/app/a" target="_self"']]);
  });

  it('in hash mode are followed, while an anchor keeps its page', async () => {
    const page = await open({ mode: 'hash' }, '<a href="#/cards/1">one</a> <a href="#end">jump</a>');
    await page.click('text=one');
    await page.click('text=jump');
    await expect.poll(shown(page)).toEqual(['Card 1', expect.toSatisfy((top) => top > 2000)]);
    await page.evaluate(() => location.assign('#/short'));
    await expect.poll(shown(page)).toEqual(['Short', 0]);
    await page.goBack();
    await expect.poll(shown(page)).toEqual(['Card 1', expect.toSatisfy((top) => top > 2000)]);
    await page.goBack();
    await expect.poll(shown(page)).toEqual(['Card 1', 0]);
  });
});

describe('scroll', () => {
  it('starts at the top, and is restored on back and forward', async () => {
    const page = await open();
    await scroll(page, 700);
    await go(page, '/cards/1');
    expect(await shown(page)()).toEqual(['Card 1', 0]);
    await scroll(page, 300);
    await page.goBack();
    await expect.poll(shown(page)).toEqual(['Home', 700]);
    await page.goForward();
    await expect.poll(shown(page)).toEqual(['Card 1', 300]);
  });

  it('is restored once a lazy route has loaded', async () => {
    const page = await open();
    await go(page, '/lazy');
    await page.evaluate(() => window.finish());
    await scroll(page, 900);
    await go(page, '/short');
    await page.goBack();
    await page.waitForSelector('[aria-busy]');
    await page.evaluate(() => window.finish());
    await expect.poll(shown(page)).toEqual(['Lazy', 900]);
  });

  it('is restored after a reload', async () => {
    const page = await open();
    await scroll(page, 700);
    await page.reload();
    await page.evaluate(start, {});
    expect(await shown(page)()).toEqual(['Home', 700]);
  });

  it('follows a same-page anchor and comes back, with no navigate event', async () => {
    const page = await open({}, '<a href="#end">jump</a>');
    await scroll(page, 100);
    await page.click('text=jump');
    await expect.poll(shown(page)).toEqual(['Home', expect.toSatisfy((top) => top > 2000)]);
    await page.goBack();
    await expect.poll(shown(page)).toEqual(['Home', 100]);
    expect(await page.evaluate(() => window.heard)).toEqual(['/']);
  });

  it('goes to the anchor on a new page, as focus does', async () => {
    const page = await open();
    await go(page, '/cards/1#end');
    expect([(await shown(page)())[1] > 2000, await focused(page)]).toEqual([true, 'h2']);
  });

  it('is handed back to the browser on destroy', async () => {
    const page = await open();
    const modes = await page.evaluate(() => {
      const during = history.scrollRestoration;
      window.router.destroy();
      return [during, history.scrollRestoration];
    });
    expect(modes).toEqual(['manual', 'auto']);
  });
});

describe('focus', () => {
  it('moves to the heading, but not on first load or for a new query', async () => {
    const page = await open();
    expect(await focused(page)).toBe('body');
    await page.focus('input');
    await scroll(page, 200);
    await go(page, '?q=a');
    expect([await focused(page), await shown(page)()]).toEqual(['input', ['Home', 200]]);
    await go(page, '/cards/1');
    expect(await focused(page)).toBe('h1');
  });

  it.each([
    [false, 'input'],
    ['#end', 'h2'],
  ])('with focus: %s is on the %s', async (focus, name) => {
    const page = await open({ focus, scroll: false });
    await page.focus('input');
    await scroll(page, 200);
    await go(page, '/cards/1');
    expect([await focused(page), await shown(page)()]).toEqual([name, ['Card 1', 200]]);
  });
});
