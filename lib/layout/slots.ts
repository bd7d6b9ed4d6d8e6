import { isBlank, isNode } from './nodes.js';
import type { Trail } from './trail.js';
import { textOf } from './values.js';

/** Gaps cost each slot as much as all of its siblings. So past this many in one array, named slots get none. */
const MAX_SPACED_SLOTS = 64;

/** Sorts a view's children by slot. Each keeps its position: the other slots' children leave gaps. */
export function bySlot(layouts: unknown[], trail: Trail): Map<string, unknown[]> {
  const lists = new Map<string, unknown[]>([['', []]]);
  layouts.forEach((layout, index) => {
    const put = (member: unknown, name: string) => {
      const list = lists.get(name) ?? [];
      lists.set(name, list);
      list[name && lists.size > MAX_SPACED_SLOTS ? list.length : index] = member;
    };
    if (Array.isArray(layout)) {
      trail.enter(layout);
      bySlot(layout, trail).forEach(put);
      trail.leave();
    } else if (isNode(layout) && 'slot' in layout) {
      const { slot, ...node } = layout;
      put(node, isBlank(slot) ? '' : textOf(slot, 'slot', trail.author));
    } else put(layout, '');
  });
  return lists;
}
