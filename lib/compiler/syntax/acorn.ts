/** acorn, with a bound on its recursion. Left to overflow the stack, it can abort the whole process. */
import {
  type ModuleDeclaration,
  type Node,
  type Options,
  Parser,
  type Pattern,
  type Statement,
  type TokenType,
} from 'acorn';
import { MAX_SYNTAX_DEPTH } from '../limits.js';

/** The part of acorn's plugin interface that is used here. Its own declarations leave it out. */
interface Pluggable {
  input: string;
  pos: number;
  start: number;
  end: number;
  lastTokEnd: number;
  type: TokenType;
  value: unknown;
  parse(): Node;
  raise(position: number, message: string): never;
  nextToken(): void;
  next(): void;
  readToken(code: number): void;
  finishToken(type: TokenType): void;
  parseExpression(): Node;
  parseMaybeAssign(): Node;
  parseExprAtom(): Node;
  parseExprOp(...args: unknown[]): Node;
  parseLiteral(value: unknown): Node;
  parsePropertyName(property: unknown): Node;
  parseBindingAtom(): Pattern;
  parseStatement(context: null, topLevel: boolean, exported: object): Statement | ModuleDeclaration;
}

/** Every recursion in acorn passes through one of these. */
const RECURSIVE = [
  'parseStatement',
  'parseMaybeAssign',
  'parseMaybeUnary',
  'parseExprOp',
  'parseExprAtom',
  'parseBindingAtom',
  'parseExprList',
  'parseTemplate',
  'parseClass',
  'regexp_disjunction',
  'regexp_classContents',
];

export class Acorn extends (Parser as unknown as new (
  options: Options,
  input: string,
  start?: number,
) => Pluggable) {
  depth = 0;
}

for (const name of RECURSIVE) {
  const method = Reflect.get(Parser.prototype, name);
  Reflect.set(Acorn.prototype, name, function (this: Acorn, ...args: unknown[]) {
    if (++this.depth > MAX_SYNTAX_DEPTH) this.raise(this.start, 'It is nested too deeply');
    const result = method.apply(this, args);
    this.depth -= 1;
    return result;
  });
}
