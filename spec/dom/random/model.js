/**
 * What a sketch should put in the document, worked out without the library.
 *
 * Each element gets an address: the chain of keys (or positions, where there is no key), tags and view
 * classes that leads to it. The rule under test is that an address present in two layouts in a row
 * has the same element in both.
 */
const itemsOf = (sketch) => (sketch.kind === 'array' ? sketch.items : [sketch]);
const stepTo = (sketch, index) => (sketch.key === undefined ? index : `key(${JSON.stringify(sketch.key)})`);

/** The children that fill one slot, each left at the position where its owner wrote it. */
function filling(sketch, name) {
  if (sketch.kind === 'array') return { ...sketch, items: sketch.items.map((item) => filling(item, name)) };
  return sketch.slot === name ? sketch : { kind: 'nothing' };
}

export function predict(root) {
  const elements = [];
  let text = '';

  // `given` holds the children of the view being rendered, and what was given to the view that wrote them.
  function visitAll(sketch, place) {
    itemsOf(sketch).forEach((item, index) => {
      visit(item, { ...place, address: `${place.address}/${stepTo(item, index)}` });
    });
  }

  function visit(sketch, place) {
    if (sketch.kind === 'array') visitAll(sketch, place);
    else if (sketch.kind === 'slot') visitSlot(sketch.name, place);
    else if (sketch.tag) visitNode(sketch, place);
    else text += sketch.text ?? '';
    if (sketch.kind === 'lit')
      elements.push({ address: `${place.address}:lit`, identity: 'lit', tag: 'em', svg: false });
  }

  function visitSlot(name, { address, svg, given }) {
    if (!given) return;
    if (name === undefined) text += given.content;
    visitAll(filling(given.children, name), { address: `${address}:slot(${name})`, svg, given: given.outer });
  }

  function visitNode(sketch, place) {
    const { tag, view, key, extras, children } = sketch;
    const identity = JSON.stringify({ tag, view, key });
    const address = `${place.address}:${view ?? ''}<${tag}>`;
    const svg = place.svg || tag === 'svg';
    elements.push({ address, identity, tag, view, svg, click: extras.onclick });

    const inside = { address, svg: svg && tag !== 'foreignObject', given: place.given };
    const given = { content: extras.content ?? '', children, outer: place.given };
    if (!view) text += given.content;
    if (!view) visitAll(children, inside);
    else if (view === 'Passive') visitSlot(undefined, { ...inside, given });
    else visitAll(sketch.inner, { ...inside, given });
  }

  visitAll(root, { address: '', svg: false });
  return { elements, text };
}
