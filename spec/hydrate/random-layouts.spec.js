import fc from 'fast-check';
import { html } from 'lit-html';
import { Container } from 'viewright';
import { hydrate } from 'viewright/hydrate';
import { renderToString } from 'viewright/server';
import { expect, it } from 'vitest';
import { histories, sketchesOf } from '../dom/random/sketches.js';
import {
  captureWarnings,
  dispatch,
  el,
  expectSame,
  findAll,
  mount,
  reported,
  scratch,
} from '../support/dom.js';

// For a longer search: SEED=7 RUNS=5000 npx vitest run hydrate/random-layouts --testTimeout 0
const seed = Number(process.env.SEED ?? 1);
const numRuns = Number(process.env.RUNS ?? 60);

const awkwardText = fc
  .array(fc.constantFrom(...`a \n\t\r<>&"'é😀\u00a0`, '&amp;', '</p>', '<!--', '-->', '</TextArea>', ']]>'), {
    maxLength: 4,
  })
  .map((parts) => parts.join(''));

/** Controls and preformatted text, which stand in for some of the childless elements of a sketch. */
const LEAVES = [
  (text) => el('input', { value: text.replace(/[\r\n]/g, ''), title: text }),
  (text) => el('input', { type: 'checkbox', checked: text.length > 1 }),
  (text) => el('textarea', { value: text }),
  (text) => el('select', { value: text }, el('option', { value: '?' }), el('option', { value: text }, text)),
  (text) => el('pre', {}, '', text, text),
  (text) => el('svg', { viewBox: '0 0 1 1' }, el('text', { content: text })),
];

const heard = [];

class Passive extends Container {}
class First extends Container {
  render() {
    this.setLayout(layoutOf(this.props.inner, this, this.props.place));
  }
  clicked(value) {
    heard.push(value);
  }
}
const VIEWS = { Passive, First, Second: class Second extends First {} };

/** Sketches nest tags in any way. These are tags that HTML can nest, in SVG or out of it. */
function tagAt(tag, isInSvg) {
  if (isInSvg) return tag === 'div' || tag === 'foreignObject' ? 'foreignObject' : 'g';
  return { p: 'section', a: 'span', table: 'b', foreignObject: 'x-box' }[tag] ?? tag;
}

function layoutOf(sketch, owner, place) {
  const { texts, leaf, isInSvg } = place;
  const textOf = (text) => text && texts[text.charCodeAt(0) % texts.length];
  if (sketch.kind === 'nothing') return sketch.value;
  if (sketch.kind === 'text') return textOf(sketch.text);
  if (sketch.kind === 'array') return sketch.items.map((item) => layoutOf(item, owner, place));
  // Slots and lit-html values hold HTML. lit-html's server does not escape a carriage return.
  if (sketch.kind === 'slot') return !isInSvg && owner.slot(sketch.name);
  if (sketch.kind === 'lit') return !isInSvg && html`<em>${textOf(sketch.text).replaceAll('\r', '')}</em>`;

  const { key, slot, view, inner, children, extras } = sketch;
  if (!view && !isInSvg && sketch.tag === 'table' && children.kind === 'nothing') {
    return { ...LEAVES[leaf](textOf(extras.id ?? 'a')), key, slot };
  }
  const tagName = tagAt(sketch.tag, isInSvg);
  const inside = { ...place, isInSvg: tagName === 'svg' || tagName === 'g' };
  return {
    tagName,
    key,
    slot,
    ...extras,
    ...(extras.id && { 'data-text': textOf(extras.id) }),
    ...(extras.content && { content: textOf(extras.content) }),
    ...(extras.onclick && { onclick: ['clicked', extras.onclick] }),
    ...(view && { view: VIEWS[view], inner, place: inside }),
    childViews: layoutOf(children, owner, view && view !== 'Passive' ? { ...place, isInSvg: false } : inside),
  };
}

/** The tree as a user meets it: a control's live state counts, and not the markup for its default. */
function outline(node) {
  if (!(node instanceof Element)) return node instanceof Text ? node.data : '';
  const isDefault = (name) =>
    /^(checked|selected|data-vw)$/.test(name) || (name === 'value' && node.localName === 'input');
  const attributes = [...node.attributes]
    .filter(({ name }) => !isDefault(name))
    .map(({ name, value }) => `${name}=${JSON.stringify(name === 'style' ? node.style.cssText : value)}`);
  const state = JSON.stringify([node instanceof SVGElement, node.value, node.checked]);
  const children = node.localName === 'textarea' ? [] : [...node.childNodes];
  return `<${node.localName} ${attributes.sort()} ${state}>${children.map(outline).join('')}</>\n`;
}

function clicksIn(view) {
  return findAll(view, '*').map((node) => {
    if (node.localName !== 'input') dispatch(node, 'click', { bubbles: false });
    return heard.splice(0).join();
  });
}

function expectSameAsBuilt(layout, element, hydrated) {
  const built = mount(layout);
  expect(outline(element)).toBe(outline(built.getNode()));
  if (hydrated) expect(clicksIn(hydrated)).toEqual(clicksIn(built));
  built.destroy();
}

it('parses to the browser’s render, keeps every element, and updates rightly afterwards', () => {
  const warnings = captureWarnings();
  const places = fc.record({
    texts: fc.array(awkwardText, { minLength: 5, maxLength: 5 }),
    leaf: fc.nat(LEAVES.length - 1),
  });

  function play(history, place) {
    warnings.length = 0;
    const [first, ...later] = sketchesOf(history)
      .slice(0, 3)
      .map((inner) => ({ view: First, inner, place }));
    const container = scratch();
    container.innerHTML = renderToString(first, { hydratable: true });
    expectSameAsBuilt(first, container.firstChild);

    const elements = findAll(container, '*');
    const root = hydrate(first, container);
    expectSame(findAll(container, '*'), elements);
    expectSameAsBuilt(first, root.getNode(), root);
    for (const layout of later) {
      root.setProps({ inner: layout.inner });
      root.refresh();
      expectSameAsBuilt(layout, root.getNode(), root);
    }
    root.destroy();
    expect([...warnings, ...reported()]).toEqual([]);
  }
  fc.assert(fc.property(histories, places, play), { seed, numRuns, endOnFailure: true });
});
