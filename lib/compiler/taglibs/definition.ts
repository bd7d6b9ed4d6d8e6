/** Tag definitions come from JSON files and from object literals in renderers. Both are read into one located form. */
import type { Expression, ObjectExpression } from 'acorn';
import type { CompileError, Source } from '../source.js';
import { Acorn } from '../syntax/acorn.js';
import { syntaxFault } from '../syntax/javascript.js';

type Content = string | number | boolean | null | Definition[] | Map<string, Definition>;

export class Definition {
  readonly source: Source;
  readonly content: Content;
  readonly #start: number;

  constructor(source: Source, start: number, content: Content) {
    this.source = source;
    this.#start = start;
    this.content = content;
  }

  error(reason: string): CompileError {
    return this.source.error(reason, this.#start);
  }

  string(what: string): string {
    if (typeof this.content === 'string') return this.content;
    throw this.error(`${what} must be a string.`);
  }

  entries(what: string): Map<string, Definition> {
    if (this.content instanceof Map) return this.content;
    throw this.error(`${what} must be an object.`);
  }

  /** One value counts as a list of one. */
  list(): Definition[] {
    return Array.isArray(this.content) ? this.content : [this];
  }

  toJSON(): unknown {
    return this.content instanceof Map ? Object.fromEntries(this.content) : this.content;
  }
}

const EMBEDDED =
  /^[ \t]*(?:(?:module\.)?exports\.(?:tag|TAG)|export +(?:const|let|var) +tag|TAG)\s*=\s*(?=\{)/m;

function fromLiteral(source: Source, node: Expression | null, start: number): Definition {
  const of = (content: Content) => new Definition(source, start, content);
  if (node?.type === 'Literal' && !('regex' in node || 'bigint' in node)) return of(node.value as Content);
  if (node?.type === 'UnaryExpression' && node.operator === '-' && node.argument.type === 'Literal')
    return of(-Number(node.argument.value));
  if (node?.type === 'ArrayExpression')
    return of(node.elements.map((item) => fromLiteral(source, item as Expression, item?.start ?? start)));
  if (node?.type === 'ObjectExpression')
    return of(new Map(node.properties.map((property) => entryOf(source, property))));
  throw of(null).error('A definition can hold only literals: its file is read, never run.');
}

function entryOf(source: Source, property: ObjectExpression['properties'][number]): [string, Definition] {
  if (property.type !== 'Property' || property.computed)
    return ['', fromLiteral(source, null, property.start)];
  const { key } = property;
  const name = key.type === 'Literal' ? String(key.value) : source.text.slice(key.start, key.end);
  return [name, fromLiteral(source, property.value, key.start)];
}

/** `isWhole` says that nothing may follow the literal. An entry of an object is located at its key. */
function readLiteral(source: Source, start: number, what: string, isWhole: boolean): Definition {
  const parser = new Acorn({ ecmaVersion: 'latest' }, source.text, start);
  try {
    parser.nextToken();
    const literal = parser.parseExprAtom() as Expression;
    if (isWhole && parser.start < source.text.length) parser.raise(parser.start, 'Unexpected token');
    return fromLiteral(source, literal, literal.start);
  } catch (error) {
    const { reason, index } = syntaxFault(error);
    throw source.error(
      `Invalid ${what}: ${index < source.text.length ? reason : 'It ends too soon'}.`,
      index,
    );
  }
}

/** Read as a JavaScript literal, so comments and trailing commas are allowed. */
export const parseJson = (source: Source): Definition => readLiteral(source, 0, 'JSON', true);

/** `exports.tag = { }` or `export const tag = { }`. */
export function embeddedDefinition(source: Source): Definition | undefined {
  const match = EMBEDDED.exec(source.text);
  return match ? readLiteral(source, match.index + match[0].length, 'tag definition', false) : undefined;
}
