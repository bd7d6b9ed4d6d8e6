/** Finds the names of the events that a single-file view's code sends to its owner, where it spells them out. */

import { type AnyNode, type ClassBody, parseExpressionAt } from 'acorn';
import type { Code, Node } from '../tree.js';
import { walk } from '../walk.js';

const SENDS = /^(emit|invoke|fire)$/;

export const expressionIn = ({ code }: Code): AnyNode =>
  parseExpressionAt(`(${code}\n)`, 0, {
    ecmaVersion: 'latest',
    checkPrivateFields: false,
    allowSuperOutsideMethod: true,
  });

/** A class inside the code has a `this` of its own. */
function nodesIn(roots: AnyNode[]): AnyNode[] {
  const nodes = [...roots];
  for (const node of nodes) {
    if (node.type === 'ClassExpression' || node.type === 'ClassDeclaration') continue;
    for (const part of Object.values(node).flat()) if (typeof part?.type === 'string') nodes.push(part);
  }
  return nodes;
}

/** The texts that an expression can be. */
function textsOf(node: AnyNode | undefined): string[] {
  if (node?.type === 'ConditionalExpression') return [node.consequent, node.alternate].flatMap(textsOf);
  if (node?.type === 'TemplateLiteral' && !node.expressions.length)
    return [node.quasis[0].value.cooked ?? ''];
  return node?.type === 'Literal' && typeof node.value === 'string' ? [node.value] : [];
}

const memberName = (node: AnyNode): string =>
  node.type === 'MemberExpression' && !node.computed && node.property.type === 'Identifier'
    ? node.property.name
    : '';

export function emittedEvents(members: ClassBody, body: Node[]): string[] {
  const names: string[] = [];
  const roots: AnyNode[] = [members];
  walk({ body }, (node) => {
    for (const { handler, bound } of 'listeners' in node ? node.listeners : []) {
      const callee = expressionIn(handler);
      roots.push(callee);
      // As in `on-change("emit", "change")`.
      if (bound.length && textsOf(callee).some((text) => SENDS.test(text)))
        names.push(...textsOf(expressionIn(bound[0])));
    }
  });

  const nodes = nodesIn(roots);
  const aliases = new Set(
    nodes.map(
      (node) =>
        node.type === 'VariableDeclarator' &&
        node.init?.type === 'ThisExpression' &&
        node.id.type === 'Identifier' &&
        node.id.name,
    ),
  );
  const isSender = (node: AnyNode) =>
    node.type === 'MemberExpression' &&
    SENDS.test(memberName(node)) &&
    (node.object.type === 'Identifier'
      ? aliases.has(node.object.name)
      : node.object.type === 'ThisExpression');
  for (const node of nodes) {
    if (node.type !== 'CallExpression') continue;
    const { callee, arguments: given } = node;
    if (isSender(callee)) names.push(...textsOf(given[0]));
    else if (callee.type === 'MemberExpression' && /^(bind|call)$/.test(memberName(callee)))
      if (isSender(callee.object)) names.push(...textsOf(given[1]));
  }
  return [...new Set(names)];
}
