import { html } from 'lit-html';
import { unsafeHTML } from 'lit-html/directives/unsafe-html.js';
import { builder, View } from 'viewright';
import { describe, expect, it } from 'vitest';
import { el, find, markup, stage, textOf } from '../support/dom.js';

describe('text stays text', () => {
  const text = '"><img src=x><!-- &amp; </p>';

  it('in content, children and attributes', () => {
    const view = stage(el('p', { content: text, title: text, className: text }, text));
    expect(find(view, 'img')).toBeNull();
    expect(textOf(view)).toBe(text + text);
    expect(find(view, 'p').title).toBe(text);
  });

  it('in setContent', () => {
    const view = stage(el('p', { ref: 'note' }));
    view.refs.note.setContent(text);
    expect(textOf(view)).toBe(text);
  });

  const throughJson = (value) => JSON.parse(JSON.stringify(value));
  it.each([
    ['a node', { tagName: 'img' }],
    ['an array of nodes', [{ tagName: 'img' }]],
    ['a copy of a template', throughJson(html`<img>`)],
    ['a copy of unsafeHTML', throughJson(unsafeHTML('<img>'))],
  ])('when JSON puts %s in content', (_, content) => {
    const view = stage(null);
    try {
      view.show(el('p', { content }));
    } catch (error) {
      expect(error.message).toMatch(/^Stage/);
    }
    expect(find(view, 'img')).toBeNull();
  });
});

describe('refused in a layout', () => {
  const urls = ['javascript:go()', ' JaVaScRiPt:go()', 'java\tscr\nipt:go()', '\u0001javascript:go()'];
  it.each([
    el('script'),
    el('SCRIPT'),
    el('svg', {}, el('script')),
    { view: View, tagName: 'script' },
    el('p', { innerHTML: '<b>' }),
    el('p', { outerHTML: '<b>' }),
    el('p', { props: { innerHTML: '<b>' } }),
    el('p', { props: { outerHTML: '<b>' } }),
    el('iframe', { srcdoc: '<b>' }),
    el('iframe', { SrcDoc: '<b>' }),
    el('iframe', { props: { srcdoc: '<b>' } }),
    ...urls.map((href) => el('a', { href })),
    el('a', { HREF: urls[0] }),
    el('a', { href: [urls[0]] }),
    el('a', { href: new URL(urls[0]) }),
    el('a', { props: { href: urls[0] } }),
    el('iframe', { src: urls[0] }),
    el('form', { action: urls[0] }),
    el('button', { formaction: urls[0] }),
    el('button', { props: { formAction: urls[0] } }),
    el('object', { data: urls[0] }),
    el('svg', {}, el('a', { 'xlink:href': urls[0] })),
    el('p', { onclick: 'go()' }),
    el('p', { ONCLICK: 'go()' }),
    el('p', { OnClick: 'go()' }),
    el('p', { oNclick: 'go()' }),
    ...['constructor', 'toString', 'hasOwnProperty', '__proto__', '__defineGetter__'].map((onclick) =>
      el('p', { onclick }),
    ),
    el('p', { onclick: ['valueOf', 1] }),
    el('p', { style: { color: 'red; position: fixed' } }),
    ...[
      'url(a"b);position:fixed;--x:")',
      "URL( a'b);top:0;--x:')",
      '#url(/*)',
      'calc(1px',
      '[a',
      '(]',
      '({)',
      'a/*',
    ].map((color) => el('p', { style: { color } })),
    el('base', { href: '//example.com/' }),
    el('base', { props: { href: '//example.com/' } }),
    el('head', {}, el('base', { HREF: '//example.com/' })),
    { view: View, tagName: 'base' },
    { view: View, childViews: el('base', { href: '//example.com/' }) },
    el('p', { '.innerHTML': '<b>' }),
    el('p', { '@click': 'a' }),
    el('p', { '?hidden': true }),
  ])('%j', (layout) => {
    const view = stage('before');
    expect(() => view.show(layout)).toThrow(/^Stage/);
    expect(markup(view)).toBe('before');
  });

  it('a javascript: URL that arrives in an update', () => {
    const view = stage(el('a', { href: '/safe' }));
    expect(() => view.show(el('a', { href: urls[0] }))).toThrow(/"href"/);
    expect(find(view, 'a').getAttribute('href')).toBe('/safe');
  });

  it('the same things through setHost', () => {
    const view = stage(null);
    for (const host of [{ href: urls[0] }, { ONCLICK: 'go()' }, { props: { innerHTML: '<b>' } }])
      expect(() => view.setHost(host)).toThrow(/^Stage/);
    expect(view.getNode().getAttributeNames()).toEqual([]);
  });
});

describe('allowed in a layout', () => {
  it.each([
    ['href', '/javascript:notes'],
    ['href', 'mailto:a@example.com'],
    ['title', 'javascript: the good parts'],
  ])('%s: %s', (name, value) => {
    expect(find(stage(el('a', { [name]: value })), 'a').getAttribute(name)).toBe(value);
  });

  it('a base with no href, or one that is directly in the head', () => {
    const base = el('base', { href: '/app/' });
    expect(markup(stage(el('base', { target: '_top' })))).toBe('<base target="_top">');
    expect(markup(builder.build(el('html', {}, el('head', {}, [base]))))).toBe(
      '<head><base href="/app/"></head>',
    );
    const root = builder.build(base);
    expect(() => root.placeIn(document.body)).toThrow(/"base"/);
    root.placeIn(document.head).destroy();
  });

  it.each(['url(a[1].png)', 'url( "a)b" )', 'calc((1px + 2px) /* gap */ * 2)', '[full-start] 1fr', '"\\""'])(
    'the style value %s',
    (value) => {
      expect(() => stage(el('p', { style: { '--x': value } }))).not.toThrow();
    },
  );

  it('a semicolon inside a quoted or bracketed style value', () => {
    const view = stage(
      el('p', { style: { '--image': 'url(data:image/png;base64,AAAA)', '--label': '"a;b"' } }),
    );
    expect(find(view, 'p').style.getPropertyValue('--image')).toContain(';base64');
    expect(find(view, 'p').style.getPropertyValue('--label')).toBe('"a;b"');
  });

  it("a listener named toString when it is the owner's own", () => {
    expect(markup(stage(el('p', { onclick: 'toString' }), { toString: () => 'mine' }))).toBe('<p></p>');
  });
});
