import { quote } from '../emit/code-writer.js';
import { MAX_PLACEHOLDER_DEPTH } from '../limits.js';
import type { Code, Output, Scriptlet } from '../tree.js';
import { readExpression } from './javascript.js';
import { Snippet } from './snippet.js';

/** Text between placeholders. When `isMarkup`, it is never escaped. */
export interface Fixed {
  type: 'fixed';
  snippet: Snippet;
  isMarkup?: boolean;
}

export type Segment = Fixed | Output | Scriptlet;

const OPENER = /(\\{0,2})(\{%|\{\?|\$!?\{?)/g;
const OPENER_OR_BRANCH_SYNTAX = /(\\{0,2})(\{%|\{\?|\$!?\{?|;)|[{}]|(?<!\w)(?:"[^"{}$]*"|'[^'{}$]*')/g;
const PATH = /^[A-Za-z_]\w*(?:\.[A-Za-z_]\w*)*/;

const NAMED_PLACEHOLDER = /^(entity|startTag|endTag|newline):([^}]*)\}/;
const NAMED: Record<string, (text: string) => string> = {
  entity: (name) => `&${name};`,
  startTag: (name) => `<${name}>`,
  endTag: (name) => `</${name}>`,
  newline: () => '\n',
};

/** One expression for the segments: a lone placeholder keeps its value, and anything else is a string. */
export function concatenate(segments: Segment[], whole: Snippet, literal = quote): Code {
  const [first] = segments;
  if (segments.length === 1 && first.type === 'output' && first.escape) return first.value;
  const operands = segments.map((segment) => {
    if (segment.type === 'scriptlet')
      throw whole.source.error('A scriptlet cannot stand inside a value.', segment.start);
    if (segment.type === 'fixed') return literal(segment.snippet.text);
    const { code } = segment.value;
    const operand = /^[\w$.]+$/.test(code) ? code : `(${code})`;
    return segment.escape ? operand : `(${operand} ?? '')`;
  });
  if (first?.type !== 'fixed' && segments.length !== 1) operands.unshift("''");
  return { code: operands.join(' + '), start: whole.start };
}

/** Splits text at `$name`, `${}`, `$!{}`, `{?;;}` and `{% %}`. */
class Reader {
  readonly #whole: Snippet;
  #depth: number;
  #index = 0;

  constructor(whole: Snippet, depth: number) {
    this.#whole = whole;
    this.#depth = depth;
  }

  /** Reads to the end or, in a branch of a conditional, to the `;` or `}` that ends the branch. */
  segments(inBranch = false): Segment[] {
    const { text } = this.#whole;
    const pattern = inBranch ? OPENER_OR_BRANCH_SYNTAX : OPENER;
    const segments: Segment[] = [];
    let textStart = this.#index;
    let braces = 0;
    const endText = (end: number) => {
      if (end > textStart) segments.push({ type: 'fixed', snippet: this.#whole.slice(textStart, end) });
    };

    for (;;) {
      pattern.lastIndex = this.#index;
      const match = pattern.exec(text);
      if (!match) {
        this.#index = text.length;
        break;
      }
      const [token, slashes = '', opener] = match;
      const start = match.index + slashes.length;
      this.#index = match.index + token.length;
      if (slashes) {
        endText(start - 1);
        textStart = start;
        if (slashes.length === 1) continue;
      }
      if (braces === 0 && (opener === ';' || token === '}')) {
        this.#index = start;
        break;
      }
      if (token === '{') braces += 1;
      if (token === '}') braces -= 1;
      const segment = opener && opener !== ';' && this.#placeholder(opener, start);
      if (!segment) continue;
      endText(start);
      segments.push(segment);
      textStart = this.#index;
    }
    endText(this.#index);
    return segments;
  }

  #placeholder(opener: string, index: number): Segment | undefined {
    const start = this.#whole.at(index);
    const rest = this.#whole.slice(this.#index);
    if (this.#depth > MAX_PLACEHOLDER_DEPTH) {
      throw this.#whole.error(`Placeholders are nested more than ${MAX_PLACEHOLDER_DEPTH} deep.`, index);
    }
    if (opener === '{?') return { type: 'output', value: this.#conditional(index), escape: true, start };
    if (opener === '{%') {
      const length = rest.text.indexOf('%}');
      if (length < 0) throw this.#whole.error('"{%" is never closed with "%}".', index);
      this.#index += length + 2;
      const code = rest.slice(0, length).trim();
      return { type: 'scriptlet', code: { code: code.text, start: code.start }, start };
    }
    const isEscaped = !opener.includes('!');
    if (opener.endsWith('{')) return this.#braced(opener, index, isEscaped);
    const path = PATH.exec(rest.text)?.[0];
    if (!path) return undefined;
    this.#index += path.length;
    return {
      type: 'output',
      value: readExpression(rest.slice(0, path.length)).value,
      escape: isEscaped,
      start,
    };
  }

  #braced(opener: string, index: number, isEscaped: boolean): Segment {
    const { source, text } = this.#whole;
    const start = this.#whole.at(index);
    const named = NAMED_PLACEHOLDER.exec(text.slice(this.#index));
    if (named) {
      this.#index += named[0].length;
      return {
        type: 'fixed',
        snippet: new Snippet(source, NAMED[named[1]](named[2]), () => start),
        isMarkup: true,
      };
    }
    if (!text.includes('}', this.#index)) throw this.#unclosed(opener, index);
    const isXml = text.startsWith('xml:', this.#index);
    if (isXml) this.#index += 'xml:'.length;
    const value = this.#expression((literal) => this.#interpolated(literal));
    if (text[this.#index] !== '}')
      throw this.#whole.error(`Invalid expression: Expected "}" to close "${opener}".`, this.#index);
    this.#index += 1;
    return { type: 'output', value, escape: isEscaped && !isXml, start };
  }

  #expression(string?: (literal: Snippet) => string): Code {
    const { value, end } = readExpression(this.#whole.slice(this.#index), { string });
    this.#index += end;
    return value;
  }

  /** A string inside `${}` may hold placeholders of its own. */
  #interpolated(literal: Snippet): string {
    const [mark] = literal.text;
    const segments = new Reader(literal.slice(1, -1), this.#depth + 1).segments();
    if (segments.every(({ type }) => type === 'fixed')) return literal.text;
    // A backslash left before a placeholder is text, and must not escape the quote that now follows it.
    const requote = (text: string) =>
      mark + text.replace(/\\[\s\S]?/g, (pair) => pair.padEnd(2, '\\')) + mark;
    return `(${concatenate(segments, literal, requote).code})`;
  }

  #conditional(index: number): Code {
    const { text } = this.#whole;
    const test = this.#expression();
    const branches: string[] = [];
    this.#depth += 1;
    while (text[this.#index] === ';') {
      this.#index += 1;
      branches.push(concatenate(this.segments(true), this.#whole).code);
    }
    this.#depth -= 1;
    if (this.#index >= text.length) throw this.#unclosed('{?', index);
    if (text[this.#index] !== '}' || branches.length < 1 || branches.length > 2) {
      throw this.#whole.error('A conditional is written {?test;then} or {?test;then;else}.', index);
    }
    this.#index += 1;
    return { code: `(${test.code}) ? ${branches[0]} : ${branches[1] ?? "''"}`, start: test.start };
  }

  #unclosed(opener: string, index: number): Error {
    return this.#whole.error(
      `"${opener}" is never closed with "}". To write it as text, put a backslash before it.`,
      index,
    );
  }
}

export function segmentsOf(snippet: Snippet): Segment[] {
  return new Reader(snippet, 0).segments();
}
