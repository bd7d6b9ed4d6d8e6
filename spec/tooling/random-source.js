/**
 * Random source code for layouts. In it, `take(kind, id)` stands for a value that varies: it logs its turn, and
 * returns one of the values of that kind, as the render in hand decides.
 */
import fc from 'fast-check';
import { html, noChange, nothing } from 'lit-html';

class Prying extends Array {
  map(callback) {
    return [...this]
      .map(callback)
      .map((node) => (node?.constructor === Object ? { ...node, lang: 'en' } : node));
  }
}

const unspeakable = {
  toString() {
    throw new Error('No spelling');
  },
};

/** For each kind, its good values and its bad ones. */
export const VALUES = {
  text: [
    ['a', 'b', '', '<i>&"', 0, 7, null, undefined, false, true, nothing, ['x', 1]],
    [{}, () => {}, unspeakable, Symbol('s')],
  ],
  content: [['a', 'b', '', '</p>', 0, null, undefined, false, html`<u>${'lit'}</u>`, noChange], [{ a: 1 }]],
  url: [
    ['/a', '#b', undefined],
    ['javascript:alert(1)', ' JaVa\tScript:x', html`x`],
  ],
  className: [['a', 'a b', ['a', false, 'c'], { on: true, off: false }, null], [html`x`]],
  style: [
    ['color:red', { width: '1px' }, { color: null }, undefined],
    [{ color: 'red;top:0' }, html`x`],
  ],
  listener: [
    ['heard', ['heard', 1], ['heard', 2], undefined, false],
    ['missing', 7],
  ],
  ref: [[undefined, null, 'one', 'two', 'three'], [{}]],
  props: [[{ title: 'p' }, { title: 'q' }, undefined], [{ innerHTML: '<b>' }]],
  key: [[1, 2, 'k', undefined, null], [Number.NaN]],
  tag: [
    ['div', 'span', undefined],
    ['script', 7],
  ],
  flag: [[true, false, true, 0, null], [undefined]],
  slot: [['side', '', undefined], [{}]],
  spread: [[{ title: 's' }, { content: 'spread' }, undefined], [{ onclick: 'missing' }]],
  list: [
    [[], [1], [1, 2], [2, 1], [3, 1, 2], Prying.of(1, 2), Array.from({ length: 13 }, (_, index) => index)],
    [[1, 1], undefined],
  ],
  child: [
    [
      ...[undefined, null, false, 'text', 3, [], html`<u>lit</u>`, { tagName: 'span', content: 'plain' }],
      [{ tagName: 'span' }, { tagName: 'b', title: 'plain' }],
      [{ tagName: 'span', key: 1 }, 'text'],
    ],
    [() => {}, new Date(0), { tagName: 'script' }, { ref: 'one', childViews: { ref: 'one' } }],
  ],
};

const take = (kind) => fc.nat(99).map((id) => `take('${kind}', ${id})`);
const code = (parts, ...values) => fc.tuple(...values).map((texts) => String.raw(parts, ...texts));
const weighted = (...pairs) => fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const either = (kind, ...constants) => fc.oneof(take(kind), fc.constantFrom(...constants));
const sometimes = (arbitrary, freq) => weighted([freq, fc.constant('')], [1, arbitrary]);
const shuffled = (entries) =>
  entries
    .map((list) => list.flat().filter(Boolean))
    .chain((list) => fc.shuffledSubarray(list, { minLength: list.length }))
    .map((list) => `{ ${list.join(', ')} }`);

