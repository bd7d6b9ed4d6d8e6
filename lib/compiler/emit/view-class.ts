import { basename, dirname } from 'node:path';
import { type ClassBody, type ClassExpression, parseExpressionAt } from 'acorn';
import type { Code, Node } from '../tree.js';
import { block, js, type Piece, quote } from './code-writer.js';
import { emittedEvents } from './emitted-events.js';
import type { LayoutEmitter } from './layout-emitter.js';
import type { ModuleWriter } from './module-writer.js';
import { checkWiring } from './view-wiring.js';

const HEAD = 'class extends Object {';

/** `todo-list.marko` and `todo-list/index.marko` give `TodoList`. */
function nameOf(path: string): string {
  const [file] = basename(path).split('.');
  const stem = /^(index|template)$/.test(file) ? basename(dirname(path)) : file;
  const words = stem.match(/\p{L}[\p{L}\p{Nd}]*/gu) ?? ['view'];
  return words.map((word) => word.replace(/^./u, (letter) => letter.toUpperCase())).join('');
}

function parseClass({ code }: Code): ClassBody {
  const options = { ecmaVersion: 'latest', sourceType: 'module' } as const;
  return (parseExpressionAt(`${HEAD}${code}\n}`, 0, options) as ClassExpression).body;
}

function membersOf(body: ClassBody): { name: string; isStatic: boolean; offset: number }[] {
  return body.body.flatMap((member) =>
    member.type !== 'StaticBlock' && member.key.type === 'Identifier' && !member.computed
      ? [{ name: member.key.name, isStatic: member.static, offset: member.start - HEAD.length }]
      : [],
  );
}

/** A single-file view: the members of its class block, and a `render` that sets its markup as the layout. */
export function viewClass(members: Code, body: Node[], module: ModuleWriter, emitter: LayoutEmitter): Piece {
  const parsed = parseClass(members);
  const written = membersOf(parsed);
  const render = written.find(({ name, isStatic }) => name === 'render' && !isStatic);
  if (render) {
    const reason = 'A class block cannot define "render": the markup is its layout.';
    throw module.source.error(reason, members.start + render.offset);
  }
  const name = nameOf(module.source.path);
  checkWiring(name, parsed, members, body, module.source);
  const isNamed = written.some((member) => member.name === 'module' && member.isStatic);
  const emitted = emittedEvents(parsed, body);
  const layout = emitter.layout(body);
  const scope = 'var input = this.props, data = input, state = this.state;';
  const parts = [
    // A minifier renames the class, and so does a clash with a name in the template.
    ...(isNamed ? [] : [`static module = ${quote(name)};`]),
    ...(emitted.length
      ? [`static [Symbol.for('viewright.emits')] = [${emitted.map(quote).join(', ')}];`]
      : []),
    members,
    js`render() ${block([scope, js`this.setLayout(${layout});`])}`,
  ];
  return js`class ${module.unique(name)} extends ${module.helper('Container', 'viewright')} ${block(parts)}`;
}
