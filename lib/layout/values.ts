/** What a layout's values mean, as text. `undefined` stands for an attribute that is absent. */

import { fault } from '../events/fault.js';
import type { Scope } from '../events/scope.js';
import { checkUrl, holdsUrl, isMarkupSink } from './rules.js';

/** Text from anything that has a spelling of its own: a string, a number, a URL, a Date. */
export function textOf(value: unknown, key: string, scope: Scope): string {
  if (typeof value !== 'object' && typeof value !== 'function') return String(value);
  const spelling = (value as object).toString;
  if (
    typeof value === 'function' ||
    typeof spelling !== 'function' ||
    spelling === Object.prototype.toString
  ) {
    throw fault(
      scope,
      `gives "${key}" a value that is not text`,
      __DEV__ && (key === 'content' ? 'Did you mean "childViews"?' : 'DOM properties go in "props".'),
    );
  }
  return String(value);
}

export function attributeText(value: unknown, name: string, scope: Scope): string | undefined {
  if (value == null) return undefined;
  if (typeof value !== 'boolean') return textOf(value, name, scope);
  if (/^(aria-|data-|draggable$|spellcheck$|contenteditable$)/i.test(name)) return String(value);
  return value ? '' : undefined;
}

export function classText(value: unknown): string | undefined {
  if (!value || value === true) return undefined;
  if (typeof value !== 'object') return String(value);
  if (Array.isArray(value)) return value.map(classText).filter(Boolean).join(' ') || undefined;
  let text: string | undefined;
  for (const name in value)
    if (name && (value as Record<string, unknown>)[name]) text = text ? `${text} ${name}` : name;
  return text;
}

/** A quoted string or a bracketed run, inside which a semicolon ends nothing. */
const enclosed = /"(?:\\.|[^"\\\n\r\f])*"|'(?:\\.|[^'\\\n\r\f])*'|\([^()"'\\]*\)/g;

export function declarationsOf(style = ''): string[] {
  const masked = style.replace(enclosed, (run) => '_'.repeat(run.length));
  let end = -1;
  return masked
    .split(';')
    .map(({ length }) => {
      end += length + 1;
      return style.slice(end - length, end).trim();
    })
    .filter(Boolean);
}

export const cssName = (name: string): string =>
  name.startsWith('--') ? name : name.replace(/[A-Z]/g, '-$&').toLowerCase();

export function styleText(style: unknown, scope: Scope): string | undefined {
  if (!style || style === true) return undefined;
  if (typeof style !== 'object') return String(style);
  const declarations = Array.isArray(style)
    ? style.map((part) => styleText(part, scope))
    : Object.entries(style).map(([name, value]) => {
        if (value == null || value === false || value === '') return undefined;
        const text = textOf(value, name, scope);
        if (!/^[\w-]+$/.test(name) || /[;{}"'\\]|\/\*/.test(text.replace(enclosed, ''))) {
          throw fault(
            scope,
            `has an invalid style "${name}"`,
            __DEV__ && 'A value cannot end its declaration.',
          );
        }
        return `${cssName(name)}:${text}`;
      });
  return declarations.filter(Boolean).join(';') || undefined;
}

/** A checked copy of an element's `props`. */
export function domProperties(props: unknown, scope: Scope): Record<string, unknown> {
  const copy: Record<string, unknown> = { ...(props as object) };
  for (const [name, value] of Object.entries(copy)) {
    if (isMarkupSink(name))
      throw fault(scope, `cannot set "${name}"`, __DEV__ && "Use lit-html's unsafeHTML.");
    const isSpelt = typeof value === 'string' || Array.isArray(value) || value instanceof URL;
    if (isSpelt && holdsUrl(name)) checkUrl(name, String(value), scope);
  }
  return copy;
}
