/** The small languages inside `for` and `with`. */
import { parametersOf, readExpression, variableOf } from '../syntax/javascript.js';
import type { Snippet } from '../syntax/snippet.js';
import type { Code, Loop, Node, Var } from '../tree.js';
import { partsOf } from './text.js';
import type { WrittenTag } from './written-tag.js';

const FORMS = 'A loop is written "item in list", "(name, value) in object" or "i from 0 to 9 step 1".';

class Cursor {
  #rest: Snippet;

  constructor(snippet: Snippet) {
    this.#rest = snippet.trim();
  }

  get isDone(): boolean {
    return this.#rest.text === '';
  }

  /** Passes what the pattern matches here, and gives its first group, or else the match. */
  take(pattern: RegExp): Snippet | undefined {
    const match = pattern.exec(this.#rest.text);
    if (!match) return undefined;
    const text = match[1] ?? match[0];
    const index = match[0].indexOf(text);
    const taken = this.#rest.slice(index, index + text.length);
    this.#rest = this.#rest.slice(match[0].length).trim();
    return taken;
  }

  need(pattern: RegExp, reason: string): Snippet {
    const taken = this.take(pattern);
    if (!taken) throw this.#rest.error(reason);
    return taken;
  }

  expression(): Code {
    const { value, end } = readExpression(this.#rest);
    this.#rest = this.#rest.slice(end);
    return value;
  }

  /** Passes the semicolons before the next clause, and says whether there is one. */
  nextClause(): boolean {
    this.need(/^(?:;[;\s]*|$)/, 'Expected ";" or the end of the attribute.');
    return !this.isDone;
  }
}

function range(name: string, cursor: Cursor): Loop {
  const from = cursor.expression();
  cursor.need(/^to\b/, FORMS);
  const to = cursor.expression();
  const descends = Number(from.code) > Number(to.code);
  const step = cursor.take(/^step\b/)
    ? cursor.expression()
    : { code: descends ? '-1' : '1', start: to.start };
  return { kind: 'range', name, from, to, step };
}

function head(cursor: Cursor): Loop {
  const pair = cursor.take(/^\(([^()]*)\)\s*in\b/);
  if (pair) {
    const names = parametersOf(pair);
    if (names.length !== 2) throw pair.error(FORMS);
    return { kind: 'properties', name: names[0], value: names[1], object: cursor.expression() };
  }
  const name = variableOf(cursor.need(/^[^\s;]+(?=\s+(?:in|from)\b)/, FORMS));
  if (cursor.take(/^in\b/)) return { kind: 'items', item: name, list: cursor.expression() };
  cursor.take(/^from/);
  return range(name, cursor);
}

interface LoopOptions {
  status?: string;
  iterator?: Code;
  separator?: Node[];
}

function complete(loop: Loop, options: LoopOptions, written: Snippet): Loop {
  if (loop.kind === 'range' && Number(loop.step.code) === 0)
    throw written.error('A loop with a step of 0 would never end.');
  if (loop.kind === 'items') return { ...loop, ...options };
  if (Object.values(options).some(Boolean))
    throw written.error('Only "item in list" takes separator, status-var and iterator.');
  return loop;
}

/** `for="item in list; separator=', '; status-var=loop"` */
export function loopOfAttribute(written: Snippet): Loop {
  const cursor = new Cursor(written);
  cursor.take(/^each\s*=/);
  const loop = head(cursor);
  const options: LoopOptions = {};
  while (cursor.nextClause()) {
    const option = cursor.need(
      /^(separator|status-var|iterator|for-loop)\s*=/,
      'The options of a loop are separator=, status-var=, iterator= and for-loop=.',
    );
    if (option.text === 'status-var') {
      options.status = variableOf(cursor.need(/^[^;]+/, 'status-var needs a name.'));
      continue;
    }
    const value = cursor.expression();
    const isLiteral = /^(?:'[^']*'|"[^"]*")$/.test(value.code);
    if (option.text === 'iterator') options.iterator = value;
    // The author's own string is markup. A computed separator may be data.
    if (option.text === 'separator')
      options.separator = [{ type: 'output', value, escape: !isLiteral, start: value.start }];
  }
  return complete(loop, options, written);
}

/** `<for each="item in list">` and `<for|item, index| of=list>` */
export function loopOfTag(tag: WrittenTag): Loop {
  if (tag.parameters) {
    const [item, index, extra] = parametersOf(tag.parameters);
    if (!item || extra) throw tag.parameters.error('The variables of a loop are |item| or |item, index|.');
    return { kind: 'of', item, index, list: tag.need('of').expression() };
  }
  const each = tag.need('each').value;
  const cursor = new Cursor(each);
  const loop = head(cursor);
  cursor.need(/^$/, 'Expected the end of the attribute. On <for>, each option is an attribute of its own.');
  const [status, separator] = [tag.take('status-var'), tag.take('separator')];
  tag.take('for-loop');
  const options = {
    status: status && variableOf(status.value),
    iterator: tag.take('iterator')?.expression(),
    separator: separator && partsOf(separator.value, 'none'),
  };
  return complete(loop, options, each);
}

/** `with="a=1; b=a+1"` */
export function variablesOf(written: Snippet): Var[] {
  const cursor = new Cursor(written);
  const variables: Var[] = [];
  do {
    const name = cursor.need(/^[^\s=;]+/, 'Variables are written "name=value; name=value".');
    const value = cursor.take(/^=/) && cursor.expression();
    variables.push({ type: 'var', name: variableOf(name), value, start: name.start });
  } while (cursor.nextClause());
  return variables;
}
