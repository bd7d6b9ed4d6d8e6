import { html, nothing } from 'lit-html';
import { classMap } from 'lit-html/directives/class-map.js';
import { map } from 'lit-html/directives/map.js';
import { repeat } from 'lit-html/directives/repeat.js';
import { Builder, flush } from 'viewright';
import { describe, expect, it, vi } from 'vitest';
import { awaiting, Boundary, FORGED_LIT_VALUES, failing } from '../server/support.js';
import {
  captureWarnings,
  click,
  component,
  el,
  expectSame,
  find,
  findAll,
  markup,
  mount,
  nextTask,
  scratch,
  textOf,
} from '../support/dom.js';
import { deferred } from '../template/support.js';
import { revive, served, streamed } from './support.js';

const Counter = component(
  'Counter',
  ({ state, props }) => [el('button', { ref: 'more', onclick: 'bump' }, props.label, state.count), el('hr')],
  {
    state: { count: 0 },
    bump() {
      this.update((state) => void state.count++);
      flush();
    },
  },
);

/** Hydrates, and asserts that this took the very elements that were there, with no warning. */
function adopt(layout, container, options) {
  const warnings = captureWarnings();
  const elements = findAll(container, '*');
  const view = revive(layout, container, options);
  expectSame(findAll(container, '*'), elements);
  expect(warnings).toEqual([]);
  return view;
}

it.each(['title', 'textarea', 'style'])('takes over a lit-html value in %s, and updates it', (tagName) => {
  const Named = component('Named', ({ props }) => el(tagName, {}, '/* ', [html`> ${props.name}`], ' */'));
  const layout = { view: Named, name: 'b' };
  const container = served(layout);
  expect(textOf(container)).toBe('/* > b */');
  const view = adopt(layout, container);
  expect(textOf(container)).toBe('/* > b */');
  view.setProps({ name: 'c' }).refresh();
  expect(textOf(container)).toBe('/* > c */');
});

it('makes listeners and refs live, sets up once and leaves no marker', () => {
  const setups = [];
  const layout = el(
    'main',
    {},
    { view: Counter, ref: 'counter', label: 'n=', onsetup: () => setups.push(1) },
  );
  const container = served(layout);
  const { counter } = adopt(layout, container).refs;
  expect(counter.refs.more.getNode()).toBe(find(container, 'button'));
  click(counter.refs.more);
  expect(markup(container)).toBe('<main><div><button>n=1</button><hr></div></main>');
  expect(setups).toEqual([1]);
});

it('takes an owner and a builder', () => {
  const options = { owner: { pick: vi.fn() }, builder: new Builder().register({ Counter }) };
  const layout = { view: 'Counter', onclick: 'pick' };
  click(adopt(layout, served(layout, options), options));
  expect(options.owner.pick).toHaveBeenCalledOnce();
});

it('adopts a View instance, the instances in its layout and its added children', () => {
  function create() {
    const inner = new Counter({ label: 'inner' });
    const Slotted = component('Slotted', (view) => [el('nav', {}, view.slot()), 'end']);
    const slotted = new Slotted().add(new Counter({ label: 'slotted' }));
    return new (component('Root', () => [inner, slotted]))().add(new Counter({ label: 'added' }));
  }
  const container = served(create());
  const root = create();
  expect(adopt(root, container)).toBe(root);
  findAll(container, 'button').forEach(click);
  expect(textOf(container)).toBe('inner1slotted1endadded1');
});

it('adopts lit-html values with their listeners, and updates parts that were empty', () => {
  const Note = component(
    'Note',
    (view) => html`<a @click=${() => view.setProps({ text: 'set' })}>${view.props.text}</a>`,
  );
  const layout = [
    { view: Note, text: '' },
    { view: Note, text: null },
    { view: Note, text: 'old' },
  ];
  const container = served(layout);
  adopt(layout, container);
  findAll(container, 'a').forEach(click);
  flush();
  expect(textOf(container)).toBe('setsetset');
});

it('adopts what lit-html’s directives and generators wrote', () => {
  const item = (name) => html`<i class=${classMap({ [name]: true })}>${name}</i>`;
  const List = component(
    'List',
    ({ props: { names } }) => html`${repeat(names, String, item)}${map(names, item)}`,
  );
  const layout = { view: List, names: ['a', 'b'] };
  const view = adopt(layout, served(layout));
  view.setProps({ names: ['b', 'c'] });
  flush();
  expect([textOf(view), findAll(view, '.c').map(textOf)]).toEqual(['bcbc', ['c', 'c']]);
});

