/** parse5 is the oracle. It reads a `select` as older browsers do, which drop most tags there. */
import fc from 'fast-check';
import { parse } from 'parse5';
import { Container } from 'viewright';
import { renderToStream, renderToString } from 'viewright/server';
import { describe, expect, it } from 'vitest';
import { component, el } from '../support/dom.js';
import { htmlOf, layouts, PLACES, runs, seed, strangers } from './hostile.js';
import { awaiting, Boundary, textOfStream } from './support.js';

const elementsIn = (parent) =>
  (parent.content ?? parent).childNodes
    .filter((node) => node.tagName)
    .flatMap((node) => [node, ...elementsIn(node)]);

const described = ({ tagName, attrs }) => ({ tag: tagName, names: attrs.map(({ name }) => name) });

/** Returns whether the server accepted it. */
function check(layout) {
  const alone = htmlOf(layout);
  if (alone === undefined) return false;
  for (const [before, pageTags] of PLACES) {
    for (const page of new Set([before + alone, htmlOf(layout, { shell: [before, ''] }) ?? ''])) {
      for (const scriptingEnabled of page.includes('<noscript') ? [true, false] : [true]) {
        const found = strangers(
          layout,
          elementsIn(parse(page, { scriptingEnabled })).map(described),
          pageTags,
        );
        if (found.length) expect(found, page).toEqual([]);
      }
    }
  }
  return true;
}

it('writes no element or attribute that a random layout lacks, wherever it is put', () => {
  let accepted = 0;
  const numRuns = runs(500);
  fc.assert(
    fc.property(layouts, (layout) => {
      if (check(layout)) accepted++;
    }),
    { seed, numRuns },
  );
  expect(accepted).toBeGreaterThan(numRuns / 4);
});

const style = (...childViews) => ({ tagName: 'style', childViews });
const IMAGE = style('<img injected>');
const within = (tags, ...inner) =>
  tags
    .split(' ')
    .reduceRight((childViews, tagName) => [{ tagName, encoding: 'text/html', childViews }], inner)[0];

it.each([
  ['a frameset', within('frameset', style('<frameset injected>'))],
  ['a frameset in what is taken for SVG', within('g frameset desc', style('<frameset injected>'))],
  ['a select in what is taken for SVG', within('g select desc', style('<input injected>'))],
  ['a select in annotation-xml', within('div math annotation-xml select mi', style('<input injected>'))],
  [
    'a stray end tag from annotation-xml',
    within('div math param mi', within('math annotation-xml param'), IMAGE),
  ],
  ['a stray end tag from noscript', within('div math x mi', within('noscript svg x noscript'), IMAGE)],
  ['a form in the page’s form', within('div math form mi', within('form'), IMAGE)],
  ['a root that is put in an svg', within('a font', IMAGE)],
  ['an svg that is put in a math', within('svg desc', IMAGE)],
  ['a tag in pieces', within('section', style('<', ['img injected>'], '<', '/style', '><img>'))],
])('gives no way in through %s', (_, layout) => void check(layout));

describe('the text of a style', () => {
  const CSS = '@property --a { syntax: "<length>" } @media (400px<width) { a > b { top: 0 } }';
  const STYLE = `<style>${CSS}</style>`;

  it('is written as it is where the parser is sure to be in HTML', () => {
    expect(renderToString(el('div', {}, style(CSS)))).toBe(`<div>${STYLE}</div>`);
    expect(renderToString(style(CSS), { shell: ['<!doctype html>', ''] })).toBe(`<!doctype html>${STYLE}`);
  });

  it.each(PLACES)('parses to the same text after %s', (before) => {
    const parsed = elementsIn(parse(before + renderToString(style(CSS)))).find(
      ({ tagName }) => tagName === 'style',
    );
    expect(parsed.childNodes.map(({ value }) => value)).toEqual([CSS]);
  });

  it('is joined before it is escaped', () => {
    expect(renderToString(style('@media (width <', ' 9px) {}'))).toBe(
      '<style>@media (width < 9px) {}</style>',
    );
  });

  it('stays text when a boundary’s news lands in it', async () => {
    const Echo = component('Echo', (view) => [view.slot(), view.state.message], {
      state: {},
      onError: Boundary.prototype.onError,
    });
    const late = awaiting(() => Promise.reject(new Error('</style><img>')), { tagName: 'style' });
    const html = await textOfStream(renderToStream({ view: Echo, tagName: 'a', childViews: late }));
    expect(elementsIn(parse(`<svg>${html}`)).map(({ tagName }) => tagName)).toEqual(
      'html head body svg a style'.split(' '),
    );
  });
});

it('still writes a part of an SVG', () => {
  expect(
    renderToString(el('g', {}, el('title', {}, 'a<b'), el('image', { href: 'a.png' }), style('a<b'))),
  ).toBe('<g><title>a&lt;b</title><image href="a.png"></image><style>a&lt;b</style></g>');
});

it('refuses the attribute that would give a hydrated view its state', () => {
  expect(() => renderToString({ view: Container, 'data-VW-state': '[1]' })).toThrow('data-vw-state');
});

describe('a base with an href', () => {
  const base = { tagName: 'base', href: '/app/' };
  const Base = component('Base', (view) => void view.setHost({ href: '/app/' }), {
    statics: { tagName: 'base' },
  });
  const Slotted = component('Slotted', (view) => view.slot());

  it.each([
    ['as the root', base],
    ['in a div', [{ tagName: 'BASE', HREF: '/app/' }]],
    ['as a property', [{ tagName: 'base', props: { href: '/app/' } }]],
    ['as a view', [{ view: Base }]],
    ['in a slot', { view: Slotted, childViews: base }],
    ['in a noscript in head', el('head', {}, el('noscript', {}, base))],
    ['in what is taken for SVG', el('g', {}, base)],
  ])('is refused %s', (_, layout) => expect(() => renderToString(layout)).toThrow('only in <head>'));

  it('is refused in a head that follows the start of the body', () => {
    expect(() => renderToString(el('head', {}, base), { shell: ['<body>', ''] })).toThrow('only in <head>');
  });

  it.each([base, { view: Base }])('is written directly in head (%#)', (child) => {
    expect(renderToString(el('head', {}, child))).toBe('<head><base href="/app/"></head>');
  });

  it('is the only kind that is refused', () => {
    expect(renderToString([{ tagName: 'base', target: '_top' }])).toBe('<div><base target="_top"></div>');
  });
});
