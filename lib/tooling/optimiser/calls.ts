/**
 * Finds the calls that may be to the library's `setLayout` and `setHost`. One module cannot prove that they are,
 * so the run time checks. This only rules out those that visibly are not.
 */

import type { Class, Node, Program } from '@babel/types';
import { accessOf, bare, keyOf, type Place, placesIn } from './syntax.js';

export type Method = 'setLayout' | 'setHost';

export interface Call {
  readonly method: Method;
  readonly argument: Node;
}

const isClass = (node: Node): node is Class =>
  node.type === 'ClassDeclaration' || node.type === 'ClassExpression';

const HAS_OWN_THIS =
  /^(Function(Declaration|Expression)|ObjectMethod|Class(Private)?Method|Class\w*Property|StaticBlock)$/;

/** The superclasses that the platform has and an app is likely to extend. */
const PLATFORM_CLASS = /^((HTML|SVG)\w*Element|EventTarget|Object|Array|Map|Set|Error)$/;

class Owners {
  /** By name. Null where two have the same one. */
  readonly #classes = new Map<string, Class | null>();
  readonly #verdicts = { setLayout: new Map<Node, boolean>(), setHost: new Map<Node, boolean>() };

  constructor(places: Place[]) {
    for (const { node } of places) {
      const value = node.type === 'VariableDeclarator' && node.init ? bare(node.init) : node;
      const id = 'id' in node ? node.id : undefined;
      if (isClass(value) && id?.type === 'Identifier')
        this.#classes.set(id.name, (this.#classes.get(id.name) ?? value) === value ? value : null);
    }
  }

  /** Whether `this`, at this place, may have the library's own `method`. */
  mayInherit(place: Place, method: Method): boolean {
    let scope: Place | undefined = place;
    while (scope && !HAS_OWN_THIS.test(scope.node.type)) scope = scope.parent;
    if (!scope || scope.node.type === 'StaticBlock' || ('static' in scope.node && scope.node.static))
      return false;
    let holder = scope.parent as Place;
    if (/^(ClassBody|ObjectProperty)$/.test(holder.node.type)) holder = holder.parent as Place;
    return this.#inherits(holder.node, method);
  }

  #inherits(owner: Node, method: Method): boolean {
    const verdicts = this.#verdicts[method];
    if (!verdicts.has(owner)) {
      // A class that extends itself meets this.
      verdicts.set(owner, false);
      verdicts.set(owner, this.#judge(owner, method));
    }
    return verdicts.get(owner) as boolean;
  }

  #judge(owner: Node, method: Method): boolean {
    const isOverride = (member: Node) => keyOf(member) === method;
    if (owner.type === 'ObjectExpression') return !owner.properties.some(isOverride);
    if (!isClass(owner)) return true;
    if (!owner.superClass || owner.body.body.some(isOverride)) return false;
    const base = bare(owner.superClass);
    if (base.type !== 'Identifier') return this.#inherits(base, method);
    const declared = this.#classes.get(base.name);
    return declared ? this.#inherits(declared, method) : !PLATFORM_CLASS.test(base.name);
  }
}

export function callsIn(program: Program): Call[] {
  const places = placesIn(program);
  const owners = new Owners(places);
  return places.flatMap((place): Call[] => {
    const { node } = place;
    if (node.type !== 'CallExpression' && node.type !== 'OptionalCallExpression') return [];
    const access = accessOf(bare(node.callee));
    const method = access?.name;
    const [argument] = node.arguments;
    if (!access || !argument || (method !== 'setLayout' && method !== 'setHost')) return [];
    const isOnThis = bare(access.object).type === 'ThisExpression';
    return isOnThis && owners.mayInherit(place, method) ? [{ method, argument }] : [];
  });
}
