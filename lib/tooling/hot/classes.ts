/** Rewrites a class that may be a view, so that `view/hot/` can put its facade in the class's place. */

import type { CallExpression, Class, Node } from '@babel/types';
import type MagicString from 'magic-string';
import { bare, endOf, keyOf, placesIn, startOf } from '../optimiser/syntax.js';
import { isFunction } from './mentions.js';

/** The name of the module's `Run`. */
export const RUN = '__viewrightRun';

/** The members that run once for an instance, so that an edit to one has no effect by itself. */
const ONCE = /^(constructor|onInitialize|onSetup|onTeardown|helpers)$/;

export type Describe = (node: Node) => { hash: string; uses: string[] };

const isPrivate = (member: Node): boolean => 'key' in member && member.key.type === 'PrivateName';
const isStatic = (member: Node): boolean =>
  member.type === 'StaticBlock' || ('static' in member && !!member.static);
const isDecorated = (node: Node): boolean => 'decorators' in node && !!node.decorators?.length;

/** A decorator may hold on to the class as it was written, and only that has the static private members. */
export const canHaveFacade = (node: Class): boolean =>
  !isDecorated(node) &&
  node.body.body.every(
    (member) =>
      !isDecorated(member) &&
      member.type !== 'ClassAccessorProperty' &&
      !(isPrivate(member) && isStatic(member)),
  );

function onceOf(members: Node[], describe: Describe): object {
  const found = members.filter(
    (member) => member.type !== 'TSDeclareMethod' && ONCE.test(keyOf(member) ?? ''),
  );
  return Object.fromEntries(found.map((member) => [keyOf(member), describe(member)]));
}

/** In static code `this` would be the class as it was written. */
function redirectThis(code: MagicString, member: Node, facade: string): void {
  const hasOwnThis = (node: Node) =>
    node.type === 'ClassBody' || (isFunction(node) && node.type !== 'ArrowFunctionExpression');
  for (const { node } of placesIn(member, hasOwnThis))
    if (node.type === 'ThisExpression') code.update(startOf(node), endOf(node), facade);
}

/** Makes an expression of the class, and returns what its unit says of it. `binding` is a variable for the facade. */
export function rewriteClass(
  code: MagicString,
  node: Class,
  { at, name, binding, describe }: { at: number; name: string; binding: string; describe: Describe },
): object {
  const members = node.body.body;
  const fields: [string, object][] = [];
  code.appendLeft(
    startOf(node.body) + 1,
    `static { ${binding} = ${RUN}.open(${at}, this, ${JSON.stringify(name)}); }`,
  );
  for (const member of members) {
    const key = keyOf(member);
    if ('abstract' in member && member.abstract) code.remove(startOf(member), endOf(member));
    else if (isStatic(member)) redirectThis(code, member, binding);
    else if (member.type === 'ClassProperty' && member.value && key !== undefined) {
      const { value } = member;
      const [field, method] = [key, `field ${key}`].map((text) => JSON.stringify(text));
      code.appendLeft(startOf(value), `${RUN}.field(${at}, ${field}, this); ${method}() { return (`);
      code.appendLeft(endOf(value), '); }');
      fields.push([key, { ...describe(value), isFunction: isFunction(bare(value)) }]);
    }
  }
  return {
    fields: Object.fromEntries(fields),
    once: onceOf(members, describe),
    hasPrivate: members.some(isPrivate),
  };
}

export function rewriteCreateClass(
  code: MagicString,
  call: CallExpression,
  at: number,
  describe: Describe,
): object {
  const [definition] = call.arguments;
  code.appendRight(startOf(call), `${RUN}.create(${at}, `);
  code.update(endOf(call.callee), startOf(definition), ', ');
  const inside = (node: Node | undefined, name: string): Node[] => {
    const found = node?.type === 'ObjectExpression' && node.properties.find((each) => keyOf(each) === name);
    const value = found && found.type === 'ObjectProperty' && bare(found.value);
    return value && value.type === 'ObjectExpression' ? value.properties : [];
  };
  const members = ['members', 'statics'].flatMap((name) => inside(bare(definition), name));
  return { fields: {}, once: onceOf(members, describe) };
}
