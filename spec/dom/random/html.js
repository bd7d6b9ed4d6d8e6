/** Random layouts of real elements, which HTML can express. Each comes in two versions, for an update. */
import fc from 'fast-check';

const of = fc.constantFrom;
const maybe = (...values) => of(undefined, ...values);
const flag = maybe(true, false);
const both = (arbitrary) => fc.tuple(arbitrary, arbitrary);

const DECLARATIONS = {
  '--gap': ['3px', '9px'],
  padding: ['var(--gap)', '1px 2px', 'var(--gap) 4px'],
  paddingTop: [0, '7px'],
  'padding-inline-start': ['5px'],
  font: ['italic 12px/30px serif', '20px monospace'],
  lineHeight: [2, '11px'],
  fontWeight: [700],
  inset: ['1px'],
  top: ['2px'],
  border: ['1px solid red', 'var(--gap) dotted'],
  borderTopColor: ['blue'],
  borderColor: ['green'],
  gap: ['2px'],
  rowGap: ['6px'],
  wordWrap: ['break-word'],
  overflowWrap: ['anywhere'],
  placeItems: ['center'],
  alignItems: ['end'],
  color: ['red', 'blue !important', 'no-such-colour'],
};

/** What the declarations above come down to. */
export const COMPUTED =
  `padding-top padding-left padding-right font-size font-style font-weight line-height top left
  border-top-color border-top-width border-left-color row-gap column-gap overflow-wrap align-items color`.split(
    /\s+/,
  );

const style = fc
  .shuffledSubarray(Object.keys(DECLARATIONS), { maxLength: 6 })
  .chain((names) => fc.tuple(...names.map((name) => fc.tuple(fc.constant(name), of(...DECLARATIONS[name])))))
  .map(Object.fromEntries);

const GLOBAL = {
  style,
  className: maybe('a', ['a', 'b'], { b: true }),
  title: maybe('', '"<&'),
  hidden: flag,
  translate: flag,
  draggable: flag,
  spellcheck: flag,
  'aria-busy': flag,
};

const text = of('', 'a', ' b  c ', '<&');

/** `keys` come in any order, and keep it. Each version has values of its own, but for those in `fixed`. */
function element(tagName, keys = {}, children = undefined, fixed = {}) {
  const all = { ...GLOBAL, ...keys };
  const names = [...Object.keys(all), ...Object.keys(fixed)];
  const order = fc.shuffledSubarray(names, { minLength: names.length });
  return fc
    .tuple(order, both(fc.record(all)), fc.record(fixed), children ?? fc.constant(undefined))
    .map(([order, versions, same, pairs]) =>
      versions.map((values, version) => ({
        tagName,
        ...Object.fromEntries(
          order
            .map((name) => [name, { ...values, ...same }[name]])
            .filter(([, value]) => value !== undefined),
        ),
        ...(pairs && { childViews: pairs.map((pair) => pair[version]) }),
      })),
    );
}

const some = (child, minLength = 0) => fc.array(child, { minLength, maxLength: 3 });

const option = (value, keys, fixed) =>
  element('option', { content: text, ...keys }, undefined, { value: of(value), ...fixed });
const options = (keys, fixed) =>
  fc.tuple(
    option('a', keys, fixed),
    element('optgroup', {}, fc.tuple(option('b', keys, fixed))),
    option('c', keys, fixed),
  );

// A control with no value is the user's after its first render, so what decides its first state is fixed.
const controls = [
  element('input', { value: text, maxlength: maybe(5), autocomplete: flag }, undefined, {
    type: maybe('text', 'hidden', 'submit', 'email'),
  }),
  element('input', { checked: fc.boolean(), value: maybe('x', '') }, undefined, {
    type: of('checkbox', 'radio'),
  }),
  element('input', { value: of(5, 150, 333), min: maybe(10, 200), max: maybe(50, 400) }, undefined, {
    type: of('range', 'number'),
  }),
  element('input', {}, undefined, {
    type: of('range'),
    min: maybe(10, 200),
    max: maybe(20, 400),
    step: maybe(7),
  }),
  element('textarea', { value: of('', 'a', '\nb') }),
  element('select', { value: of('a', 'b', 'c'), size: maybe(3) }, options()),
  element('select', { value: fc.subarray(['a', 'b', 'c']) }, options(), { multiple: of(true) }),
  element('select', {}, options({ selected: fc.boolean() }), { multiple: of(true) }),
  element('select', {}, options({}, { disabled: flag }), { multiple: flag, size: maybe(1, 4) }),
  element('progress', { value: maybe(3, 30), max: maybe(10, 50) }),
];

const drawing = element(
  'svg',
  {
    viewBox: maybe('0 0 9 9'),
    'xml:lang': maybe('fr'),
    xmlns: maybe('http://www.w3.org/2000/svg'),
    'xmlns:xlink': maybe('http://www.w3.org/1999/xlink'),
  },
  some(
    fc.oneof(
      element('title', {}, some(element('span', { content: text }))),
      element('a', { 'xlink:href': maybe('#a', '#b') }, some(element('circle', { r: maybe(1, 2) }))),
      element('text', { content: text, 'xml:space': maybe('preserve') }),
      element('foreignObject', {}, some(element('b', { content: text }))),
    ),
  ),
);

const leaf = fc.oneof(
  ...controls,
  drawing,
  element('video', { muted: flag, loop: flag }),
  element('meta', { content: maybe('a', '') }),
  element('button', { disabled: flag, content: text }, undefined, { is: maybe('x-fancy') }),
  element('x-meter', { value: maybe('7', 8), slot: maybe('side') }),
  element('span', { content: text, 'xml:lang': maybe('fr') }),
);

const parent = (child) =>
  fc.oneof(element('div', {}, some(child, 1)), element('details', { open: flag }, some(child, 1)));

/** `[before, after]` */
export const versions = element('form', {}, some(fc.oneof(leaf, parent(leaf), parent(parent(leaf))), 1));
