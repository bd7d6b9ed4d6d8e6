/** Which children a Transition shows: those that it is given now, and among them those that are still leaving. */

import type { SlottedChild } from '../../internal.js';

export interface Member {
  /** Its key and its ref in the Transition's own layout. */
  readonly name: string;
  child: SlottedChild;
  isGone: boolean;
}

/** A key counts within its array. A child without one is known by its place, from the start or else from the end. */
const identityOf = ({ key, array, positions }: SlottedChild, from: 0 | 1): [string, unknown] =>
  key === undefined ? [`${array}@`, positions[from]] : [array, key];

/** For each child, the member that it carries on, as a commit would match it to an element. */
function match(members: Member[], children: SlottedChild[]): (Member | undefined)[] {
  const free = new Set(members);
  const matches = new Array<Member | undefined>(children.length);
  for (const from of [0, 1] as const) {
    const known = new Map<string, Map<unknown, Member[]>>();
    for (const member of free) {
      const [array, key] = identityOf(member.child, from);
      const byKey = known.get(array) ?? new Map<unknown, Member[]>();
      known.set(array, byKey.set(key, [...(byKey.get(key) ?? []), member]));
    }
    children.forEach((child, index) => {
      const [array, key] = identityOf(child, from);
      const candidates = matches[index] ? undefined : known.get(array)?.get(key);
      const member = candidates?.find((each) => each.child.type === child.type && free.has(each));
      if (member && free.delete(member)) matches[index] = member;
    });
  }
  return matches;
}

export class Roster {
  members: Member[] = [];
  #count = 0;

  /** A member that has gone stays behind the one that it followed, if `keepsGone`. */
  update(children: SlottedChild[], keepsGone: boolean): void {
    const matches = match(this.members, children);
    const present = children.map((child, index) =>
      Object.assign(matches[index] ?? { name: `child${this.#count++}` }, { child, isGone: false }),
    );
    const followers = new Map<Member | undefined, Member[]>(present.map((member) => [member, []]));
    const leading: Member[] = [];
    let behind = leading;
    for (const member of this.members) {
      const own = followers.get(member);
      member.isGone = !own;
      if (own) behind = own;
      else if (keepsGone && member.child.type) behind.push(member);
    }
    this.members = [...leading, ...present.flatMap((member) => [member, ...(followers.get(member) ?? [])])];
  }

  drop(gone: ReadonlySet<Member>): void {
    this.members = this.members.filter((member) => !gone.has(member));
  }
}
