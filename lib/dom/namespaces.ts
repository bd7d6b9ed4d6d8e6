import { isSvgTag } from '../layout/rules.js';

export const HTML = 'http://www.w3.org/1999/xhtml';
export const SVG = 'http://www.w3.org/2000/svg';
export const MATHML = 'http://www.w3.org/1998/Math/MathML';

/** An element that stands nowhere yet inherits nothing, and only its tag can tell. */
export function namespaceOf(tag: string, inherited?: string): string {
  if (tag === 'svg') return SVG;
  if (tag === 'math') return MATHML;
  return inherited ?? (isSvgTag(tag) ? SVG : HTML);
}

export function namespaceInside({ namespaceURI, localName }: Element): string {
  if (namespaceURI === HTML) return HTML;
  const holdsHtml = namespaceURI === SVG ? /^(foreignObject|desc|title)$/ : /^(m[inos]|mtext)$/;
  return holdsHtml.test(localName) ? HTML : (namespaceURI as string);
}

export function createElement(tag: string, namespace: string): Element {
  return namespace === HTML ? document.createElement(tag) : document.createElementNS(namespace, tag);
}

export function setAttribute(element: Element, name: string, value: string | undefined): void {
  if (value === undefined) element.removeAttribute(name);
  else if (name.startsWith('xlink:')) element.setAttributeNS('http://www.w3.org/1999/xlink', name, value);
  else element.setAttribute(name, value);
}
