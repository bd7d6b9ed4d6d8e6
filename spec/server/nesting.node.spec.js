/** parse5 is the oracle: whatever the server accepts has to parse to the layout's own tree. */
import fc from 'fast-check';
import { parseFragment } from 'parse5';
import { renderToString } from 'viewright/server';
import { expect, it } from 'vitest';

const words = (list) => list.trim().split(/\s+/);
const VOID = words('area base br col embed hr img input link meta source track wbr');
const TRICKY =
  words(`a button caption dd desc div foreignObject form h1 li math mi nobr noscript object optgroup
  option p rt ruby select span style svg table tbody td title tr ul`);
const TAGS = [
  ...VOID,
  ...TRICKY,
  ...words(`address annotation-xml applet article b basefont bgsound blockquote body center colgroup details
    dialog dl dt fieldset font frame frameset g h2 head html iframe image keygen label listing main marquee menu
    mglyph my-tag noembed noframes param plaintext pre rb rp rtc search summary template textArea textarea tfoot
    th thead xmp`),
];
const TEXT = '\n<i>&amp;';

/** Each tag inside the one before, and followed by a sibling, which shows whether its parent is still open. */
function chain([tagName, ...rest], text) {
  if (VOID.includes(tagName)) return { tagName };
  if (!rest.length) return { tagName, childViews: [text] };
  return { tagName, childViews: [chain(rest, text), ' '] };
}

const outline = (node) =>
  typeof node === 'string'
    ? node
    : `(${node.tagName.toLowerCase()}:${(node.childViews ?? []).map(outline).join('')})`;

const asLayout = (node) =>
  node.value ?? { tagName: node.nodeName, childViews: (node.content ?? node).childNodes.map(asLayout) };

/** Returns whether the server accepted it. */
function check(tags, text) {
  const layout = chain(['section', ...tags], text);
  let html;
  try {
    html = renderToString(layout);
  } catch (error) {
    if (error.message.includes('which HTML cannot express')) return false;
    throw error;
  }
  const parsed = parseFragment(html, { scriptingEnabled: false })
    .childNodes.map(asLayout)
    .map(outline)
    .join('');
  if (parsed !== outline(layout)) expect(parsed, html).toBe(outline(layout));
  return true;
}

it('writes every pair of tags that it accepts so that it parses to the same tree', () => {
  const pairs = TAGS.flatMap((outer) => TAGS.map((inner) => [outer, inner]));
  const accepted = pairs.filter((pair) => check(pair, TEXT) || check(pair, ''));
  expect(accepted.length).toBeGreaterThan(pairs.length / 2);
});

it('does the same for deeper nestings', () => {
  const cell = fc.constant(['table', 'tbody', 'tr', 'td']);
  const island = fc.constantFrom(['svg', 'foreignObject'], ['svg', 'title'], ['math', 'mi']);
  const tricky = fc.constantFrom(...TRICKY);
  const step = fc.oneof(tricky, tricky, tricky, tricky, fc.constantFrom(...TAGS), fc.oneof(cell, island));
  fc.assert(
    fc.property(fc.array(step, { minLength: 3, maxLength: 5 }), (steps) => void check(steps.flat(), TEXT)),
    { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 5000) },
  );
});

it.each([
  'ul li ul li',
  'dl div dd p a b',
  'p button div',
  'table tbody tr td table tbody tr th',
  'form fieldset label select optgroup option',
  'p svg g foreignObject div',
  'svg a text',
  'ruby rt',
  'math title style',
  'svg mi style',
])('accepts %s', (tags) => expect(check(words(tags), TEXT)).toBe(true));

it.each(['p span div', 'a b a', 'table tr', 'div td', 'form div form', 'svg div', 'select style', 'tbody'])(
  'refuses %s',
  (tags) => expect(check(words(tags), '')).toBe(false),
);
