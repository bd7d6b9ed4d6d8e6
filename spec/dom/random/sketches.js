/**
 * A sketch is plain data that stands for a layout. A history is a first sketch and rounds of small
 * edits, so that each layout is a close relative of the one before, as it is in an app.
 *
 *   { kind: 'nothing', value }   { kind: 'text', text }   { kind: 'lit', text }   { kind: 'array', items }
 *   { kind: 'slot', name }       the enclosing view's slot; among a view's children, it is forwarded
 *   { kind: 'element', tag, key, slot, extras, children }
 *   { kind: 'view', view, tag, key, slot, extras, children, inner }      `inner` is what the view renders
 */
import fc from 'fast-check';

const text = fc.constantFrom('a', 'b', '', '<i>');
const tag = fc.constantFrom('div', 'div', 'p', 'a', 'table', 'svg', 'foreignObject');
const key = fc.constantFrom(undefined, undefined, undefined, 0, 1, 'x');
const slot = fc.constantFrom(undefined, undefined, undefined, 'side');
const view = fc.constantFrom('First', 'Second', 'Passive');
const nothing = fc.record({
  kind: fc.constant('nothing'),
  value: fc.constantFrom(null, undefined, false, true),
});

const EXTRAS = {
  id: fc.constantFrom('one', 'two', null),
  'data-n': fc.constantFrom(0, 1, false, undefined),
  className: fc.constantFrom('a', ['a', 'b'], { b: true }, { b: false }, undefined),
  style: fc.constantFrom('top: 1px', { color: 'red' }, { color: 'blue', top: '2px' }, {}, undefined),
  content: fc.constantFrom('c', 0, null),
  onclick: fc.constantFrom(1, 2, null),
};
const extras = fc.oneof(fc.constant({}), fc.record(EXTRAS, { requiredKeys: [] }));

function arrayOf(items) {
  const isFirstWithKey = (item, index) =>
    item.key === undefined || items.findIndex(({ key }) => key === item.key) === index;
  return { kind: 'array', items: items.filter(isFirstWithKey) };
}

const kind = (name, fields) => fc.record({ kind: fc.constant(name), ...fields });
const slotUse = kind('slot', { name: fc.constantFrom(undefined, undefined, 'side') });
const leaf = fc.oneof(
  nothing,
  kind('text', { text }),
  kind('lit', { text }),
  slotUse,
  kind('element', { tag, key, slot, extras, children: nothing }),
);

/** Lengths on both sides of 12, where short and long arrays may be rendered in different ways. */
const longList = fc
  .tuple(fc.integer({ min: 10, max: 14 }), fc.boolean(), leaf)
  .map(([length, keyed, children]) =>
    arrayOf(
      Array.from({ length }, (_, index) => ({
        kind: 'element',
        tag: 'p',
        key: keyed ? index : undefined,
        extras: {},
        children,
      })),
    ),
  );

function sketch(depth) {
  if (depth === 0) return leaf;
  const part = sketch(depth - 1);
  const array = fc.array(part, { maxLength: 4 }).map(arrayOf);
  const children = fc.oneof(part, array);
  const slotted = fc.tuple(part, slotUse, slotUse).map(arrayOf);
  const forwarding = kind('view', {
    view,
    tag,
    key,
    extras,
    children: slotted,
    inner: fc.tuple(slotUse, leaf).map(arrayOf),
  });
  return fc.oneof(
    { weight: 3, arbitrary: leaf },
    { weight: 2, arbitrary: array },
    { weight: 1, arbitrary: longList },
    { weight: 5, arbitrary: kind('element', { tag, key, slot, extras, children }) },
    {
      weight: 3,
      arbitrary: kind('view', {
        view,
        tag,
        key,
        slot,
        extras,
        children,
        inner: fc.oneof(part, slotted, forwarding),
      }),
    },
  );
}

const isAny = () => true;
const isNode = (target) => 'tag' in target;
const isArray = (target) => target.kind === 'array';
const index = fc.nat(15);
const small = sketch(1);
const set = (field) => (target, value) => ({ ...target, [field]: value });

/** Each edit: which sketches it suits, its random argument, and the sketch it makes of one. */
const EDITS = {
  replace: [isAny, small, (_, other) => other],
  toggle: [isAny, nothing, (target, hole) => target.hidden ?? { ...hole, hidden: target }],
  restore: [(target) => target.hidden, fc.constant(null), (target) => target.hidden],
  wrap: [isAny, small, (target, sibling) => arrayOf([target, sibling])],
  retext: [(target) => 'text' in target, text, set('text')],
  retag: [isNode, tag, set('tag')],
  rekey: [isNode, key, set('key')],
  reslot: [isNode, slot, set('slot')],
  reclass: [(target) => target.view, view, set('view')],
  redress: [isNode, extras, set('extras')],
  amend: [isNode, extras, (target, more) => ({ ...target, extras: { ...target.extras, ...more } })],
  insert: [isArray, fc.tuple(index, small), ({ items }, [at, item]) => arrayOf(items.toSpliced(at, 0, item))],
  extend: [
    isArray,
    fc.integer({ min: 1, max: 3 }),
    ({ items }, count) =>
      arrayOf([
        ...items,
        ...items
          .slice(-count)
          .map((item) => (item.key === undefined ? item : { ...item, key: `${item.key}+` })),
      ]),
  ],
  remove: [isArray, index, ({ items }, at) => arrayOf(items.toSpliced(at % items.length, 1))],
  truncate: [isArray, fc.integer({ min: 1, max: 3 }), ({ items }, count) => arrayOf(items.slice(0, -count))],
  rotate: [isArray, index, ({ items }, by) => arrayOf(items.map((_, at) => items[(at + by) % items.length]))],
  reverse: [isArray, fc.constant(null), ({ items }) => arrayOf(items.toReversed())],
};

const edit = fc.oneof(
  ...Object.entries(EDITS).map(([name, [, argument]]) =>
    fc.record({ name: fc.constant(name), at: fc.nat(999), argument }),
  ),
);

/** Every sketch in the tree, with a function that rebuilds the tree around a replacement for it. */
function* placesIn(target, rebuild) {
  yield { target, rebuild };
  for (const [at, item] of target.items?.entries() ?? []) {
    yield* placesIn(item, (other) => rebuild(arrayOf(target.items.with(at, other))));
  }
  for (const field of ['children', 'inner']) {
    if (target[field]) yield* placesIn(target[field], (other) => rebuild({ ...target, [field]: other }));
  }
}

function applyEdit(root, { name, at, argument }) {
  const [suits, , change] = EDITS[name];
  const places = [...placesIn(root, (other) => other)].filter(({ target }) => suits(target));
  if (places.length === 0) return root;
  const { target, rebuild } = places[at % places.length];
  return rebuild(change(target, argument));
}

export const histories = fc.record({
  first: fc.array(sketch(3), { minLength: 1, maxLength: 3 }).map(arrayOf),
  rounds: fc.array(fc.array(edit, { minLength: 1, maxLength: 4 }), {
    minLength: 1,
    maxLength: 10,
    size: 'max',
  }),
});

export function sketchesOf({ first, rounds }) {
  const sketches = [first];
  for (const edits of rounds) sketches.push(edits.reduce(applyEdit, sketches.at(-1)));
  return sketches;
}
