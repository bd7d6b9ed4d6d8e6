import {
  type ModuleDeclaration,
  type Node,
  type Options,
  type Pattern,
  type Statement,
  type TokenType,
  tokTypes,
} from 'acorn';
import type { Code } from '../tree.js';
import { Acorn } from './acorn.js';
import type { Snippet } from './snippet.js';

const WORD_OPERATORS = new Map<unknown, [string, TokenType]>([
  ['and', ['&&', tokTypes.logicalAND]],
  ['or', ['||', tokTypes.logicalOR]],
  ['eq', ['===', tokTypes.equality]],
  ['ne', ['!==', tokTypes.equality]],
  ['lt', ['<', tokTypes.relational]],
  ['gt', ['>', tokTypes.relational]],
  ['le', ['<=', tokTypes.relational]],
  ['ge', ['>=', tokTypes.relational]],
]);

const OPTIONS: Options = {
  ecmaVersion: 'latest',
  preserveParens: true,
  allowSuperOutsideMethod: true,
  allowImportExportEverywhere: true,
  checkPrivateFields: false,
};

interface Edit {
  start: number;
  end: number;
  /** Absent for a string literal, which the caller may replace. */
  text?: string;
}

/** A word is an operator only where the grammar expects one, so `a.and` and `{ or: 1 }` keep their meaning. */
class ExpressionParser extends Acorn {
  edits: Edit[] = [];

  override parseExprOp(...args: unknown[]): Node {
    const operator = this.type === tokTypes.name && WORD_OPERATORS.get(this.value);
    if (operator) {
      this.edits.push({ start: this.start, end: this.end, text: operator[0] });
      [this.value, this.type] = operator;
    }
    return super.parseExprOp(...args);
  }

  override parseLiteral(value: unknown): Node {
    if (this.type === tokTypes.string) this.edits.push({ start: this.start, end: this.end });
    return super.parseLiteral(value);
  }

  override parsePropertyName(property: unknown): Node {
    const isQuoted = this.type === tokTypes.string;
    const key = super.parsePropertyName(property);
    if (isQuoted) this.edits.pop();
    return key;
  }
}

/** A statement needs no semicolon before markup: a tag that begins a line ends the input. */
class StatementParser extends Acorn {
  get allowDirectSuper(): boolean {
    return true;
  }

  override readToken(code: number): void {
    const isTag = /^<[A-Za-z!/]/.test(this.input.slice(this.pos, this.pos + 2));
    if (isTag && this.input.slice(this.lastTokEnd, this.pos).includes('\n')) this.finishToken(tokTypes.eof);
    else super.readToken(code);
  }
}

/** What acorn threw, without the position that it appends to its message. */
export function syntaxFault(error: unknown): { reason: string; index: number } {
  if (error instanceof RangeError) return { reason: 'It is nested too deeply', index: 0 };
  if (!(error instanceof SyntaxError && 'pos' in error)) throw error;
  return { reason: error.message.replace(/ \(\d+:\d+\)$/, ''), index: Number(error.pos) };
}

function parsing<T>(snippet: Snippet, what: string, parser: Acorn, read: () => T): T {
  try {
    parser.nextToken();
    return read();
  } catch (error) {
    const { reason, index } = syntaxFault(error);
    throw snippet.error(
      `Invalid ${what}: ${index < snippet.text.length ? reason : 'It ends too soon'}.`,
      index,
    );
  }
}

interface Reading {
  /** Stop at a comma. */
  single?: boolean;
  /** Gives the code for a string literal, quotes included. */
  string?: (literal: Snippet) => string;
}

