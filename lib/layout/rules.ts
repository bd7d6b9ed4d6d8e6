/** The rules for names and URLs in layouts. The browser and the server share them, in every build. */

import type { Author } from '../diagnostics/author.js';
import { fault } from '../diagnostics/fault.js';

/** How deep nodes may nest in one layout, and views inside views. */
export const MAX_DEPTH = 400;

export const isVoidTag = (tag: string): boolean =>
  /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/i.test(tag);

/** The tags that are taken for SVG on an element that stands nowhere yet. */
export const isSvgTag = (tag: string): boolean =>
  /^(circle|ellipse|g|line|path|polygon|polyline|rect|text|use)$/.test(tag);

/** Returns the tag in lower case, unless it is one of SVG's camel-cased ones, like `linearGradient`. */
export function checkTag(tag: unknown, author: Author): string {
  if (typeof tag !== 'string' || !/^[a-z][\w.-]*$/i.test(tag) || /^script$/i.test(tag)) {
    throw fault(author, `cannot use "${String(tag)}" as a tagName`);
  }
  return /^(fe|animate|clip|foreign|linear|radial)[A-Z]|^textPath$/.test(tag) ? tag : tag.toLowerCase();
}

/** The live properties: those that the user can change, so that an attribute would only be their default. */
export const isUserEditable = (tag: string, name: string): boolean =>
  /^(input (value|checked)|(select|textarea) value|option selected)$/.test(`${tag} ${name}`);

/** A `meta` holds no text, and has an attribute by the name of the key for that. */
export const isContentAttribute = (tag: string, key: string): boolean => key === 'content' && tag === 'meta';

/**
 * A `base` decides where the page's scripts come from, wherever it stands. `path` is the tags that lead to it,
 * joined by commas, from an element that stands nowhere yet.
 */
export function checkBase(path: string, author: Author): void {
  if (!/^((html,)?head,)?base$/i.test(path))
    throw fault(author, 'can use a "base" with an href only in <head>');
}

/** Names that would turn text into markup, whether as attributes or as DOM properties. */
export const isMarkupSink = (name: string): boolean => /^((inner|outer)html|srcdoc|__proto__)$/i.test(name);

export const isAttributeName = (name: string): boolean => /^(?!on)[a-z_][\w.:-]*$/i.test(name);

/** `to`, `from` and `values` are here because an SVG animation can write them into an `href`. */
export const holdsUrl = (name: string): boolean =>
  /^((xlink:)?href|src|(form)?action|data|protocol|to|from|values)$/i.test(name);

export function checkUrl(name: string, value: string, author: Author): void {
  if (name !== 'protocol' && !value.includes(':')) return;
  // Browsers skip tabs and line breaks anywhere in a URL, and control characters before it.
  const urls =
    name.toLowerCase() === 'values' ? value.split(';') : [name === 'protocol' ? `${value}:` : value];
  if (urls.some((url) => /^[\0- ]*javascript:/i.test(url.replace(/[\t\n\r]/g, '')))) {
    throw fault(author, `cannot use a javascript: URL for "${name}"`);
  }
}
