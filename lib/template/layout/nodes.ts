import { isNode } from '../../layout/nodes.js';
import { type Embeddable, type Piece, TO_PIECE } from '../../layout/pieces.js';

export type Node = Record<string, unknown>;

/** What `template.layout()` returns. */
export type TemplateLayout = (object | string | undefined)[];

/** An element that was planned once, with the values of one render. Only the library ever gets to see one. */
export class Planned implements Embeddable {
  readonly layout: Embeddable;
  readonly key: unknown;
  /** Builds the node that it stands for. */
  readonly plain: () => Node;

  constructor(layout: Embeddable, key: unknown, plain: () => Node) {
    this.layout = layout;
    this.key = key;
    this.plain = plain;
  }

  [TO_PIECE](...context: Parameters<Embeddable[typeof TO_PIECE]>): Piece {
    return this.layout[TO_PIECE](...context);
  }
}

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

const isKeyed = (member: unknown): member is Node | Planned =>
  (member instanceof Planned || isNode(member)) && member.key != null;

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
    const members = [...membersOf(turn)];
    const leader = members.map(([member]) => member).find(isKeyed);
    if (!leader) {
      list.push(turn);
      continue;
    }
    for (const [member, path] of members) {
      const node = member !== leader && (member instanceof Planned ? member.plain() : member);
      list.push(
        isNode(node) ? { ...node, key: `\0${nameOf(leader.key)}${path} ${nameOf(node.key)}` } : member,
      );
    }
  }
  loops.add(list);
  return list;
}
