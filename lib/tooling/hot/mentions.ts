/** Questions about the names in a piece of a module. A local name that hides another counts as that one. */

import { createHash } from 'node:crypto';
import type { Node } from '@babel/types';
import { endOf, type Place, placesIn, startOf } from '../optimiser/syntax.js';

/** Of TypeScript's nodes, these hold code that runs. */
const RUNS =
  /^TS(As|Satisfies|NonNull|Instantiation)Expression$|^TS(TypeAssertion|ParameterProperty|Enum|Module)/;

export const isType = (node: Node): boolean =>
  (node.type.startsWith('TS') && !RUNS.test(node.type)) || ('declare' in node && !!node.declare);

export const isFunction = (node: Node): boolean => /Function|Method/.test(node.type);

function isReference({ node, parent }: Place): boolean {
  const around = parent?.node as { key?: Node; property?: Node; computed?: boolean; shorthand?: boolean };
  if (parent?.node.type === 'PrivateName') return false;
  return (
    !around || !!around.computed || !!around.shorthand || (around.key !== node && around.property !== node)
  );
}

export function namesIn(root: Node): Set<string> {
  return new Set(
    placesIn(root, isType).flatMap((place) =>
      /^(JSX)?Identifier$/.test(place.node.type) && isReference(place)
        ? (place.node as { name: string }).name
        : [],
    ),
  );
}

/** The names that a pattern binds or assigns. */
export function boundBy(node: Node | null): string[] {
  switch (node?.type) {
    case 'Identifier':
      return [node.name];
    case 'ObjectPattern':
      return node.properties.flatMap(boundBy);
    case 'ArrayPattern':
      return node.elements.flatMap(boundBy);
    case 'ObjectProperty':
      return boundBy(node.value);
    case 'AssignmentPattern':
      return boundBy(node.left);
    case 'RestElement':
      return boundBy(node.argument);
    case 'TSNonNullExpression':
    case 'ParenthesizedExpression':
      return boundBy(node.expression);
    default:
      return [];
  }
}

export function assignedIn(root: Node): Set<string> {
  return new Set(
    placesIn(root, isType).flatMap(({ node }) => {
      if (node.type === 'UpdateExpression') return boundBy(node.argument);
      return /^(AssignmentExpression|For(In|Of)Statement)$/.test(node.type)
        ? boundBy((node as { left: Node }).left)
        : [];
    }),
  );
}

export const hashOf = (text: string, node: Node): string =>
  createHash('sha1')
    .update(text.slice(startOf(node), endOf(node)))
    .digest('base64url')
    .slice(0, 10);
