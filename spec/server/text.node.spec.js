import { html } from 'lit-html';
import { unsafeHTML } from 'lit-html/directives/unsafe-html.js';
import { Container } from 'viewright';
import { renderToStream, renderToString } from 'viewright/server';
import { describe, expect, it } from 'vitest';
import { component, el } from '../support/dom.js';
import { awaiting, Boundary, failing, textOfStream } from './support.js';

describe.each([false, true])('a lit-html value, with hydratable %s,', (hydratable) => {
  it.each([
    ['title', html`${'Tea & <cake>'} at ${5}`, 'Tea &amp; &lt;cake> at 5'],
    ['title', unsafeHTML('</title>'), '&lt;/title>'],
    ['textarea', html`${'\n'}${html`${1}`}`, '\n\n1'],
    ['style', html`${'a > b { content: "&" }'}`, 'a > b { content: "&" }'],
    ['style', html`${'</style>'}`, '\\3C /style>'],
    ['style', unsafeHTML('@import "a?b&copy=1";'), '@import "a?b&copy=1";'],
    ['xmp', html`${"it's"}`, "it's"],
    ['iframe', html`<p>${'No frames'}</p>`, '<p>No frames</p>'],
  ])('is only text in %s (%#)', (tagName, content, expected) => {
    expect(renderToString([{ tagName, content }], { hydratable })).toContain(
      `<${tagName}>${expected}</${tagName}>`,
    );
  });
});

it('leaves no marker after a lit-html template that ends with a value', () => {
  expect(renderToString([html`a${1}`, unsafeHTML('<xmp>List<?></xmp>')])).toBe(
    '<div>a1<xmp>List<?></xmp></div>',
  );
});

describe('the value of a select', () => {
  const option = (...childViews) => ({ tagName: 'option', childViews });
  const Option = component('Option', ({ props }) => props.text, { statics: { tagName: 'option' } });
  const picked = (page) =>
    [...page.matchAll(/<option[^>]*>/g)].flatMap(([tag], index) => (/ selected\b/.test(tag) ? [index] : []));

  it.each([
    ['text whose white space collapses', 'a b', [option('ab'), option('\n a \t\r\n b ')], [1]],
    ['no text with other spaces', 'a', [option('\u00a0a'), option('a')], [1]],
    ['text in nested arrays', 'a 1', [option('a'), option(['a ', [' ', 1]])], [1]],
    ['text in a lit-html value', 'a & b', [option('a'), option(html` a ${'&'}  b`)], [1]],
    ['an option that is a view', 'a b', [option(), { view: Option, text: ['a ', [' b']] }], [1]],
    [
      'an option’s value, which is not collapsed',
      'a b',
      [el('option', { value: 'a  b' }), el('option', { VALUE: 'a b' })],
      [1],
    ],
    [
      'options that lit-html wrote',
      'a b',
      [html`<option>c<option> a ${' b'}</option><option value=${'a b'}>`],
      [1],
    ],
    ['only the first of two that are equal', 'a', [el('optgroup', {}, option('a')), option('a')], [0]],
    ['all that are in an array', ['a', 2], [option('a'), option('b'), option(2), option('a')], [0, 2, 3]],
    ['over an option’s own selected', 'a', [option('a'), { ...option('b'), selected: true }], [0]],
  ])('picks %s', (_, value, childViews, expected) => {
    for (const hydratable of [false, true])
      expect(picked(renderToString({ tagName: 'select', value, childViews }, { hydratable }))).toEqual(
        expected,
      );
  });

  it('picks among options that were added by hand', () => {
    const Select = component('Select', (view) => void view.setHost({ value: 'b' }), {
      statics: { tagName: 'select' },
    });
    const select = new Select().add(new Option({ text: 'a' })).add(new Option({ text: 'b' }));
    expect(picked(renderToString(select))).toEqual([1]);
  });

  it('picks again when a boundary takes back the option that it had picked', () => {
    const Group = component('Group', (view) => [option('a'), !view.state.message && view.slot()], {
      state: {},
      onError: Boundary.prototype.onError,
    });
    const group = { view: Group, tagName: 'optgroup', childViews: { ...failing('Oops'), tagName: 'option' } };
    expect(picked(renderToString(el('select', { value: 'a' }, group)))).toEqual([0]);
  });

  it('reaches options that arrive late, and none outside it', async () => {
    const late = (tagName) =>
      awaiting(async () => {}, { tagName, resolved: () => [option('a'), option('b')] });
    const layout = [
      el('select', { value: 'b' }, late('optgroup')),
      el('datalist', {}, option('b'), late('optgroup')),
      { view: Container, tagName: 'select', childViews: option('b') },
    ];
    expect(picked(await textOfStream(renderToStream(layout)))).toEqual([1]);
  });
});
