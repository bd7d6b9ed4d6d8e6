import { describe, expect, it } from 'vitest';
import { openPage } from '../support/browser.js';

/** So long that an animation ends only when a test says so. */
const LONG = 1_000_000;

const STYLE = `<style>
  li { height: 20px }
  .fade-enter-active, .fade-leave-active, .fade-move { transition: opacity ${LONG}ms linear }
  .fade-enter-from, .fade-leave-to { opacity: 0 }
</style>`;

function startApp(props) {
  const { Container, Store, Transition } = viewright;
  const store = new Store({ items: { a: { label: 'a' }, b: { label: 'b' }, c: { label: 'c' } } });
  window.log = [];
  class Row extends Container {
    static tagName = 'li';
    render() {
      const label = store.watch(this, ({ items }) => items[this.props.name].label);
      this.setLayout([label, { tagName: 'input' }]);
    }
    onDestroy() {
      log.push(`destroyed ${this.props.name}`);
    }
  }
  class List extends Container {
    render() {
      const names = store.watch(this, ({ items }) => Object.keys(items));
      const keys = (name) => ({
        key: name,
        id: name,
        ref: 'row',
        onclick: () => log.push(`clicked ${name}`),
      });
      this.setLayout({
        view: Transition,
        tagName: 'ul',
        ...props,
        onentered: (key) => log.push(`entered ${key}`),
        onleft: (key) => log.push(`left ${key}`),
        childViews: names.map((name) =>
          name === 'b' ? { view: Row, name, ...keys(name) } : { tagName: 'li', content: name, ...keys(name) },
        ),
      });
    }
  }
  const rows = () => [...document.querySelectorAll('li')];
  const settle = () => new Promise((resolve) => setTimeout(resolve, 50));
  window.list = new List().placeIn(document.body);
  window.show = (names) => {
    store.update(() => ({ items: Object.fromEntries([...names].map((label) => [label, { label }])) }));
    return settle();
  };
  window.advance = (share) => {
    for (const animation of document.getAnimations()) {
      if (share === 1) animation.finish();
      else animation.currentTime = share * animation.effect.getComputedTiming().endTime;
    }
    return settle();
  };
  window.ids = () => rows().map(({ id, inert }) => (inert ? `(${id})` : id));
  window.looks = (id) => {
    const row = document.getElementById(id);
    const top = row.getBoundingClientRect().top - row.parentNode.getBoundingClientRect().top;
    return { opacity: Math.round(10 * getComputedStyle(row).opacity) / 10, top: Math.round(top) };
  };
}

async function open(props) {
  const page = await openPage({ html: STYLE });
  await page.evaluate(startApp, props);
  return { page, run: (code) => page.evaluate(code) };
}

describe.each([
  ['keyframes', { timing: { duration: LONG, easing: 'linear' } }],
  ['classes', { name: 'fade' }],
])('with %s', (_kind, props) => {
  it('brings a new child in, but not the first ones, and leaves no trace on it', async () => {
    const { run } = await open(props);
    expect(await run('document.getAnimations().length')).toBe(0);
    expect(await run(`show('abcd').then(() => looks('d').opacity)`)).toBe(0);
    expect(await run(`advance(0.5).then(() => looks('d').opacity)`)).toBe(0.5);
    expect(await run('advance(1).then(() => [log, d.outerHTML, d.getAnimations()])')).toEqual([
      ['entered d'],
      '<li id="d">d</li>',
      [],
    ]);
  });

  it('brings the first ones in with appear', async () => {
    const { run } = await open({ ...props, appear: true });
    expect(await run(`looks('a').opacity`)).toBe(0);
  });

  it('keeps a leaving child in place and inert, though its data is gone, until it has finished', async () => {
    const { page, run } = await open(props);
    await run(`show('c').then(() => advance(0.5))`);
    const { x, y } = await run('({ x: 60, y: a.getBoundingClientRect().y + 5 })');
    await page.mouse.click(x, y);
    expect(await run(`[ids(), looks('b').opacity, list.findRefs('row').length, log]`)).toEqual([
      ['(a)', '(b)', 'c'],
      0.5,
      1,
      [],
    ]);
    expect(await run(`advance(1).then(() => [ids(), looks('c').top, log])`)).toEqual([
      ['c'],
      40,
      ['destroyed b', 'left a', 'left b'],
    ]);
    expect(await run(`advance(1).then(() => looks('c').top)`)).toBe(0);
  });

  it('turns a child round midway, with what was typed in it', async () => {
    const { page, run } = await open(props);
    await page.focus('input');
    await page.keyboard.type('draft');
    await run(`show('ac').then(() => advance(0.3)).then(() => show('abc'))`);
    expect(await run(`[ids(), looks('b').opacity]`)).toEqual([['a', 'b', 'c'], 0.7]);
    await run('advance(1)');
    await page.click('input');
    expect(await run(`[looks('b').opacity, log]`)).toEqual([1, ['entered b', 'clicked b']]);
    expect(await page.inputValue('input')).toBe('draft');
  });

  it('sends away a child that is still coming in, from where it is', async () => {
    const { run } = await open(props);
    await run(`show('abcd').then(() => advance(0.3)).then(() => show('abc'))`);
    expect(await run(`looks('d').opacity`)).toBe(0.3);
    expect(await run('advance(1).then(() => [ids(), log])')).toEqual([['a', 'b', 'c'], ['left d']]);
  });

  it('shows nothing of a change that is taken back within one frame', async () => {
    const { run } = await open(props);
    await run(`show('bcd'), viewright.flush(), show('abc')`);
    expect(await run(`[ids(), looks('a').opacity]`)).toEqual([['a', 'b', 'c'], 1]);
  });

  it('glides keyed children to their new places, also from the middle of a glide', async () => {
    const { run } = await open(props);
    expect(await run(`show('cba').then(() => [ids(), looks('a').top])`)).toEqual([['c', 'b', 'a'], 0]);
    expect(await run(`advance(0.25).then(() => looks('a').top)`)).toBe(10);
    expect(await run(`show('cab').then(() => looks('a').top)`)).toBe(10);
    expect(await run(`advance(1).then(() => looks('a').top)`)).toBe(20);
  });

  it('goes by where children are on screen in a box that grows upwards, as toasts do', async () => {
    const { page, run } = await open({ ...props, style: 'position: fixed; bottom: 0; margin: 0' });
    const height = () =>
      page.evaluate(() => Math.round(innerHeight - document.getElementById('c').getBoundingClientRect().top));
    await run(`show('bc').then(() => advance(1))`);
    expect([await run('ids()'), await height()]).toEqual([['b', 'c'], 20]);
    await run(`show('bcd')`);
    expect(await height()).toBe(20);
    await run('advance(1)');
    expect(await height()).toBe(40);
  });

  it('changes at once for a user who prefers reduced motion', async () => {
    const { run } = await open(props);
    // Only Chromium's driver can set the preference itself.
    await run(
      `void (window.matchMedia = (query) => ({ matches: query === '(prefers-reduced-motion: reduce)' }))`,
    );
    expect(await run(`show('dca').then(() => [ids(), document.getAnimations()])`)).toEqual([
      ['d', 'c', 'a'],
      [],
    ]);
  });

  it.each(['teardown', 'destroy'])('ends what is under way on %s', async (method) => {
    const { run } = await open(props);
    await run(`show('cd').then(() => void list.${method}())`);
    expect(await run(`list.updated.then(() => [ids().join(''), log.includes('destroyed b')])`)).toEqual([
      method === 'destroy' ? '' : 'cd',
      true,
    ]);
  });
});

