/**
 * Cuts a module into the units that `view/hot/units.ts` explains, and guards each so that a later run can leave
 * it out. Code is only added around what was written, so that source maps hold.
 */

import type { Class, Node, Program, Statement, VariableDeclarator } from '@babel/types';
import type MagicString from 'magic-string';
import { accessOf, bare, endOf, placesIn, startOf } from '../optimiser/syntax.js';
import { canHaveFacade, type Describe, RUN, rewriteClass, rewriteCreateClass } from './classes.js';
import { assignedIn, boundBy, hashOf, isFunction, isType, namesIn } from './mentions.js';

const declarationIn = (statement: Statement): Node =>
  ('declaration' in statement && statement.declaration) || statement;

function declaredBy(node: Node): string[] {
  if (isType(node)) return [];
  if (node.type === 'VariableDeclaration') return node.declarations.flatMap(({ id }) => boundBy(id));
  if (node.type !== 'ImportDeclaration') return 'id' in node ? boundBy(node.id ?? null) : [];
  const values = node.specifiers.filter((each) => !('importKind' in each && each.importKind === 'type'));
  return node.importKind === 'type' ? [] : values.map(({ local }) => local.name);
}

/** Whether evaluating it makes an object that may hold state or a resource, waits, or mounts a view. */
const startsSomething = (root: Node): boolean =>
  placesIn(root, (node) => isFunction(node) || node.type === 'ClassBody').some(({ node }) => {
    if (node.type !== 'CallExpression') return /^(New|Await)Expression$/.test(node.type);
    const name = node.callee.type === 'Identifier' ? node.callee.name : accessOf(node.callee)?.name;
    return /^(placeIn|hydrate|setInterval|defineElement)$/.test(name ?? '');
  });

export class Units {
  /** The code of each unit's description. */
  readonly table: string[] = [];
  /** Code that has to come before the module's own. */
  readonly prelude: string[] = [];
  mayHaveViews = false;
  readonly #code: MagicString;
  readonly #names: Set<string>;
  readonly #assigned: Set<string>;
  readonly #used = new Set<string>();
  readonly #exported = new Set<string>();
  readonly #creators = new Set(['createClass']);
  readonly #counts = new Map<string, number>();

