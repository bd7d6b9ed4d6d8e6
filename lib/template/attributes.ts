import { checkAttributeName, escapeAttribute } from '../html/escape.js';

export const isAbsent = (value: unknown): boolean => value == null || value === false || value === '';

/** ` name="value"`, the bare name for true, and nothing for null, undefined, false and ''. */
export function attribute(name: string, value: unknown, escapes = true): string {
  if (value === true) return ` ${name}`;
  return isAbsent(value) ? '' : ` ${name}="${escapes ? escapeAttribute(value) : value}"`;
}

/** The same, given ` name="` in one piece. Joining its pieces is much of the cost of a page. */
export function attributeAfter(opening: string, value: unknown): string {
  if (value === true) return opening.slice(0, -'="'.length);
  return isAbsent(value) ? '' : `${opening}${escapeAttribute(value)}"`;
}

export function entriesOfAttrs(values: unknown): [string, unknown][] {
  if (!values) return [];
  if (typeof values === 'object') return Object.entries(values);
  throw new TypeError(`attrs takes an object of attributes, not the ${typeof values} ${String(values)}`);
}

/** The attributes in an object. Their names may come from data, so they are checked. */
export function attributes(values: unknown): string {
  let html = '';
  for (const [name, value] of entriesOfAttrs(values)) html += attribute(checkAttributeName(name), value);
  return html;
}
