import fc from 'fast-check';
import { html } from 'lit-html';
import { Container } from 'viewright';
import { expect, it } from 'vitest';
import { dispatch, findAll, mount, reported, textOf } from '../support/dom.js';
import { predict } from './random/model.js';
import { histories, sketchesOf } from './random/sketches.js';

// For a longer search: SEED=7 RUNS=5000 npx vitest run random-layouts --testTimeout 0
const seed = Number(process.env.SEED ?? 1);
const numRuns = Number(process.env.RUNS ?? 150);

const made = [];
const clicks = [];

class Passive extends Container {
  setups = 0;
  destroys = 0;
  onInitialize() {
    made.push(this);
  }
  onSetup() {
    this.setups++;
  }
  onDestroy() {
    this.destroys++;
  }
}

class First extends Passive {
  render() {
    this.setLayout(layoutOf(this.props.inner, this));
  }
  clicked(value) {
    clicks.push(value);
  }
}

const VIEWS = { Passive, First, Second: class Second extends First {} };

function layoutOf(sketch, owner) {
  if (sketch.kind === 'nothing') return sketch.value;
  if (sketch.kind === 'text') return sketch.text;
  if (sketch.kind === 'lit') return html`<em>${sketch.text}</em>`;
  if (sketch.kind === 'slot') return owner.slot(sketch.name);
  if (sketch.kind === 'array') return sketch.items.map((item) => layoutOf(item, owner));

  const node = { tagName: sketch.tag, ...sketch.extras };
  if (node.onclick) node.onclick = ['clicked', node.onclick];
  if (sketch.view) Object.assign(node, { view: VIEWS[sketch.view], inner: sketch.inner });
  const optional = { key: sketch.key, slot: sketch.slot, childViews: layoutOf(sketch.children, owner) };
  for (const [name, value] of Object.entries(optional)) if (value !== undefined) node[name] = value;
  return node;
}

/** The tree as text, without marker comments, and indifferent to the order of attributes. */
function outline(node) {
  if (node.nodeType !== Node.ELEMENT_NODE) return node.nodeType === Node.TEXT_NODE ? node.data : '';
  const attributes = [...node.attributes].map(({ name, value }) => `${name}="${value}"`).sort();
  return `<${[node.localName, ...attributes].join(' ')}>${[...node.childNodes].map(outline).join('')}</>\n`;
}

function expectPredictedContent(root, { elements, text }) {
  const nodes = findAll(root, '*');
  const actual = nodes.map((node) => `${node.localName.toLowerCase()} ${node instanceof SVGElement}`);
  expect(actual).toEqual(elements.map(({ tag, svg }) => `${tag.toLowerCase()} ${svg}`));
  expect(textOf(root)).toBe(text);

  const heard = nodes.map((node) => {
    dispatch(node, 'click', { bubbles: false });
    return clicks.splice(0).join();
  });
  expect(heard).toEqual(elements.map(({ click }) => String(click ?? '')));
}

function expectElementsKept(before, after) {
  const byAddress = new Map(before.map((element) => [element.address, element]));
  const byNode = new Map(before.map((element) => [element.node, element]));
  const lost = after.filter(
    ({ address, node }) => byAddress.has(address) && byAddress.get(address).node !== node,
  );
  const misused = after.filter(
    ({ identity, node }) => byNode.has(node) && byNode.get(node).identity !== identity,
  );
  expect(
    lost.map(({ address }) => address),
    'elements that should have been kept',
  ).toEqual([]);
  expect(
    misused.map(({ address }) => address),
    'elements reused for another tag, view or key',
  ).toEqual([]);
}

function expectOnlyShownViewsAlive(root, elements) {
  const shown = new Set([root.getNode(), ...elements.filter(({ view }) => view).map(({ node }) => node)]);
  const alive = made.filter(({ destroys }) => destroys === 0);
  expect(alive.map((view) => shown.has(view.getNode()))).toEqual([...shown].map(() => true));
  expect(made.filter(({ setups, destroys }) => setups !== 1 || destroys > 1)).toHaveLength(0);
}

function expectSameAsFreshBuild(root, inner) {
  const count = made.length;
  const fresh = mount({ view: First, inner });
  const expected = outline(fresh.getNode());
  fresh.destroy();
  made.length = count;
  expect(outline(root.getNode())).toBe(expected);
}

function play(history) {
  made.length = 0;
  reported();
  const root = mount({ view: First, inner: { kind: 'nothing' } });
  let before = [];
  for (const inner of sketchesOf(history)) {
    root.setProps({ inner });
    root.refresh();
    expect(reported()).toEqual([]);

    const prediction = predict(inner);
    expectPredictedContent(root, prediction);
    const nodes = findAll(root, '*');
    const after = prediction.elements.map((element, index) => ({ ...element, node: nodes[index] }));
    expectElementsKept(before, after);
    expectOnlyShownViewsAlive(root, after);
    expectSameAsFreshBuild(root, inner);
    before = after;
  }
  root.destroy();
  expect(made.filter(({ destroys }) => destroys !== 1)).toHaveLength(0);
}

it('matches a fresh build, keeps elements and destroys dropped views once, through any edits', () => {
  fc.assert(fc.property(histories, play), { seed, numRuns });
});
