import { isNode } from '../../layout/nodes.js';

export type Node = Record<string, unknown>;

/** What `template.layout()` returns. */
export type TemplateLayout = (object | string | undefined)[];

/** The lists that loops made. Keys inside one mean nothing outside it. */
const loops = new WeakSet<TemplateLayout>();

/** Everything in a group, each with its path, however deep in conditionals and includes it stands. */
function* membersOf(group: TemplateLayout, path = ''): Generator<[member: TemplateLayout[0], path: string]> {
  for (const [index, member] of group.entries()) {
    if (Array.isArray(member) && !loops.has(member)) yield* membersOf(member, `${path}/${index}`);
    else if (member !== undefined) yield [member, `${path}/${index}`];
  }
}

/** The elements and views at the top of a group. */
export const rootsOf = (group: TemplateLayout): Node[] =>
  [...membersOf(group)].map(([member]) => member as unknown).filter(isNode);

const identities = new WeakMap<object, number>();
let identityCount = 0;

function nameOf(key: unknown): string {
  if (Object(key) !== key) return `${typeof key} ${String(key)}`;
  if (!identities.has(key as object)) identities.set(key as object, identityCount++);
  return `object ${identities.get(key as object)}`;
}

/**
 * One list from the turns of a loop. A key counts only among the direct members of a list, so a turn that has
 * one is spread into it. The other nodes of that turn get keys made from the first, and so move with it.
 */
export function joinTurns(turns: TemplateLayout[]): TemplateLayout {
  const list: TemplateLayout = [];
  for (const turn of turns) {
    const [first] = turn;
    if (turn.length === 1 && !Array.isArray(first)) {
      list.push(first);
      continue;
    }
    const leader = rootsOf(turn).find((node) => node.key != null);
    if (!leader) {
      list.push(turn);
      continue;
    }
    for (const [member, path] of membersOf(turn)) {
      const follows = member !== leader && isNode(member);
      list.push(
        follows ? { ...member, key: `\0${nameOf(leader.key)}${path} ${nameOf(member.key)}` } : member,
      );
    }
  }
  loops.add(list);
  return list;
}