const attribute = weighted(
  [8, code`title: ${either('text', "'t'", '`t`', '-1', 'null', 'true', 'item')}`],
  [4, code`'data-x': ${either('text', '0', '"<&>"')}`],
  [4, code`hidden: ${either('flag', 'false')}`],
  [4, code`href: ${either('url', "'/c'")}`],
  [6, code`className: ${either('className', "'c'", "['c', { d: true }]", "{ e: take('flag', 1) }")}`],
  [6, code`style: ${either('style', "'top:0'", "{ top: '1px' }", "{ top: take('flag', 2) && '2px' }")}`],
  [8, code`onclick: ${either('listener', "'heard'", "['heard', item]", 'function () { this.heard(3); }')}`],
  [2, fc.constant("'onclick.stop'() { this.heard(4); }")],
  [4, code`ref: ${either('ref', "'own'")}`],
  [3, code`props: ${either('props', "{ title: 'r' }")}`],
  [2, code`flex: ${either('flag', '1')}`],
  [3, code`slot: ${either('slot', "'side'")}`],
  [
    2,
    fc.constantFrom(
      'item',
      "...take('spread', 3)",
      "['lang']: 'de'",
      "get dir() { return take('text', 4); }",
    ),
  ],
  [1, fc.constantFrom("src: 'javascript:x'", "onblur: 'missing'", "innerHTML: 'x'", "'a b': 1")],
);
const attributes = fc.uniqueArray(attribute, { maxLength: 3, selector: (text) => text.split(':')[0] });
const key = sometimes(code`key: ${either('key', 'item', 'item', "'same'")}`, 4);
const content = code`content: ${either('content', "'fixed'", '0', "''", 'null', 'item')}`;
const tag = weighted(
  [12, fc.constantFrom('', ...['div', 'span', 'b', 'x-box'].map((name) => `tagName: '${name}'`))],
  [1, code`tagName: ${take('tag')}`],
);

const leaf = weighted(
  [10, shuffled(fc.tuple(tag, key, attributes, sometimes(content, 1)))],
  [2, shuffled(fc.tuple(fc.constant("tagName: 'input'"), code`value: ${either('text', "'v'")}`, attributes))],
  [1, code`{ tagName: ${fc.constantFrom("'meta'", "'textarea'", "'br'")}, ${content} }`],
  [1, code`{ tagName: 'svg', childViews: ${take('flag')} && { tagName: 'a', href: ${take('url')} } }`],
  [
    1,
    code`{ tagName: 'select', value: ${take('key')},
      childViews: ${take('list')}.map((item) => ({ tagName: 'option', value: item })) }`,
  ],
);

const listOf = (item, maxLength) => fc.array(item, { maxLength }).map((items) => `[${items.join(', ')}]`);

function layouts(depth) {
  if (!depth) return { node: leaf, layout: weighted([3, leaf], [1, take('child')]) };
  const inner = layouts(depth - 1);
  const { layout: child } = inner;
  const children = code`childViews: ${weighted([2, child], [3, listOf(inner.node, 3)], [2, listOf(child, 3)])}`;
  const node = weighted(
    [2, leaf],
    [5, shuffled(fc.tuple(tag, key, attributes, sometimes(content, 5), children))],
    [1, shuffled(fc.tuple(fc.constant('view: Frame'), key, sometimes(content, 5), children))],
  );
  const layout = weighted(
    [6, node],
    [1, take('child')],
    [2, listOf(node, 3)],
    [2, code`(${take('flag')} ? ${child} : ${child})`],
    [2, code`(${take('flag')} && ${child})`],
    [1, code`(${take('child')} ${fc.constantFrom('??', '||')} ${child})`],
    [3, code`${take('list')}${fc.constantFrom('.map', '?.map', '.flatMap')}((item) => (${child}))`],
    [1, code`[${child}, ...${take('list')}.map(function (item) { if (item > 1) return ${child}; })]`],
  );
  return { node, layout };
}

/** The body of a `render` method. */
export const renders = code`const item = 0;
  ${sometimes(code`this.setHost(${shuffled(fc.tuple(attributes, sometimes(content, 20)))});`, 1)}
  this.setLayout(${layouts(3).layout});`;

/** What decides the values of one render. */
export const frames = fc.record({
  picks: fc.array(fc.nat(999), { minLength: 7, maxLength: 7 }),
  badId: weighted([2, fc.constant(-1)], [1, fc.nat(9)]),
});

export function valueIn({ picks, badId }, kind, id) {
  const values = VALUES[kind][+(id % 10 === badId)];
  return values[(picks[id % picks.length] + id) % values.length];
}