  constructor(code: MagicString, program: Program) {
    const { body } = program;
    const imports = body.filter((statement) => statement.type === 'ImportDeclaration');
    this.#code = code;
    this.#names = new Set(body.map(declarationIn).flatMap(declaredBy));
    this.#assigned = assignedIn(program);
    for (const each of imports.flatMap(({ specifiers }) => specifiers))
      if (each.type === 'ImportSpecifier' && boundBy(each.imported)[0] === 'createClass')
        this.#creators.add(each.local.name);
    for (const statement of body.filter((each) => each.type === 'ExportNamedDeclaration')) {
      const listed = statement.specifiers.flatMap((each) => ('local' in each ? boundBy(each.local) : []));
      for (const name of [...listed, ...declaredBy(declarationIn(statement))]) this.#exported.add(name);
    }
    for (const statement of body) {
      this.#statement(statement);
      // The next line could otherwise continue the brackets that now end this one.
      if (code.original[endOf(statement) - 1] !== ';') code.appendLeft(endOf(statement), ';');
    }
    // An import that no code mentions may be a type, which must not be read.
    for (const name of imports.flatMap(declaredBy).filter((each) => this.#used.has(each)))
      this.#add(name, { role: 'import', declares: [name], hash: '', uses: [] }, name);
  }

  readonly #describe: Describe = (node) => {
    const uses = [...namesIn(node)].filter((name) => this.#names.has(name)).sort();
    for (const name of uses) this.#used.add(name);
    return { hash: hashOf(this.#code.original, node), uses };
  };

  #add(name: string, unit: object, binding?: string): void {
    const count = this.#counts.get(name) ?? 0;
    this.#counts.set(name, count + 1);
    const json = JSON.stringify({ id: count ? `${name} ${count}` : name, ...unit });
    this.table.push(binding ? `${json.slice(0, -1)},read:()=>${binding}}` : json);
  }

  #statement(statement: Statement): void {
    const node = declarationIn(statement);
    const at = this.table.length;
    if (isType(node) || /^(Import|Export|Empty|Identifier)/.test(node.type)) return;
    const [name] = declaredBy(node);
    if (node.type === 'VariableDeclaration') {
      for (const each of node.declarations) this.#declarator(each, node.kind !== 'const');
    } else if (node.type === 'ClassDeclaration' && this.#isSubclass(node) && canHaveFacade(node)) {
      this.#classDeclaration(statement, node);
    } else if (/Declaration$/.test(node.type)) {
      const canKeep = name && node.type !== 'TSModuleDeclaration' && !('const' in node && node.const);
      const keeping = `;if (${RUN}.keeps(${at})) ${name} = ${RUN}.kept(${at});`;
      if (canKeep && node.type === 'FunctionDeclaration') this.prelude.push(keeping);
      else if (canKeep) this.#code.appendLeft(endOf(statement), keeping);
      const unit = { role: 'value', declares: name ? [name] : [], ...this.#describe(node) };
      this.#add(name ?? 'default', unit, canKeep ? name : undefined);
    } else if (statement.type === 'ExportDefaultDeclaration') this.#value(node, node, [], 'default', false);
    else {
      const text = this.#describe(node);
      this.#code.prependRight(startOf(node), `;if (!${RUN}.keeps(${at})) {`).appendLeft(endOf(node), '}');
      this.#add(text.hash, { role: 'effect', declares: [], starts: true, ...text });
    }
  }

  /** A class that extends a global, such as Error, is no view. */
  #isSubclass({ superClass }: Class): boolean {
    const isFound = !!superClass && (superClass.type !== 'Identifier' || this.#names.has(superClass.name));
    this.mayHaveViews ||= isFound;
    return isFound;
  }

  /** A base class that a mixin makes is a unit of its own, or it would be another class at each run. */
  #base(node: Class, name: string): string[] {
    const base = node.superClass as Node;
    if (bare(base).type !== 'CallExpression') return [];
    const declares = [`the base of ${name}`];
    this.#guard(base, this.table.length, '', '');
    this.#add(declares[0], { role: 'value', declares, ...this.#describe(base) });
    return declares;
  }

  #classDeclaration(statement: Statement, node: Class): void {
    const name = node.id?.name ?? 'default';
    this.#base(node, name);
    const at = this.table.length;
    const binding = node.id?.name ?? `${RUN}Default`;
    const details = rewriteClass(this.#code, node, { at, name, binding, describe: this.#describe });
    const keyword = startOf(node) + this.#code.original.slice(startOf(node), endOf(node)).indexOf('class');
    const exported = statement.type === 'ExportDefaultDeclaration' ? 'default' : binding;
    const head = `;let ${binding}; ${statement === node ? '' : `export { ${binding} as ${exported} }; `}`;
    this.#code
      .update(
        startOf(statement),
        node.id ? endOf(node.id) : keyword + 'class'.length,
        `${head}${binding} = ${RUN}.keeps(${at}) ? ${RUN}.kept(${at}) : (class`,
      )
      .appendLeft(endOf(node), `, ${RUN}.close(${at}));`);
    this.#add(name, { role: 'value', declares: [name], ...this.#describe(node), ...details }, binding);
  }

  #declarator(node: VariableDeclarator, isMutable: boolean): void {
    const declares = boundBy(node.id);
    const isVariable = isMutable && declares.some((name) => this.#assigned.has(name));
    if (!node.init) {
      const at = this.table.length;
      // TypeScript allows no initialiser after `let name!: Type`.
      if (node.definite) this.#code.update(startOf(node), endOf(node), declares[0]);
      this.#code.appendLeft(endOf(node), ` = ${RUN}.keeps(${at}) ? ${RUN}.kept(${at}) : undefined`);
    }
    this.#value(node, node.init ?? undefined, declares, declares.join(), isVariable);
  }

  #value(whole: Node, init: Node | undefined, declares: string[], name: string, isVariable: boolean): void {
    const value = init && bare(init);
    const isClass = value?.type === 'ClassExpression' && this.#isSubclass(value);
    const isHotClass = isClass && !value.id && canHaveFacade(value);
    if (isHotClass) this.#base(value, name);
    const at = this.table.length;
    const isPlainName = whole.type !== 'VariableDeclarator' || whole.id.type === 'Identifier';
    let details: object = { starts: !!init && startsSomething(init) };
    let [before, after] = ['', ''];
    if (isHotClass) {
      const binding = `${RUN}Class${at}`;
      this.prelude.push(`let ${binding};`);
      details = rewriteClass(this.#code, value, { at, name, binding, describe: this.#describe });
      [before, after] = ['(', `, ${RUN}.close(${at}))`];
    } else if (value?.type === 'CallExpression' && this.#isCreation(value.callee) && value.arguments.length) {
      this.mayHaveViews = true;
      details = rewriteCreateClass(this.#code, value, at, this.#describe);
    } else if (value && isPlainName && /Function|Class/.test(value.type)) {
      // So it still gets its name.
      [before, after] = [`{ ${name}: `, ` }.${name}`];
    }
    if (init) this.#guard(init, at, before, after);
    // What a pattern has bound cannot be given back to it, so code that assigns to one cannot be replaced.
    const isExported = declares.some((each) => this.#exported.has(each) || !isPlainName);
    const { hash, uses } = this.#describe(whole);
    const others = uses.filter((each) => !declares.includes(each));
    const unit = {
      role: isVariable ? 'variable' : 'value',
      declares,
      hash,
      uses: others,
      isExported,
      ...details,
    };
    this.#add(name, unit, isVariable && isPlainName ? name : undefined);
  }

  #isCreation(callee: Node): boolean {
    return this.#creators.has(callee.type === 'Identifier' ? callee.name : (accessOf(callee)?.name ?? ''));
  }

  #guard(node: Node, at: number, before: string, after: string): void {
    this.#code
      .prependRight(startOf(node), `(${RUN}.keeps(${at}) ? ${RUN}.kept(${at}) : ${RUN}.note(${at}, ${before}`)
      .appendLeft(endOf(node), `${after}))`);
  }
}
