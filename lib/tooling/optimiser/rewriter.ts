/**
 * Turns each literal into a site: `{ tagName: 'p', content: a.b }` becomes
 * `(site ??= preplan((v) => ({ tagName: "p", content: v[0] })))(this, [a.b])`.
 *
 * Only the text between the holes is replaced. So each value stays where it was written, in its own scope and in
 * its own turn. A site's result is opaque, and so sites are made only where it can go nowhere but to the Planner.
 */

import type { CallExpression, Node, OptionalCallExpression } from '@babel/types';
import type MagicString from 'magic-string';
import type { Call, Method } from './calls.js';
import { givenBy, keyCode, type Member, membersOf, split } from './literals.js';
import { accessOf, bare, endOf, keyOf, placesIn, startOf } from './syntax.js';

interface Position {
  readonly method: Method;
  /** The code for the view that the layout goes to. */
  readonly view: string;
  /** The whole argument, a child in it, or what is spread among children. */
  readonly role: 'whole' | 'child' | 'spread';
}

const isFunction = (node: Node): boolean => /Function|Method/.test(node.type);

/** A function or class with no name takes that of its key. */
function isNamedByKey(member: Member): boolean {
  const value = bare(givenBy(member));
  return (isFunction(value) || value.type === 'ClassExpression') && !('id' in value && value.id);
}

/** What a callback can return. Nothing if anyone but its caller could get hold of that. */
function resultsOf(callback: Node): Node[] {
  if (callback.type !== 'ArrowFunctionExpression' && callback.type !== 'FunctionExpression') return [];
  if (callback.async || callback.generator || ('id' in callback && callback.id)) return [];
  if (callback.body.type !== 'BlockStatement') return [callback.body];
  return placesIn(callback.body, isFunction).flatMap(({ node }) =>
    node.type === 'ReturnStatement' && node.argument ? [node.argument] : [],
  );
}

export class Rewriter {
  readonly #code: MagicString;
  /** No name in the module starts with it. */
  readonly #prefix: string;
  readonly #sites: string[] = [];

  constructor(code: MagicString) {
    this.#code = code;
    let prefix = '_plan';
    for (let count = 1; code.original.includes(prefix); count++) prefix = `_${count}plan`;
    this.#prefix = prefix;
  }

  get siteCount(): number {
    return this.#sites.length;
  }

  /** On one line. The variables are hoisted and have no initialiser, so it can stand anywhere at the top level. */
  header(runtime: string): string {
    const prefix = this.#prefix;
    return `import { preplan as ${prefix} } from "${runtime}"; var ${[`${prefix}List`, ...this.#sites].join(', ')};`;
  }

  rewrite({ method, argument }: Call): void {
    this.#visit(argument, { method, view: 'this', role: 'whole' });
  }

  #visit(written: Node, position: Position): void {
    const node = bare(written);
    const { method, role } = position;
    const child: Position = { ...position, role: 'child' };
    if (node.type === 'ConditionalExpression') {
      this.#visit(node.consequent, position);
      this.#visit(node.alternate, position);
    } else if (node.type === 'LogicalExpression') {
      if (node.operator !== '&&') this.#visit(node.left, position);
      this.#visit(node.right, position);
    } else if (node.type === 'SequenceExpression') this.#visit(node.expressions.at(-1) as Node, position);
    else if (node.type === 'ObjectExpression') {
      if (role === 'spread' || this.#makeSite(node, position) || method === 'setHost') return;
      const children = membersOf(node)?.get('childViews');
      if (children) this.#visit(givenBy(children), child);
    } else if (method === 'setHost') return;
    else if (node.type === 'ArrayExpression') {
      if (role === 'whole' && this.#makeSite(node, position)) return;
      for (const item of node.elements) if (item) this.#visit(item, child);
    } else if (node.type === 'SpreadElement') {
      if (role === 'child') this.#visit(node.argument, { ...position, role: 'spread' });
    } else if (node.type === 'CallExpression' || node.type === 'OptionalCallExpression')
      this.#visitMap(node, child);
  }

  #makeSite(node: Node, position: Position): boolean {
    const parts = split(node);
    if (!parts) return false;
    const { method, view } = position;
    const site = `${this.#prefix}${this.#sites.length + 1}`;
    this.#sites.push(site);
    const which = method === 'setHost' ? ', "setHost"' : '';
    let text = `(${site} ??= ${this.#prefix}((v) => (${parts.code})${which}))(${view}, [`;
    let from = startOf(node);
    parts.holes.forEach((member, index) => {
      const keepsKey = isNamedByKey(member);
      const kept = keepsKey ? member : givenBy(member);
      this.#code.update(from, startOf(kept), `${text}${index ? ', ' : ''}${keepsKey ? '{ ' : ''}`);
      const key = keyCode(member);
      text = keepsKey ? ` }${member.key.type === 'Identifier' ? `.${key}` : `[${key}]`}` : '';
      from = endOf(kept);
      if (method === 'setLayout' && keyOf(member) === 'childViews')
        this.#visit(kept, { ...position, role: 'child' });
    });
    this.#code.update(from, endOf(node), `${text}])`);
    return true;
  }

  /**
   * A `map` that is not Array's own may look at what its callback returns. So the callback's sites get the view
   * only if it is: `(list = a.b).map(((view) => callback)(list.map === [].map && this))`.
   */
  #visitMap(call: CallExpression | OptionalCallExpression, position: Position): void {
    const access = accessOf(call.callee);
    const [callback] = call.arguments;
    if (!access || !callback || !/^(map|flatMap)$/.test(access.name)) return;
    const { object, name, isOptional } = access;
    // Parentheses would cut short a chain such as `a?.b.map()`.
    if (object.type === 'Super' || (call.callee.type === 'OptionalMemberExpression' && !isOptional)) return;

    const before = this.siteCount;
    const view = `${this.#prefix}View`;
    for (const result of resultsOf(bare(callback))) this.#visit(result, { ...position, view });
    if (this.siteCount === before) return;

    const isVariable = object.type === 'Identifier';
    const list = isVariable ? object.name : `${this.#prefix}List`;
    if (!isVariable) this.#wrap(object, `(${list} = `, ')');
    // The variable must not keep the list alive.
    const release = isVariable ? '' : `, ${list} = null`;
    const gate = `${list}?.${name} === [].${name} && ${position.view}`;
    this.#wrap(callback, `((${view}) => `, `)(${gate}${release})`);
  }

  #wrap(node: Node, before: string, after: string): void {
    this.#code.prependRight(startOf(node), before).appendLeft(endOf(node), after);
  }
}
