import { addMapping, GenMapping, toEncodedMap } from '@jridgewell/gen-mapping';
import type { Source } from '../source.js';
import type { Code } from '../tree.js';

/** Generated text, or code from the template, which the source map leads back to. */
export type Piece = string | Code | Piece[];

export interface SourceMap {
  version: 3;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

/** A template literal whose values keep their places in the source. */
export function js(strings: TemplateStringsArray, ...values: Piece[]): Piece {
  return strings.map((text, index) => (index < values.length ? [text, values[index]] : text));
}

export function joined(pieces: Piece[], separator = ', '): Piece {
  return pieces.map((piece, index) => (index === 0 ? piece : [separator, piece]));
}

/** A string literal, in the quotes that need fewer escapes. */
export function quote(text: string): string {
  const literal = JSON.stringify(text).replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029');
  return text.includes("'") ? literal : `'${literal.slice(1, -1).replaceAll('\\"', '"')}'`;
}

/** A key of an object literal. */
export function propertyKey(name: string): string {
  if (name === '__proto__') return `['__proto__']`;
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : quote(name);
}

const INDENT: Code = { code: '', start: -1 };
const OUTDENT: Code = { code: '', start: -1 };

/** Statements between braces, each on a line of its own. */
export function block(statements: Piece[], open = '{', close = '}'): Piece {
  if (statements.length === 0) return open + close;
  return [open, indented(statements.map((statement) => ['\n', statement])), '\n', close];
}

/** Every line that begins inside the piece is indented one step further. */
export function indented(piece: Piece): Piece {
  return [INDENT, piece, OUTDENT];
}

/** Lays the pieces out. Code from the template is never re-indented: it may hold a template literal. */
export function print(program: Piece, source: Source): { code: string; map: SourceMap } {
  const map = new GenMapping();
  const pending = [program];
  let code = '';
  let depth = 0;
  let line = 1;
  let lineStart = 0;

  function append(text: string, origin?: { line: number; column: number }): void {
    text.split('\n').forEach((row, index) => {
      if (index > 0) {
        lineStart = code.length + 1;
        line += 1;
        code += origin ? '\n' : `\n${'  '.repeat(depth)}`;
      }
      if (origin) {
        // Each word is mapped, so that a stack trace points into a long expression or a method.
        for (const word of row.matchAll(/^|(?<![\w$])[A-Za-z_$]/g)) {
          const generated = { line, column: code.length - lineStart + word.index };
          const original = { line: origin.line + index, column: (index ? 0 : origin.column) + word.index };
          addMapping(map, { generated, original, source: source.path });
        }
      }
      code += row;
    });
  }

  for (let piece = pending.pop(); piece !== undefined; piece = pending.pop()) {
    if (typeof piece === 'string') append(piece);
    else if (Array.isArray(piece)) for (const part of piece.toReversed()) pending.push(part);
    else if (piece === INDENT) depth += 1;
    else if (piece === OUTDENT) depth -= 1;
    else append(piece.code, source.locate(piece.start));
  }
  const { mappings } = toEncodedMap(map);
  return {
    code,
    map: { version: 3, sources: [source.path], sourcesContent: [source.text], names: [], mappings },
  };
}
