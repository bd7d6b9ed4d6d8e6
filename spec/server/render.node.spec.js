import { html } from 'lit-html';
import { unsafeHTML } from 'lit-html/directives/unsafe-html.js';
import { Builder, Button, builder, Container } from 'viewright';
import { renderToString } from 'viewright/server';
import { describe, expect, it, vi } from 'vitest';
import { component, define, el } from '../support/dom.js';
import { awaiting, Boundary, FORGED_LIT_VALUES, failing } from './support.js';

const Name = component('Name', ({ props }) => props.name, { statics: { tagName: 'i' } });

it('needs no DOM, and adds none', async () => {
  await import('viewright/hydrate');
  expect(renderToString({ content: html`<b>${1}</b>` })).toBe('<div><b>1</b></div>');
  expect(['document', 'window'].filter((name) => name in globalThis)).toEqual([]);
});

describe('clean HTML', () => {
  it.each([
    ['text', ['<b>&', 0, null, false], '<div>&lt;b>&amp;0</div>'],
    [
      'attributes',
      el('input', { title: '"<', disabled: true, hidden: false, 'aria-busy': false }),
      '<input title="&quot;&lt;" disabled="" aria-busy="false">',
    ],
    [
      'classes and styles',
      { className: { a: true }, style: { top: 0 } },
      '<div class="a" style="top:0"></div>',
    ],
    [
      'no listeners, refs, keys or properties',
      [{ onclick() {}, ref: 'a', key: 1, props: { x: 1 } }],
      '<div><div></div></div>',
    ],
    ['a checked box', el('input', { value: 'v', checked: true }), '<input value="v" checked>'],
    ['a textarea', el('textarea', { value: '</textarea>' }), '<textarea>&lt;/textarea></textarea>'],
    [
      'a select',
      el('select', { value: 2 }, el('option', { value: 1 }), el('option', { value: 2 })),
      '<select><option value="1"></option><option value="2" selected></option></select>',
    ],
    ['a view with its owner’s attributes', { view: Name, name: 'Ada', id: 'n' }, '<i id="n">Ada</i>'],
    ['a first line break in lit-html’s pre', html`<pre>${'\nx'}</pre>`, '<div><pre>\n\nx</pre></div>'],
    ['a view class', define('Empty'), '<div></div>'],
    ['a widget', { view: Button, value: 'Go' }, '<button type="button">Go</button>'],
    [
      'lit-html values',
      [html`<a title=${'"'}>${'<'}</a>`, unsafeHTML('<hr>')],
      '<div><a title="&quot;">&lt;</a><hr></div>',
    ],
  ])('has %s', (_, layout, expected) => expect(renderToString(layout)).toBe(expected));

  it('has View instances and added children', () => {
    const Slotted = component('Slotted', (view) => [el('p', {}, view.slot()), 'end'], {
      onInitialize() {
        this.add(builder.build(el('b', { content: 'built' })));
      },
    });
    const root = new (component('Root', () => [new Name({ name: 'instance' }), { view: Slotted }]))();
    root.add(new Name({ name: 'added' }));
    expect(renderToString(root)).toBe(
      '<div><i>instance</i><div><p><b>built</b></p>end</div><i>added</i></div>',
    );
  });
});

it('takes an owner, a builder and a shell, and marks the root only when hydratable', () => {
  const layout = { view: 'Name', name: 'Ada', onclick: 'pick' };
  const options = {
    owner: { pick() {} },
    builder: new Builder().register({ Name }),
    shell: ['<main>', '</main>'],
  };
  expect(renderToString(layout, options)).toBe('<main><i>Ada</i></main>');
  expect(renderToString(layout, { ...options, hydratable: true })).toBe('<main><i data-vw>Ada</i></main>');
});

it('initialises, renders and destroys a view, and never sets it up', () => {
  const log = [];
  const hooks = ['onInitialize', 'render', 'onSetup', 'onUpdate', 'onTeardown', 'onDestroy'];
  renderToString([
    { view: define('Logged', Object.fromEntries(hooks.map((name) => [name, () => void log.push(name)]))) },
  ]);
  expect(log).toEqual(['onInitialize', 'render', 'onDestroy']);
});

it('shows what a view did to itself before it rendered', () => {
  const Counter = component('Counter', ({ state }) => state.count, {
    state: { count: 0 },
    onInitialize() {
      this.update((state) => void state.count++);
      this.setClassName('ready');
    },
  });
  expect(renderToString(Counter)).toBe('<div class="ready">1</div>');
});

it('renders a boundary again when a descendant fails', () => {
  const layout = ['a', { view: Boundary, childViews: ['lost', { childViews: failing('Oops') }] }, 'z'];
  expect(renderToString(layout)).toBe('<div>a<div><b>Oops</b></div>z</div>');
});

describe('bad input', () => {
  it('throws an error that no boundary takes, having destroyed the views', () => {
    const onDestroy = vi.fn();
    expect(() => renderToString([{ view: define('Fine', { onDestroy }) }, failing('Oops')])).toThrow('Oops');
    expect(onDestroy).toHaveBeenCalledOnce();
  });

  it('refuses an Await without loading, even under a boundary', () => {
    const load = vi.fn();
    expect(() => renderToString({ view: Boundary, childViews: awaiting(load) })).toThrow(
      /^Await .*renderToStream/,
    );
    expect(load).not.toHaveBeenCalled();
  });

  it('says which hook to use instead of getNode()', () => {
    expect(() => renderToString(component('Chart', (view) => view.getNode()))).toThrow(/^Chart .*onSetup/);
  });

  it('refuses a view that has been rendered already', () => {
    const view = new Container();
    renderToString(view);
    expect(() => renderToString(view)).toThrow('used already');
  });

  it('stops a view that shows itself', () => {
    const Tree = component('Tree', () => ({ view: Tree }));
    expect(() => renderToString(Tree)).toThrow('deeper than 400');
  });

  it.each(['a b', 'a"', "a'", 'a>', '<a', 'a[0]', 'a=b', 'ONCLICK', 'innerHTML'])(
    'refuses the attribute %s',
    (name) => {
      expect(() => renderToString([{ [name]: 'x' }])).toThrow(name);
    },
  );

  it('refuses a value in a lit-html comment, which could end it', () => {
    expect(() => renderToString(html`<!-- ${'--><img>'} -->`)).toThrow('invalid location');
  });

  it('refuses scripts and javascript: URLs', () => {
    expect(() => renderToString([el('sCript')])).toThrow('sCript');
    expect(() => renderToString([el('a', { href: ' JavaScript:go()' })])).toThrow('javascript:');
  });

  it.each(FORGED_LIT_VALUES)('refuses a lit-html value made of JSON (%#)', (forged) => {
    expect(() => renderToString({ content: forged })).toThrow('content');
    expect(() => renderToString({ childViews: forged })).toThrow('_$lit');
  });

  it.each(FORGED_LIT_VALUES)('writes no markup for one inside a real template (%#)', (forged) => {
    expect(() => renderToString(html`<p>${forged}</p>`)).toThrow();
    expect(() => renderToString(html`<p>${[html`${forged}`]}</p>`)).toThrow();
  });
});
