/** A piece of a template's layout as HTML, for a string renderer or for a macro that is used as a string. */

import { checkTagName, escapeAttribute, escapeText, keepLeadingNewline } from '../../html/escape.js';
import { isLit, isNode } from '../../layout/nodes.js';
import { isVoidTag } from '../../layout/rules.js';
import { isAbsent } from '../attributes.js';
import type { Node } from './nodes.js';
import type { RawHtml } from './raw-html.js';

/** `refuse` is given the name of anything that HTML cannot hold. */
export function toHtml(layout: unknown, refuse: (what: string) => never): string {
  if (Array.isArray(layout)) return layout.map((part) => toHtml(part, refuse)).join('');
  if (Object(layout) !== layout) return escapeText(layout);
  if (isNode(layout)) return elementHtml(layout, refuse);
  const raw = layout as RawHtml;
  return isLit(raw) && raw.strings?.length === 1 ? raw.strings[0] : refuse('a view or a slot');
}

function elementHtml(node: Node, refuse: (what: string) => never): string {
  const { tagName, content, childViews, key: _key, ...keys } = node;
  if ('view' in keys) refuse('a view or an async fragment');
  const tag = checkTagName(tagName);
  let html = `<${tag}`;
  for (const [key, value] of Object.entries(keys)) {
    if (key === 'ref') refuse(`the ref "${value}"`);
    if (key.startsWith('on')) refuse(`the listener on-${key.slice(2)}`);
    if (value !== '' && isAbsent(value)) continue;
    html += ` ${key === 'className' ? 'class' : key}="${value === true ? '' : escapeAttribute(value)}"`;
  }
  if (isVoidTag(tag)) return `${html}>`;
  const body =
    tag === 'style' ? [content, childViews].flat(Infinity).join('') : toHtml([content, childViews], refuse);
  return `${html}>${/^(pre|textarea)$/.test(tag) ? keepLeadingNewline(body) : body}</${tag}>`;
}
