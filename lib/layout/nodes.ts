/** Tells apart the kinds of value that a layout can be. */

import { type Props, TO_PIECE } from './pieces.js';

/** Longer arrays are lists, most likely of changing length, and are kept out of their parent's shape. */
export const MAX_INLINE_CHILDREN = 12;

/** lit-html's two sentinels. Templates use this module, and so it does not import them. */
export const NOTHING: symbol = /* @__PURE__ */ Symbol.for('lit-nothing');
export const NO_CHANGE: symbol = /* @__PURE__ */ Symbol.for('lit-noChange');

export const isBlank = (value: unknown): boolean =>
  value == null || typeof value === 'boolean' || value === NOTHING;

export const isDirective = (value: unknown): boolean =>
  typeof (value as Props | undefined)?._$litDirective$ === 'function';

/** JSON can imitate the keys of a lit-html value, but not a function or an array with a `raw` property. */
export function isLit(value: unknown): boolean {
  if (typeof value !== 'object' || !value) return false;
  const { _$litType$, strings } = value as Props;
  return isDirective(value) || (_$litType$ !== undefined && Array.isArray(strings) && 'raw' in strings);
}

export const isNode = (value: unknown): value is Props =>
  typeof value === 'object' &&
  value !== null &&
  !Array.isArray(value) &&
  (value.constructor === Object || (!(TO_PIECE in value) && {}.toString.call(value) === '[object Object]')) &&
  !isLit(value);

/** A `view` that is undefined counts, unless there is a tag to fall back on: most often an import went wrong. */
export const isViewNode = (node: Props): boolean =>
  node.view != null || ('view' in node && node.tagName == null);

/** The usual node. One pass over its keys costs less than asking for each key that it lacks. */
function isBareElement(value: unknown): boolean {
  if (value?.constructor !== Object) return false;
  for (const key in value) {
    if (key === 'view' || key === 'key' || key === '_$litType$' || key === '_$litDirective$') return false;
  }
  return true;
}

/** Whether a child can be a part of its parent's shape. */
export const isInlinable = (child: unknown): child is Props =>
  isBareElement(child) || (isNode(child) && !isViewNode(child) && child.key == null);

export function isInlinableList(children: unknown): children is Props[] {
  if (!Array.isArray(children) || children.length > MAX_INLINE_CHILDREN) return false;
  for (const child of children) if (!isInlinable(child)) return false;
  return children.length > 0;
}
