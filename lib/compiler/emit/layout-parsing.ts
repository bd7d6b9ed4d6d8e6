/** What a browser does as it parses HTML, done to the tree, so that a layout gives the same DOM. */

import { isVoidTag } from '../../layout/rules.js';
import type { Element, Node } from '../tree.js';

/** How the browser would read text at this place. */
export type Context = 'html' | 'svg' | 'text-only' | 'style' | 'comment';

export function contextInside(tag: string, outer: Context): Context {
  if (tag === 'style' || tag === 'svg') return tag;
  if (tag === 'textarea' || tag === 'title') return 'text-only';
  return tag === 'foreignobject' ? 'html' : outer;
}

export function withoutLeadingNewline(body: Node[]): Node[] {
  const [first, ...rest] = body;
  return first?.type === 'text'
    ? [{ ...first, html: first.html.replace(/^(\n|&#0*10;|&#[xX]0*[aA];|&NewLine;)/, '') }, ...rest]
    : body;
}

function givesRow(node: Node): boolean {
  if (node.type === 'if') return node.branches.some(({ body }) => body.some(givesRow));
  if (node.type === 'for' || node.type === 'with') return node.body.some(givesRow);
  return node.type === 'element' && node.name === 'tr';
}

const isSection = (node: Node): boolean =>
  node.type === 'element' && /^(thead|tbody|tfoot|caption|colgroup)$/.test(String(node.name));

const impliedElements = new WeakSet<Element>();

/** Whether the element is there only if it has children. */
export const isImplied = (element: Element): boolean => impliedElements.has(element);

/** Rows that stand directly in a table go in a `tbody`, which lasts until the next section. */
export function withImpliedTbody(body: Node[]): Node[] {
  const children: Node[] = [];
  let implied: Element | undefined;
  for (const node of body) {
    if (isSection(node)) implied = undefined;
    else if (!implied && givesRow(node)) {
      const { start } = node;
      implied = {
        type: 'element',
        name: 'tbody',
        attributes: [],
        listeners: [],
        ending: 'end-tag',
        body: [],
        start,
      };
      impliedElements.add(implied);
      children.push(implied);
    }
    (implied?.body ?? children).push(node);
  }
  return children;
}

/** Whether a run of HTML closes the elements that it opens, and no others. */
export function isBalanced(html: string): boolean {
  let depth = 0;
  for (const [, closes, name, rest] of html.matchAll(/<(\/?)([a-z][^\s/<>]*)(?![^\s/<>])([^<>]*)>/gi)) {
    if (!isVoidTag(name) && !rest.endsWith('/')) depth += closes ? -1 : 1;
    if (depth < 0) return false;
  }
  return depth === 0;
}
