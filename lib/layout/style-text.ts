/** A layout's `style` as the text of an attribute. */

import type { Author } from '../diagnostics/author.js';
import { fault } from '../diagnostics/fault.js';
import { isBlank } from './nodes.js';
import { plainValue, textOf } from './values.js';

export const cssName = (name: string): string =>
  name.startsWith('--') ? name : name.replace(/[A-Z]/g, '-$&').toLowerCase();

/**
 * What CSS reads as one token that ends by itself (a string, a comment, an unquoted URL), or else, captured,
 * something that opens or closes. An unquoted URL that is not well formed ends at its first bracket, even one
 * in quotes, so it is captured too.
 */
const tokens =
  /"[^"\\\n\r\f]*(?:\\.[^"\\\n\r\f]*)*"|'[^'\\\n\r\f]*(?:\\.[^'\\\n\r\f]*)*'|\/\*.*?\*\/|(?<![^ ,(\n])url\([^"'\\()]*\)|(url\((?![ \n]*["'])|\/\*|[;{}"'\\()[\]])/gi;

/** Whether the value closes all that it opens, and so can neither end its declaration nor swallow the next. */
function isSelfContained(value: string): boolean {
  const open: string[] = [];
  for (const [, mark] of value.matchAll(tokens)) {
    if (mark === '(' || mark === '[') open.push(mark === '(' ? ')' : ']');
    else if (mark && (mark === ';' ? !open.length : mark !== open.pop())) return false;
  }
  return !open.length;
}

export function styleText(style: unknown, author: Author): string | undefined {
  if (!plainValue(style, 'style', author) || style === true) return undefined;
  if (typeof style !== 'object') return String(style);
  const declarations = Array.isArray(style)
    ? style.map((part) => styleText(part, author))
    : Object.entries(style as object).map(([name, value]) => {
        const text = (value === true || !isBlank(value)) && textOf(value, name, author);
        if (text && !(/^[\w-]+$/.test(name) && isSelfContained(text))) {
          throw fault(
            author,
            `has an invalid style "${name}"`,
            __DEV__ && 'A value cannot end its declaration.',
          );
        }
        return text && `${cssName(name)}:${text}`;
      });
  return declarations.filter(Boolean).join(';') || undefined;
}
