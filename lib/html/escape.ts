/** One function for each place in a page where a value can stand. Null and undefined are the empty string. */

/** HTML that a template has already produced. It is a class so that JSON cannot forge it. */
export class SafeHtml {
  #html: string | (() => string);

  /** A function is called once, when the HTML is first needed. */
  constructor(html: string | (() => string)) {
    this.#html = html;
  }

  toString(): string {
    if (typeof this.#html === 'function') this.#html = this.#html();
    return this.#html;
  }
}

const REFERENCES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
  '\n': '&#10;',
};
const referenceTo = (character: string): string => REFERENCES[character];

/** As `replace` with `referenceTo`, without the cost of a call out of the engine for each match. */
function withReferences(text: string, characters: RegExp): string {
  let html = '';
  let from = 0;
  characters.lastIndex = 0;
  while (characters.test(text)) {
    const at = characters.lastIndex - 1;
    html += text.slice(from, at) + referenceTo(text[at]);
    from = at + 1;
  }
  return from === 0 ? text : html + text.slice(from);
}

export const toText = (value: unknown): string => (value == null ? '' : String(value));

const SPECIAL_IN_TEXT = /[&<]/g;
const SPECIAL_IN_ATTRIBUTE = /[&<>"'\n]/g;

export function escapeText(value: unknown): string {
  if (typeof value === 'string') {
    // Most text needs no change, and two plain searches tell that sooner than a pattern does.
    return value.includes('&') || value.includes('<') ? withReferences(value, SPECIAL_IN_TEXT) : value;
  }
  if (typeof value === 'number') return `${value}`;
  return value instanceof SafeHtml ? value.toString() : escapeText(toText(value));
}

/** For a value between quotes of either kind. */
export function escapeAttribute(value: unknown): string {
  if (typeof value === 'string') return withReferences(value, SPECIAL_IN_ATTRIBUTE);
  if (typeof value === 'number') return `${value}`;
  return value instanceof SafeHtml
    ? `${value}`.replace(/["']/g, referenceTo)
    : escapeAttribute(toText(value));
}

/**
 * The escape means `<` again inside a JavaScript or JSON string. A final `<` is escaped too, since the next
 * value could complete the end tag.
 */
export const escapeScript = (value: unknown): string =>
  toText(value).replace(/<(?=[/!]|script|$)/gi, '\\u003C');

export const escapeStyle = (value: unknown): string => toText(value).replace(/<(?=\/|$)/g, '\\3C ');

/**
 * What to write before a `style` that may stand in SVG or MathML, where the parser would read its text as markup.
 * A `<head>` tag makes the parser leave those, and makes no element. In HTML it is ignored.
 */
export const styleGuard = (css: string): string => (/<[a-z!?]/i.test(css) ? '<head>' : '');

export const escapeComment = (value: unknown): string => toText(value).replace(/[<>]/g, referenceTo);

/** The parser drops a line break that comes first in `pre` or `textarea`, so this gives it one to drop. */
export const keepLeadingNewline = (html: string): string => (/^[\r\n]/.test(html) ? `\n${html}` : html);

export function checkAttributeName(name: string): string {
  if (/^[^\s"'<>/=\p{Cc}]+$/u.test(name)) return name;
  throw new Error(`Cannot use ${JSON.stringify(name)} as the name of an attribute`);
}

export function checkTagName(name: unknown): string {
  if (typeof name === 'string' && /^[a-z][^\s"'<>/=\p{Cc}]*$/iu.test(name)) return name;
  throw new Error(`Cannot use ${JSON.stringify(name)} as the name of an element`);
}