/** Reads the expression that the snippet begins with. `end` is the index of the next token. */
export function readExpression(
  snippet: Snippet,
  { single, string }: Reading = {},
): { value: Code; end: number } {
  const parser = new ExpressionParser(OPTIONS, snippet.text);
  const node = parsing(snippet, 'expression', parser, () =>
    single ? parser.parseMaybeAssign() : parser.parseExpression(),
  );
  let code = '';
  let copied = node.start;
  for (const { start, end, text = string?.(snippet.slice(start, end)) } of parser.edits) {
    if (text === undefined) continue;
    code += snippet.text.slice(copied, start) + text;
    copied = end;
  }
  code += snippet.text.slice(copied, node.end);
  if (node.type === 'SequenceExpression') code = `(${code})`;
  return { value: { code, start: snippet.at(node.start) }, end: parser.start };
}

export function expressionOf(snippet: Snippet): Code {
  const { value, end } = readExpression(snippet);
  if (end < snippet.text.length) throw snippet.error('Invalid expression: Unexpected token.', end);
  return value;
}

/** Reads the items of a list with commas between them. */
function commaSeparated<T>(list: Snippet, read: (rest: Snippet) => { value: T; end: number }): T[] {
  const items: T[] = [];
  for (let index = 0; list.text.slice(index).trim(); index++) {
    const { value, end } = read(list.slice(index));
    items.push(value);
    index += end;
    if (index < list.text.length && list.text[index] !== ',') throw list.error('Expected a comma.', index);
  }
  return items;
}

export function argumentsOf(list: Snippet): Code[] {
  return commaSeparated(list, (rest) => readExpression(rest, { single: true }));
}

export function namesIn(pattern: Pattern | null): string[] {
  if (pattern?.type === 'Identifier') return [pattern.name];
  if (pattern?.type === 'RestElement') return namesIn(pattern.argument);
  if (pattern?.type === 'AssignmentPattern') return namesIn(pattern.left);
  if (pattern?.type === 'ArrayPattern') return pattern.elements.flatMap(namesIn);
  if (pattern?.type !== 'ObjectPattern') return [];
  return pattern.properties.flatMap((property) =>
    namesIn(property.type === 'Property' ? property.value : property),
  );
}

/** Names or destructuring patterns, as written. */
export function parametersOf(list: Snippet): string[] {
  return commaSeparated(list, (rest) => {
    const parser = new Acorn(OPTIONS, rest.text);
    const { start, end } = parsing(rest, 'variable name', parser, () => parser.parseBindingAtom());
    return { value: rest.text.slice(start, end), end: parser.start };
  });
}

export function variableOf(snippet: Snippet): string {
  const name = snippet.text.trim();
  if (!/^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name))
    throw snippet.error(`"${name}" is not a valid variable name.`);
  return parametersOf(snippet)[0];
}

export function readStatement(snippet: Snippet): Statement | ModuleDeclaration {
  const parser = new StatementParser({ ...OPTIONS, sourceType: 'module' }, snippet.text);
  return parsing(snippet, 'statement', parser, () => parser.parseStatement(null, true, {}));
}

/** The length of the `class { }` that the snippet begins with. */
export function measureClass(snippet: Snippet): number {
  const parser = new StatementParser(OPTIONS, snippet.text);
  return parsing(snippet, 'class block', parser, () => parser.parseExprAtom().end);
}

const OPENERS = [tokTypes.braceL, tokTypes.parenL, tokTypes.bracketL, tokTypes.dollarBraceL];
const CLOSERS = [tokTypes.braceR, tokTypes.parenR, tokTypes.bracketR];

/** Finds the end of the brackets or the string that the text begins with, or how far the search went. */
export function measureGroup(text: string): { closed: boolean; end: number } {
  const parser = new Acorn(OPTIONS, text);
  let depth = 0;
  let inTemplate = false;
  try {
    for (parser.nextToken(); parser.type !== tokTypes.eof; parser.next()) {
      if (OPENERS.includes(parser.type)) depth += 1;
      if (CLOSERS.includes(parser.type)) depth -= 1;
      if (depth === 0 && parser.type === tokTypes.backQuote) inTemplate = !inTemplate;
      if (depth === 0 && !inTemplate) return { closed: true, end: parser.end };
    }
  } catch (error) {
    syntaxFault(error);
  }
  return { closed: false, end: parser.pos };
}
