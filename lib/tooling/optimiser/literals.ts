/** Splits a layout literal into what is constant and the holes, which are the values that vary. */

import type { Node, ObjectExpression, ObjectMethod, ObjectProperty } from '@babel/types';
import { MAX_INLINE_CHILDREN } from '../../layout/nodes.js';
import { bare, keyOf, placesIn } from './syntax.js';

export type Member = ObjectProperty | ObjectMethod;

export interface Split {
  /** The literal as code, with `v[0]` for the first hole, and so on. */
  readonly code: string;
  /** In source order. */
  readonly holes: Member[];
}

/** With one of these keys, the values decide whether an object is a node at all. */
const SPECIAL_KEY = /^(__proto__|constructor|_\$lit\w+\$)$/;

const isPlainMethod = (member: ObjectMethod): boolean =>
  member.kind === 'method' && !placesIn(member).some(({ node }) => node.type === 'Super');

/** By key, if each key is written out once and simply has a value. */
export function membersOf(object: ObjectExpression): Map<string, Member> | undefined {
  const members = new Map<string, Member>();
  for (const member of object.properties) {
    const key = keyOf(member);
    if (member.type === 'SpreadElement' || key === undefined || members.has(key) || SPECIAL_KEY.test(key))
      return undefined;
    if (member.type === 'ObjectMethod' && !isPlainMethod(member)) return undefined;
    members.set(key, member);
  }
  return members;
}

export const givenBy = (member: Member): Node => (member.type === 'ObjectProperty' ? member.value : member);

/** Quoted only if it was, since a minifier that renames properties goes by that. */
export const keyCode = (member: Member): string =>
  member.key.type === 'Identifier' ? member.key.name : JSON.stringify(keyOf(member));

/** The code of a value that is constant, with arrays and objects no more than `depth` deep. */
function constantCode(written: Node | null, depth: number): string | undefined {
  const node = written && bare(written);
  const all = (codes: (string | undefined)[]) => (codes.includes(undefined) ? undefined : codes.join(', '));
  switch (node?.type) {
    case 'StringLiteral':
      return JSON.stringify(node.value);
    case 'TemplateLiteral':
      return node.expressions.length ? undefined : JSON.stringify(node.quasis[0].value.cooked);
    case 'NumericLiteral':
      return Number.isFinite(node.value) ? String(node.value) : undefined;
    case 'BooleanLiteral':
      return String(node.value);
    case 'NullLiteral':
      return 'null';
    case 'UnaryExpression': {
      const isNegative = node.operator === '-' && node.argument.type === 'NumericLiteral';
      const magnitude = isNegative ? constantCode(node.argument, 0) : undefined;
      return magnitude && `-${magnitude}`;
    }
    case 'ArrayExpression': {
      const items = depth ? all(node.elements.map((item) => constantCode(item, depth - 1))) : undefined;
      return items === undefined ? undefined : `[${items}]`;
    }
    case 'ObjectExpression': {
      const members = depth ? membersOf(node) : undefined;
      const entryCode = (member: Member) => {
        const value = constantCode(givenBy(member), depth - 1);
        return value && `${keyCode(member)}: ${value}`;
      };
      const entries = members && all([...members.values()].map(entryCode));
      return entries === undefined ? undefined : `{ ${entries} }`;
    }
    default:
      return undefined;
  }
}

/**
 * An object can be shared between renders only if nothing but the Planner sees it. Classes and styles become
 * text, and `props` is copied one level deep. Any other may reach an element, or be compared by identity.
 */
const sharedDepth = (key: string): number =>
  key === 'className' || key === 'class' || key === 'style' ? Number.POSITIVE_INFINITY : +(key === 'props');

/** The members of an element's literal, if its tag is known. */
function elementMembers(written: Node | null): Map<string, Member> | undefined {
  const node = written && bare(written);
  const members = node?.type === 'ObjectExpression' ? membersOf(node) : undefined;
  const tag = members?.get('tagName');
  return members?.has('view') || (tag && !constantCode(givenBy(tag), 0)) ? undefined : members;
}

/** Whether the Planner makes these children a part of their parent's shape, whatever the values are. */
function areInlined(written: Node): boolean {
  const node = bare(written);
  const children = node.type === 'ArrayExpression' ? node.elements : [node];
  return (
    children.length > 0 &&
    children.length <= MAX_INLINE_CHILDREN &&
    children.every((child) => elementMembers(child)?.has('key') === false)
  );
}

function layoutCode(written: Node, holes: Member[]): string {
  const node = bare(written);
  if (node.type === 'ArrayExpression')
    return `[${node.elements.map((child) => layoutCode(child as Node, holes)).join(', ')}]`;
  const members = elementMembers(node) as Map<string, Member>;
  const entries = [...members].map(([key, member]) => {
    const value = givenBy(member);
    const code =
      key === 'childViews' && !members.has('content') && areInlined(value)
        ? layoutCode(value, holes)
        : (constantCode(value, sharedDepth(key)) ?? `v[${holes.push(member) - 1}]`);
    return `${keyCode(member)}: ${code}`;
  });
  return `{ ${entries.join(', ')} }`;
}

/** Nothing unless `node` is an element's literal, or an array of those that the Planner would inline. */
export function split(node: Node): Split | undefined {
  if (node.type === 'ArrayExpression' ? !areInlined(node) : !elementMembers(node)) return undefined;
  const holes: Member[] = [];
  return { code: layoutCode(node, holes), holes };
}
