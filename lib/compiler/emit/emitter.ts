import { MAX_NODE_DEPTH } from '../limits.js';
import type { Code, Effect, For, If, Input, Loop, Node, Scriptlet, Value, Var, With } from '../tree.js';
import { block, joined, js, type Piece, propertyKey } from './code-writer.js';
import type { ModuleWriter } from './module-writer.js';

/** The nodes that produce something, and so differ between HTML and layouts. */
export type Content = Exclude<Node, If | For | Var | With | Effect | Scriptlet>;

/** Whether the nodes declare a name in the function they stand in. */
function declares(nodes: Node[]): boolean {
  return nodes.some((node) => {
    if (node.type === 'if') return node.branches.some(({ body }) => declares(body));
    if (node.type === 'element') return declares(node.body);
    return node.type === 'var' || node.type === 'scriptlet' || node.type === 'macro';
  });
}

const declaration = ({ name, value }: Var): Piece => (value ? js`var ${name} = ${value};` : `var ${name};`);

/**
 * Turns nodes into JavaScript statements. Control flow and variables are written here, the same for every
 * target; a subclass writes the content. Statements, not expressions, because a scriptlet may open a block.
 */
export abstract class Emitter {
  protected readonly module: ModuleWriter;
  #statements: Piece[] = [];
  #depth = 0;

  constructor(module: ModuleWriter) {
    this.module = module;
  }

  protected abstract content(node: Content): void;

  /** An expression for a body that is passed around as a value. */
  protected abstract markup(body: Node[]): Piece;

  /** An expression for the string that the body of an `<attr>` gives to a tag. */
  protected abstract attributeText(body: Node[]): Piece;

  /** Content that a subclass holds back, to merge it with what follows, as one statement. */
  protected abstract takePending(): Piece | undefined;

  /** Adds a statement, after any pending content. */
  protected statement(statement: Piece): void {
    this.#flush();
    this.#statements.push(statement);
  }

  /** The statements that `write` adds, kept apart from those around them. */
  protected collect(write: () => void): Piece[] {
    this.#flush();
    const outer = this.#statements;
    const inner: Piece[] = [];
    this.#statements = inner;
    write();
    this.#flush();
    this.#statements = outer;
    return inner;
  }

  protected statementsOf(nodes: Node[]): Piece[] {
    return this.collect(() => this.nodes(nodes));
  }

  protected nodes(nodes: Node[]): void {
    this.#depth += 1;
    for (const node of nodes) {
      if (this.#depth > MAX_NODE_DEPTH) {
        throw this.module.source.error(
          `Tags and directives are nested more than ${MAX_NODE_DEPTH} deep.`,
          node.start,
        );
      }
      if (node.type === 'if') this.#conditional(node);
      else if (node.type === 'for') this.#loop(node);
      else if (node.type === 'var') this.statement(declaration(node));
      else if (node.type === 'with') this.#scope([], [...node.variables, ...node.body]);
      else if (node.type === 'effect') this.statement(js`${node.expression};`);
      else if (node.type === 'scriptlet') this.statement(node.code);
      else this.content(node);
    }
    this.#depth -= 1;
  }

  protected value(value: Value): Piece {
    if (value.kind === 'code') return value.code;
    if (value.kind === 'markup')
      return value.isAttribute ? this.attributeText(value.body) : this.markup(value.body);
    if (value.kind === 'template') return this.module.template(value.path);
    return this.input(value);
  }

  /** The input as an expression. `more` holds further entries, already written as `name: value`. */
  protected input({ base, properties }: Input, more: Piece[] = []): Piece {
    const entries = [
      ...properties.map(({ name, value }) => js`${propertyKey(name)}: ${this.value(value)}`),
      ...more,
    ];
    if (entries.length === 0) return base ? js`(${base}) ?? {}` : '{}';
    return js`{ ${joined(base ? [js`...${base}`, ...entries] : entries)} }`;
  }

  #flush(): void {
    const pending = this.takePending();
    if (pending) this.#statements.push(pending);
  }

  #conditional({ branches }: If): void {
    const written = branches.map(({ test, body }) => [
      test ? js`if (${test}) ` : '',
      block(this.statementsOf(body)),
    ]);
    this.statement(joined(written, ' else '));
  }

  /** A function of its own, so that each run has its own variables for async fragments to close over. */
  #scope(parameters: string[], body: Node[]): void {
    const names = joined(parameters);
    this.statement(js`void ((${names}) => ${block(this.statementsOf(body))})(${names});`);
  }

  #iteration(variables: (string | undefined)[], body: Node[]): void {
    const names = variables.filter((name) => name !== undefined);
    if (declares(body)) this.#scope(names, body);
    else this.nodes(body);
  }

  /** Evaluates an expression once, now: ahead of a loop, its variable cannot yet hide a name that the expression uses. */
  protected constant(name: string, value: Piece): string {
    const constant = this.module.unique(name);
    this.statement(js`const ${constant} = ${value};`);
    return constant;
  }

  #loop({ loop, body }: For): void {
    const run = (head: Piece, ...variables: (string | undefined)[]) =>
      this.statement(js`for (${head}) ${block(this.collect(() => this.#iteration(variables, body)))}`);
    const call = (helper: string, ...args: Code[]) => js`${this.module.helper(helper)}(${joined(args)})`;

    if (loop.kind === 'properties') {
      const entries = this.constant('entries', js`Object.entries((${loop.object}) || {})`);
      run(`let [${loop.name}, ${loop.value}] of ${entries}`, loop.name, loop.value);
    } else if (loop.kind === 'range') {
      const { name } = loop;
      const range = this.constant('range', call('rangeOf', loop.from, loop.to, loop.step));
      run(`let ${name} = ${range}.from; ${range}.has(${name}); ${name} += ${range}.step`, name);
    } else if (loop.kind === 'of') {
      const list = this.constant('list', call('listOf', loop.list));
      if (loop.index) run(`let [${loop.index}, ${loop.item}] of ${list}.entries()`, loop.item, loop.index);
      else run(`let ${loop.item} of ${list}`, loop.item);
    } else if (loop.iterator) {
      this.#iterate(loop, loop.iterator, body);
    } else {
      this.#items(loop, this.constant('list', call('listOf', loop.list)), body);
    }
  }

  #items({ item, status, separator }: Loop & { kind: 'items' }, list: string, body: Node[]): void {
    const index = this.module.unique('index');
    const statements = this.collect(() => {
      this.statement(`let ${item} = ${list}[${index}];`);
      if (status)
        this.statement(`let ${status} = ${this.module.helper('loopStatus')}(${index}, ${list}.length);`);
      this.#iteration([item, status], body);
      if (separator)
        this.statement(js`if (${index} < ${list}.length - 1) ${block(this.statementsOf(separator))}`);
    });
    this.statement(js`for (let ${index} = 0; ${index} < ${list}.length; ${index}++) ${block(statements)}`);
  }

  #iterate({ item, list, status, separator }: Loop & { kind: 'items' }, iterator: Code, body: Node[]): void {
    const count = separator && this.module.unique('count');
    if (count) this.statement(`let ${count} = 0;`);
    const statements = this.collect(() => {
      if (count) this.statement(js`if (${count}++ > 0) ${block(this.statementsOf(separator))}`);
      this.nodes(body);
    });
    const callback = js`(${status ? `${item}, ${status}` : item}) => ${block(statements)}`;
    this.statement(js`void (${iterator})(${list}, ${callback}${status ? ', true' : ''});`);
  }
}