it('hydrates two roots in one container in turn', () => {
  const container = served(Counter, {
    shell: ['<h1>Title</h1>', '<div data-vw><button>0</button><hr></div>'],
  });
  expectSame(
    [adopt(Counter, container).getNode(), adopt(Counter, container).getNode()],
    findAll(container, 'div'),
  );
});

it('reaches the same fallback as the server did', async () => {
  captureWarnings();
  const layout = [{ view: Boundary, childViews: ['lost', failing('Oops')] }];
  const container = served(layout);
  revive(layout, container);
  await nextTask();
  expect(markup(container)).toBe('<div><div><b>Oops</b></div></div>');
});

describe('a mismatch', () => {
  const Part = component('Part', ({ props }) => props.layout);
  const page = (layout) => [{ view: Counter }, { view: Part, layout: [el('h1'), layout, el('footer')] }];

  it.each([
    ['text', el('p', { content: 'old' }), el('p', { content: 'new' }), '"new"', '"old"'],
    ['loose text', ['old', 'er'], ['new', 'er'], '"new"', '"older"'],
    ['an attribute', { id: 'old', title: 'x' }, { id: 'new', title: 'y' }, 'id="new"', 'id="old"'],
    ['an extra attribute', { id: 'old' }, {}, 'no id', 'id="old"'],
    ['a tag', el('p'), el('ul'), '<ul>', '<p>'],
    ['a missing element', null, el('ul'), '<ul>', '<footer>'],
    ['an extra element', el('p'), null, '<footer>', '<p>'],
    ['a long run of extra elements', Array(20).fill(el('p')), null, '<footer>', '<p>'],
    ['a view', el('p'), { view: Counter }, '<div>', '<p>'],
    ['a lit-html value', html`<i>old</i>`, html`<b>new</b>`, 'a lit-html value', 'another'],
  ])('in %s mends only that node, with one warning', (_, sent, wanted, expected, found) => {
    const warnings = captureWarnings();
    const container = served(page(sent));
    const others = () => [find(container, 'button'), find(container, 'h1'), find(container, 'footer')];
    const before = others();
    const view = revive(page(wanted), container);
    expect(markup(view)).toBe(markup(mount(page(wanted))));
    expectSame(others(), before);
    expect(warnings).toHaveLength(__DEV__ ? 1 : 0);
    for (const warning of warnings) {
      expect(warning).toMatch(/^Part differs from the server's HTML/);
      expect(warning).toContain(`expected ${expected}\n  found    ${found}`);
    }
  });

  it.each([
    ['old', 'new'],
    ['old', ''],
    ['old', nothing],
    [null, 'new'],
  ])('inside a lit-html value is mended in place (%#)', (sent, wanted) => {
    const warnings = captureWarnings();
    const layout = (text) => [html`<b title="a ${text}">${[text, html`<i>${text}</i>`]}</b>`];
    const container = served(layout(sent));
    const elements = findAll(container, '*');
    expect(markup(revive(layout(wanted), container))).toBe(markup(mount(layout(wanted))));
    expectSame(findAll(container, '*'), elements);
    expect(warnings).toHaveLength(__DEV__ ? 1 : 0);
  });

  it('in the root’s tag replaces the root', () => {
    const warnings = captureWarnings();
    const container = served(el('p'));
    revive(el('ul'), container);
    expect(markup(container)).toBe('<ul></ul>');
    expect(warnings).toHaveLength(__DEV__ ? 1 : 0);
  });
});

describe('Await', () => {
  it('gets its data with the HTML, and loads only for new deps', async () => {
    const data = {
      text: `</SCRIPT></sTyle>--><!--'"&amp;\r\n\0\u2028\ud800😀`,
      at: new Date(5),
      tags: new Set([1n]),
    };
    const load = vi.fn(async () => data);
    const resolved = vi.fn(() => ({ view: Counter }));
    const layout = awaiting(load, { resolved, deps: [1], pending: 'Wait' });
    const container = await streamed(layout);
    const view = adopt(layout, container);
    await nextTask();
    expect(load).toHaveBeenCalledOnce();
    expect(resolved.mock.lastCall[0]).not.toBe(data);
    expect(resolved.mock.lastCall[0]).toEqual(data);
    click(find(view, 'button'));
    expect(markup(container)).toBe('<div><div><button>1</button><hr></div></div>');

    view.setProps({ deps: [2] });
    flush();
    expect([textOf(view), load.mock.calls.length]).toEqual(['Wait', 2]);
  });

  it('keeps the server’s HTML while a lazy view loads, and then adopts it', async () => {
    const module = deferred();
    const onsetup = vi.fn();
    const layout = (load) => [awaiting(load, { pending: 'Wait', onsetup }), { view: Counter }];
    const container = await streamed(layout(() => import('../kit/lazy-view.js')));
    const button = find(container, 'button');
    adopt(
      layout(() => module),
      container,
    );
    await nextTask();
    expect([textOf(container), onsetup.mock.calls.length]).toEqual(['Lazy 00', 0]);
    module.resolve(await import('../kit/lazy-view.js'));
    await nextTask();
    click(button);
    flush();
    expect([textOf(container), onsetup.mock.calls.length]).toEqual(['Lazy 10', 1]);
  });

  it('can be a lazy root', async () => {
    const onsetup = vi.fn();
    const layout = awaiting(() => import('../kit/lazy-view.js'), { onsetup });
    const container = await streamed(layout);
    const button = find(container, 'button');
    adopt(layout, container);
    await expect.poll(() => onsetup.mock.calls.length).toBe(1);
    click(button);
    flush();
    expect(markup(container)).toBe('<div><button>Lazy 1</button></div>');
  });

  it.each([
    ['succeeds', async () => 'Found', 'sentFound'],
    ['fails again', () => Promise.reject(new Error('Again')), 'Again'],
  ])('replaces a boundary’s late fallback when its own load %s', async (_, load, text) => {
    const layout = (load) => ({ view: Boundary, childViews: ['sent', awaiting(load)] });
    const container = await streamed(layout(() => Promise.reject(new Error('Oops'))));
    adopt(layout(load), container);
    expect(textOf(container)).toBe('sentOops');
    await nextTask();
    expect(textOf(container)).toBe(text);
  });

  it('tries again what failed on the server', async () => {
    const layout = (load) => [awaiting(load, { rejected: () => el('b', { content: 'Failed' }) })];
    const container = await streamed(layout(() => Promise.reject(new Error('Oops'))));
    adopt(
      layout(async () => 'Found'),
      container,
    );
    expect(textOf(container)).toBe('Failed');
    await nextTask();
    expect(markup(container)).toBe('<div><div>Found</div></div>');
  });

  it('aborts and goes if it is dropped while it fetches again', async () => {
    const Stage = component('Stage', ({ props }) => props.load && awaiting(props.load));
    const container = await streamed({ view: Stage, load: () => import('../kit/lazy-view.js') });
    const load = vi.fn(() => deferred());
    adopt({ view: Stage, load }, container).setProps({ load: null });
    await nextTask();
    expect([markup(container), load.mock.calls[0][0].aborted]).toEqual(['<div></div>', true]);
  });
});

describe('bad input', () => {
  it('builds in an empty container', () => {
    expect(textOf(revive(Counter, scratch()).getNode().parentNode)).toBe('0');
  });

  it('refuses what is not an element, clean HTML and a second hydration, and changes nothing', () => {
    expect(() => revive(Counter, null)).toThrow('not an element');
    const clean = served(Counter, { hydratable: false });
    expect(() => revive(Counter, clean)).toThrow('hydratable: true');
    const used = served(Counter);
    revive(Counter, used);
    expect(() => revive(Counter, used)).toThrow('hydrated already');
    expect([textOf(clean), textOf(used)]).toEqual(['0', '0']);
  });

  it('leaves the server’s HTML in place when the root fails to render', () => {
    const container = served(Counter);
    const sent = container.firstChild.innerHTML;
    expect(() => revive(failing('Oops'), container)).toThrow('Oops');
    expect(container.firstChild.innerHTML).toBe(sent);
  });

  it.each(FORGED_LIT_VALUES)('refuses a lit-html value made of JSON (%#)', (forged) => {
    expect(() => mount({ content: forged })).toThrow('content');
    expect(() => revive({ content: forged }, served({}))).toThrow('content');
    expect(() => mount({ childViews: forged })).toThrow('_$lit');
  });
});
