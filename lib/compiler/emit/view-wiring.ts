/** What can be known of a single-file view's wiring as it is compiled. */

import type { ClassBody } from 'acorn';
import { nearest } from '../../diagnostics/nearest.js';
import type { Source } from '../source.js';
import type { Code, Node } from '../tree.js';
import { walk } from '../walk.js';
import { expressionIn } from './emitted-events.js';

/** What a view has from Container. A spec keeps it in step with that class. */
export const INHERITED: readonly string[] =
  `add broadcast destroy emit findRef findRefs fire getContent getNode invoke
  listen module off on onDestroy onInitialize onSetup onTeardown onUpdate once placeIn refresh removeChild render
  setClassName setContent setHost setLayout setProps setStyle setup slot teardown update`.split(/\s+/);

/** Returns `undefined` if the class may get members that its block does not spell out. */
function namesIn({ body }: ClassBody, { code }: Code): Set<string> | undefined {
  const names = new Set(INHERITED);
  for (const member of body) {
    if (member.type === 'StaticBlock' || member.computed) return undefined;
    const name =
      member.key.type === 'Literal' ? String(member.key.value) : 'name' in member.key && member.key.name;
    if (member.static && name === 'helpers') return undefined;
    if (name && !member.static && member.key.type !== 'PrivateIdentifier') names.add(name);
  }
  if (/\bthis\s*\[|\(\s*this\s*[,)]/.test(code.replace(/\.bind\(this/g, ''))) return undefined;
  for (const [, name] of code.matchAll(/\bthis\.([\w$]+)\s*(\?\?|\|\|)?=(?!=)/g)) names.add(name);
  return names;
}

function textOf(handler: Code): string | undefined {
  const expression = /^\s*["']/.test(handler.code) && expressionIn(handler);
  return expression && expression.type === 'Literal' ? String(expression.value) : undefined;
}

export function checkWiring(
  viewName: string,
  parsed: ClassBody,
  members: Code,
  body: Node[],
  source: Source,
): void {
  const names = namesIn(parsed, members);
  walk({ body }, (node) => {
    // HTML may be written in capitals throughout.
    if (
      node.type === 'element' &&
      typeof node.name === 'string' &&
      /^[A-Z][^-:]*[a-z][^-:]*$/.test(node.name)
    )
      throw source.error(
        `The tag <${node.name}> was never imported. Import it, or write an element in lower case.`,
        node.start,
      );
    if (!names || !('listeners' in node)) return;
    for (const { event, handler, start } of node.listeners) {
      const method = textOf(handler);
      if (method === undefined || names.has(method)) continue;
      const near = nearest(method, names);
      const advice = near ? ` The nearest is "${near}".` : '';
      throw source.error(`${viewName} has no method "${method}" for on-${event}.${advice}`, start);
    }
  });
}
