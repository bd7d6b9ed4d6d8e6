import type { Node, Root, Value } from './tree.js';

function bodiesInValue(value: Value): Node[][] {
  if (value.kind === 'object') return value.properties.flatMap((property) => bodiesInValue(property.value));
  return value.kind === 'markup' ? [value.body] : [];
}

function bodiesOf(node: Node): (Node[] | undefined)[] {
  if (node.type === 'if') return node.branches.map(({ body }) => body);
  if (node.type === 'invoke') return node.arguments.flatMap(bodiesInValue);
  if (node.type === 'async-fragment') return [node.body, node.placeholder, node.error, node.timeout];
  if (node.type === 'element') return [...node.attributes.map(({ body }) => body), node.body];
  if (node.type === 'for' && node.loop.kind === 'items') return [node.body, node.loop.separator];
  const inInput = 'input' in node ? bodiesInValue({ kind: 'object', ...node.input }) : [];
  return [...inInput, 'body' in node ? node.body : undefined];
}

/** Visits every node, children first. The visitor may return a node or a list of nodes to stand in its place. */
// biome-ignore lint/suspicious/noConfusingVoidType: a function with no return statement must fit
export function walk({ body }: Pick<Root, 'body'>, visit: (node: Node) => Node | Node[] | void): void {
  for (const node of body.splice(0)) {
    for (const inner of bodiesOf(node)) if (inner) walk({ body: inner }, visit);
    for (const replacement of [visit(node) ?? node].flat()) body.push(replacement);
  }
}
