/** What a layout's values mean, as text. `undefined` stands for an attribute that is absent. */

import type { Author } from '../diagnostics/author.js';
import { fault } from '../diagnostics/fault.js';
import type { Binding } from './binding.js';
import { isBlank, isDirective, isLit, NO_CHANGE, NOTHING } from './nodes.js';
import type { Props } from './pieces.js';
import { checkUrl, holdsUrl, isMarkupSink } from './rules.js';

/** lit-html's `nothing` is no value. Its other values need a part of its own, which only content has. */
export function plainValue(value: unknown, key: string, author: Author): unknown {
  if (value === NOTHING) return undefined;
  if (typeof value !== 'symbol' && !isLit(value)) return value;
  throw fault(
    author,
    `cannot use a lit-html value for "${key}"`,
    __DEV__ && 'Give the plain value, or write this element as an html`…` template.',
  );
}

/** Text from anything that has a spelling of its own: a string, a number, a URL, a Date. */
export function textOf(value: unknown, key: string, author: Author): string {
  if (typeof value === 'string') return value;
  if (Array.isArray(value)) return value.map((item) => plainValue(item, key, author)).join();
  const spelling = Object(plainValue(value, key, author) ?? '').toString;
  if (
    typeof value === 'function' ||
    typeof spelling !== 'function' ||
    spelling === Object.prototype.toString
  ) {
    throw fault(
      author,
      `gives "${key}" a value that is not text`,
      __DEV__ && (key === 'content' ? 'Did you mean "childViews"?' : 'DOM properties go in "props".'),
    );
  }
  return value === NOTHING ? '' : String(value);
}

export function attributeText(value: unknown, { name, words }: Binding, author: Author): string | undefined {
  if (typeof value === 'boolean') return words ? words[+value] : value ? '' : undefined;
  return isBlank(value) ? undefined : textOf(value, name, author);
}

export function classText(value: unknown, author: Author): string | undefined {
  if (!plainValue(value, 'className', author) || value === true) return undefined;
  if (typeof value !== 'object') return String(value);
  if (Array.isArray(value)) return joinClasses(value.map((part) => classText(part, author)));
  let text: string | undefined;
  for (const name in value)
    if (name && plainValue((value as Props)[name], name, author)) text = text ? `${text} ${name}` : name;
  return text;
}

export const joinClasses = (texts: unknown[]): string | undefined =>
  texts.filter(Boolean).join(' ') || undefined;

/** A custom element may well take a template, or a symbol of its own, as the value of a property. */
export function propertyValue(value: unknown, name: string, tag: string, author: Author): unknown {
  const isItsOwn = tag.includes('-') && value !== NOTHING && value !== NO_CHANGE && !isDirective(value);
  return isItsOwn ? value : plainValue(value, name, author);
}

/** A checked copy of an element's `props`. */
export function domProperties(props: unknown, tag: string, author: Author): Props {
  const copy: Props = { ...(plainValue(props, 'props', author) as object) };
  for (const [name, value] of Object.entries(copy)) {
    if (isMarkupSink(name))
      throw fault(author, `cannot set "${name}"`, __DEV__ && "Use lit-html's unsafeHTML.");
    copy[name] = propertyValue(value, name, tag, author);
    const isSpelt = typeof value === 'string' || Array.isArray(value) || value instanceof URL;
    if (isSpelt && holdsUrl(name)) checkUrl(name, String(value), author);
  }
  return copy;
}

/** A form control's `value`. */
export const controlText = (value: unknown): string => String(value === false ? '' : (value ?? ''));
