/** Reads a module, and answers small questions about its tree. */

import { type ParserPlugin, parse } from '@babel/parser';
import type { Node, Program } from '@babel/types';

export type Language = 'js' | 'jsx' | 'ts' | 'tsx';

/** Nothing for a text that does not parse, which is the bundler's to report. */
export function parseModule(text: string, language: Language): Program | undefined {
  // No one setting reads both decorators on parameters and decorators after `export`.
  for (const decorators of ['decorators-legacy', 'decorators'] as const) {
    const plugins: ParserPlugin[] = [decorators, 'decoratorAutoAccessors', 'deprecatedImportAssert'];
    if (language.startsWith('ts')) plugins.push('typescript');
    if (language !== 'ts') plugins.push('jsx');
    try {
      return parse(text, {
        sourceType: 'module',
        plugins,
        attachComment: false,
        createParenthesizedExpressions: true,
      }).program;
    } catch {}
  }
  return undefined;
}

/** Nothing for a text that is no CommonJS script, such as an ES module. */
export function parseScript(text: string): Program | undefined {
  try {
    return parse(text, { sourceType: 'script', allowReturnOutsideFunction: true, attachComment: false })
      .program;
  } catch {
    return undefined;
  }
}

export const startOf = (node: Node): number => node.start as number;
export const endOf = (node: Node): number => node.end as number;

/** The expression inside any parentheses and type syntax. */
export function bare(node: Node): Node {
  switch (node.type) {
    case 'ParenthesizedExpression':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'TSInstantiationExpression':
      return bare(node.expression);
    default:
      return node;
  }
}

export interface Place {
  readonly node: Node;
  readonly parent?: Place;
}

/** `root` and all inside it, but for the insides of the nodes that `isClosed` picks. */
export function placesIn(root: Node, isClosed?: (node: Node) => boolean): Place[] {
  const places: Place[] = [{ node: root }];
  for (const parent of places) {
    if (isClosed?.(parent.node)) continue;
    for (const node of Object.values(parent.node).flat())
      if (typeof node?.type === 'string') places.push({ node, parent });
  }
  return places;
}

/** The name of a member of an object or class, if it is written out. */
export function keyOf(member: Node): string | undefined {
  if (!('key' in member) || ('computed' in member && member.computed)) return undefined;
  const { key } = member;
  if (key.type === 'Identifier') return key.name;
  return key.type === 'StringLiteral' ? key.value : undefined;
}

/** The parts of `object.name` or `object?.name`. */
export function accessOf(node: Node): { object: Node; name: string; isOptional: boolean } | undefined {
  if (node.type !== 'MemberExpression' && node.type !== 'OptionalMemberExpression') return undefined;
  const { object, property, computed, optional } = node;
  if (computed || property.type !== 'Identifier') return undefined;
  return { object, name: property.name, isOptional: !!optional };
}
