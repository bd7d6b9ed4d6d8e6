import { basename, dirname } from 'node:path';
import { type ClassExpression, parseExpressionAt } from 'acorn';
import { block, js, type Piece, quote } from './code-writer.js';
import { LayoutEmitter } from './layout-emitter.js';
import type { ModuleWriter } from './module-writer.js';
import type { Code, Node } from './tree.js';

const HEAD = 'class extends Object {';

/** `todo-list.marko` and `todo-list/index.marko` give `TodoList`. */
function nameOf(path: string): string {
  const [file] = basename(path).split('.');
  const stem = /^(index|template)$/.test(file) ? basename(dirname(path)) : file;
  const words = stem.match(/\p{L}[\p{L}\p{Nd}]*/gu) ?? ['view'];
  return words.map((word) => word.replace(/^./u, (letter) => letter.toUpperCase())).join('');
}

function membersOf({ code }: Code): { name: string; isStatic: boolean; offset: number }[] {
  const { body } = parseExpressionAt(`${HEAD}${code}\n}`, 0, {
    ecmaVersion: 'latest',
    sourceType: 'module',
  }) as ClassExpression;
  return body.body.flatMap((member) =>
    member.type !== 'StaticBlock' && member.key.type === 'Identifier' && !member.computed
      ? [{ name: member.key.name, isStatic: member.static, offset: member.start - HEAD.length }]
      : [],
  );
}

/** A single-file view: the members of its class block, and a `render` that sets its markup as the layout. */
export function viewClass(members: Code, body: Node[], module: ModuleWriter): Piece {
  const written = membersOf(members);
  const render = written.find(({ name, isStatic }) => name === 'render' && !isStatic);
  if (render) {
    const reason = 'A class block cannot define "render": the markup is its layout.';
    throw module.source.error(reason, members.start + render.offset);
  }
  const name = nameOf(module.source.path);
  const isNamed = written.some((member) => member.name === 'module' && member.isStatic);
  const layout = new LayoutEmitter(module, true).layout(body);
  const scope = 'var input = this.props, data = input, state = this.state;';
  const parts = [
    // A minifier renames the class, and so does a clash with a name in the template.
    ...(isNamed ? [] : [`static module = ${quote(name)};`]),
    members,
    js`render() ${block([scope, js`this.setLayout(${layout});`])}`,
  ];
  return js`class ${module.unique(name)} extends ${module.helper('Container', 'viewright')} ${block(parts)}`;
}
