/**
 * A piece of a template's layout as HTML, for a string renderer or for a macro that is used as a string.
 * It comes back into the layout as raw HTML, which nothing checks, so the rules against script are applied here.
 */

import {
  checkTagName,
  escapeAttribute,
  escapeStyle,
  escapeText,
  keepLeadingNewline,
  styleGuard,
} from '../../html/escape.js';
import { isLit, isNode } from '../../layout/nodes.js';
import { checkUrl, holdsUrl, isMarkupSink, isVoidTag } from '../../layout/rules.js';
import { isAbsent } from '../attributes.js';
import type { Node } from './nodes.js';
import type { RawHtml } from './raw-html.js';

const TEMPLATE = { name: 'A template', self: undefined };

/** `refuse` is given the name of anything that HTML cannot hold. */
export function toHtml(layout: unknown, refuse: (what: string) => never, isInSelect = false): string {
  if (Array.isArray(layout)) return layout.map((part) => toHtml(part, refuse, isInSelect)).join('');
  if (Object(layout) !== layout) return escapeText(layout);
  if (isNode(layout)) return elementHtml(layout, refuse, isInSelect);
  const raw = layout as RawHtml;
  return isLit(raw) && raw.strings?.length === 1 ? raw.strings[0] : refuse('a view or a slot');
}

function elementHtml(node: Node, refuse: (what: string) => never, isInSelect: boolean): string {
  const { tagName, content, childViews, key: _key, ...keys } = node;
  if ('view' in keys) refuse('a view or an async fragment');
  const tag = checkTagName(tagName);
  const lowerTag = tag.toLowerCase();
  // In a `select` or after a `frameset`, a parser drops the tag of a `style` and reads its text as markup.
  if (/^(script|frameset)$/.test(lowerTag) || (isInSelect && lowerTag === 'style')) refuse(`a <${tag}>`);
  let html = `<${tag}`;
  for (const [key, value] of Object.entries(keys)) {
    if (key === 'ref') refuse(`the ref "${value}"`);
    if (key.startsWith('on')) refuse(`the listener on-${key.slice(2)}`);
    if (value !== '' && isAbsent(value)) continue;
    if (/^on/i.test(key) || isMarkupSink(key)) refuse(`the attribute "${key.toLowerCase()}"`);
    if (lowerTag === 'base' && /^href$/i.test(key)) refuse('a <base> with an href');
    if (holdsUrl(key)) checkUrl(key, String(value), TEMPLATE);
    html += ` ${key === 'className' ? 'class' : key}="${value === true ? '' : escapeAttribute(value)}"`;
  }
  if (isVoidTag(tag)) return `${html}>`;
  if (lowerTag === 'style') {
    const css = escapeStyle([content, childViews].flat(Infinity).join(''));
    return `${styleGuard(css)}${html}>${css}</${tag}>`;
  }
  const body = toHtml([content, childViews], refuse, isInSelect || lowerTag === 'select');
  return `${html}>${/^(pre|textarea)$/.test(tag) ? keepLeadingNewline(body) : body}</${tag}>`;
}
