/** Makes elements and sets their attributes, with the namespaces that the HTML parser would give them. */

import { unshadowed } from '../events/unshadowed.js';
import { isSvgTag } from '../layout/rules.js';

export const HTML = 'http://www.w3.org/1999/xhtml';
const SVG = 'http://www.w3.org/2000/svg';
const MATHML = 'http://www.w3.org/1998/Math/MathML';

/** An element that stands nowhere yet inherits nothing, and only its tag can tell. */
export function namespaceOf(tag: string, inherited?: string): string {
  if (tag === 'svg') return SVG;
  if (tag === 'math') return MATHML;
  return inherited ?? (isSvgTag(tag) ? SVG : HTML);
}

export function namespaceInside(element: Element): string {
  const { namespaceURI, localName } = unshadowed(element);
  if (namespaceURI !== SVG && namespaceURI !== MATHML) return HTML;
  const holdsHtml = namespaceURI === SVG ? /^(foreignObject|desc|title)$/ : /^(m[inos]|mtext)$/;
  return holdsHtml.test(localName) ? HTML : namespaceURI;
}

export function createElement(tag: string, inherited?: string, is?: string): Element {
  const namespace = namespaceOf(tag, inherited);
  return namespace === HTML
    ? document.createElement(tag, is ? { is } : undefined)
    : document.createElementNS(namespace, tag);
}

const prefixes = new Map([
  ['xlink', '1999/xlink'],
  ['xml', 'XML/1998/namespace'],
  ['xmlns', '2000/xmlns/'],
]);

/** Sets an attribute as the HTML parser would have. */
export function setAttribute(element: Element, name: string, value: string | undefined): void {
  if ((element.getAttribute(name) ?? undefined) === value) return;
  const path =
    element.namespaceURI !== HTML && prefixes.get(/^(xlink|xml)(?=:)|^xmlns\b/.exec(name)?.[0] as string);
  if (value === undefined) element.removeAttribute(name);
  else if (path) element.setAttributeNS(`http://www.w3.org/${path}`, name, value);
  else element.setAttribute(name, value);
  // The attribute counts only as an element is made.
  if (name === 'muted' && name in element) (element as HTMLMediaElement).muted = value !== undefined;
}