it('drops a child at once if its classes start nothing', async () => {
  const { run } = await open({ name: 'unstyled' });
  expect(await run(`show('a').then(ids)`)).toEqual(['a']);
});

it('finishes by itself with its defaults', async () => {
  const { run } = await open({});
  await run(`show('cd')`);
  await expect.poll(() => run('[ids(), document.getAnimations()]')).toEqual([['c', 'd'], []]);
});

/** A Transition with the classes above, whose children come from `childrenOf(store.state)` in the page. */
async function openWith(state, childrenOf) {
  const page = await openPage({ html: STYLE });
  await page.evaluate(`(() => {
    window.store = new viewright.Store(${JSON.stringify(state)});
    class Page extends viewright.Container {
      render() {
        this.setLayout((${childrenOf})(store.watch(this), (childViews) => ({ view: viewright.Transition, name: 'fade', childViews })));
      }
    }
    window.app = new Page().placeIn(document.body);
    window.change = (state) => (store.update(() => state), app.updated);
  })()`);
  return (code) => page.evaluate(code);
}

it('freezes what a leaving child shows through a Portal, and makes it inert', async () => {
  const run = await openWith({ item: { text: 'a' } }, ({ item }, transition) => {
    window.Detail ??= class extends viewright.View {
      render() {
        this.setLayout(store.watch(this, (state) => state.item.text));
      }
    };
    const portal = { view: viewright.Portal, id: 'far', childViews: { view: Detail } };
    return transition(item && { childViews: { tagName: 'p', childViews: portal } });
  });
  expect(await run('change({}).then(() => [far.textContent, far.inert])')).toEqual(['a', true]);
  expect(await run(`change({ item: { text: 'b' } }).then(() => [far.textContent, far.inert])`)).toEqual([
    'b',
    false,
  ]);
});

it('animates the elements of the page that a Router has made anew', async () => {
  const run = await openWith({ ids: ['a'] }, ({ ids }, transition) => ({
    view: viewright.Router,
    ref: 'router',
    routes: {
      '/': () => transition(ids.map((id) => ({ key: id, id }))),
      '/2': () => transition(ids.map((id) => ({ key: id, id }))),
    },
  }));
  await run(`app.refs.router.go('/2'), app.updated`);
  expect(await run(`change({ ids: [] }).then(() => document.getElementById('a').inert)`)).toBe(true);
});

it('animates a form whose fields hide its members', async () => {
  const run = await openWith({ ids: ['a', 'b'] }, ({ ids }, transition) => {
    const names = ['animate', 'getClientRects', 'hasAttribute', 'classList'];
    const childViews = names.map((name) => ({ tagName: 'input', name }));
    return transition(ids.map((key) => ({ tagName: 'form', key, childViews })));
  });
  expect(
    await run(`change({ ids: ['c', 'b'] }).then(() => document.getAnimations().length)`),
  ).toBeGreaterThan(1);
});
