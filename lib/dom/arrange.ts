import { quietly } from '../events/dom-listener.js';
import { unshadowed } from '../events/unshadowed.js';
import { keepScrolling, watchScrolling } from './scrolling.js';

/** Reading the selection forces a layout, so only the first list that moves in a task does. */
let selection: { anchor: Node | null } | undefined;

function forgetSelection(): void {
  selection = undefined;
}

/**
 * Makes `nodes` children of `parent`, in order, with the fewest moves that spare the one the user is in. The DOM
 * itself is the record of where they are now, so children that belong to someone else do no harm, and are left
 * alone.
 */
export function arrange(parent: Element, nodes: Node[]): void {
  const container = unshadowed(parent);
  if (nodes.length > 1) watchScrolling(parent);
  let start = 0;
  let cursor: Node | null = container.firstChild;
  while (cursor && cursor === nodes[start]) {
    cursor = after(cursor, nodes[++start]);
  }
  if (start === nodes.length) return;

  const rest = nodes.slice(start);
  const root = container.getRootNode() as Document;
  const focused = root.activeElement as HTMLElement | null;
  let positions = cursor ? positionsOf(rest, cursor) : [];
  const isFirst = !selection;
  const isReordered = !isAscending(positions);
  if (isReordered) {
    if (isFirst) queueMicrotask(forgetSelection);
    selection ??= { anchor: root.getSelection?.()?.anchorNode ?? null };
    const spot = focused !== parent && container.contains(focused) ? focused : selection.anchor;
    if (container.contains(spot))
      positions = around(
        positions,
        rest.findIndex((node) => unshadowed(node).contains(spot)),
      );
  }
  const stays = longestRun(positions);
  const restoreScrolling =
    isReordered && keepScrolling(parent, isFirst ? rest.filter((_, index) => !stays[index]) : []);
  quietly(() => {
    // Inserting from first to last keeps the first option of a new `select` the selected one.
    for (let index = 0; index < rest.length; index++) {
      if (stays[index]) continue;
      const before = cursor && index ? unshadowed(rest[index - 1]).nextSibling : cursor;
      move(container, rest[index], before);
    }
    // A view that came from another parent may have had the focus. A field remembers its own selection.
    if (focused && focused !== root.activeElement) unshadowed(focused).focus({ preventScroll: true });
  });
  if (restoreScrolling) restoreScrolling();
}

function isAscending(positions: (number | undefined)[]): boolean {
  let last = -1;
  for (const position of positions) {
    if (position === undefined) continue;
    if (position < last) return false;
    last = position;
  }
  return true;
}

/**
 * A move costs a node its selection, its caret and a `change` that is due, even with `moveBefore`. So the node
 * at `kept` stays, and this forgets the positions of those that are on the wrong side of it.
 */
function around(positions: (number | undefined)[], kept: number): (number | undefined)[] {
  const pivot = positions[kept];
  return pivot === undefined
    ? positions
    : positions.map((position, index) =>
        index < kept === (position as number) < pivot ? position : undefined,
      );
}

/** The next sibling is nearly always the `expected` one, and then no form can have hidden it. */
function after(node: Node, expected: Node): Node | null {
  return node.nextSibling === expected ? expected : unshadowed(node).nextSibling;
}

/** Where each node is now, counting from `first`. After a swap nearly all are in place, and need no lookup. */
function positionsOf(nodes: Node[], first: Node): (number | undefined)[] {
  const positions = new Array<number | undefined>(nodes.length);
  const displaced = new Map<Node, number>();
  for (let node: Node | null = first, at = 0; node; node = after(node, nodes[++at])) {
    if (node === nodes[at]) positions[at] = at;
    else displaced.set(node, at);
  }
  for (let index = 0; index < nodes.length; index++) positions[index] ??= displaced.get(nodes[index]);
  return positions;
}

/** For each index, whether it is in a longest increasing subsequence. */
function longestRun(positions: (number | undefined)[]): boolean[] {
  /** For each length, the index that ends the best run of that length. */
  const ends: number[] = [];
  const before = new Array<number | undefined>(positions.length);
  positions.forEach((position, index) => {
    if (position === undefined) return;
    let high = ends.length;
    // Most rows just continue the run.
    let low = high && (positions[ends[high - 1]] as number) < position ? high : 0;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((positions[ends[middle]] as number) < position) low = middle + 1;
      else high = middle;
    }
    before[index] = low ? ends[low - 1] : undefined;
    ends[low] = index;
  });
  const run = new Array<boolean>(positions.length);
  for (let index = ends.at(-1); index !== undefined; index = before[index]) run[index] = true;
  return run;
}

export function move(parent: Element, node: Node, before: Node | null): void {
  const { isConnected, ownerDocument } = unshadowed(node);
  // `moveBefore` keeps focus, iframes and animations alive. Not every browser has it.
  const canKeepAlive = isConnected && parent.isConnected && ownerDocument === parent.ownerDocument;
  parent[canKeepAlive && (parent as Partial<Element>).moveBefore ? 'moveBefore' : 'insertBefore'](
    node,
    before,
  );
}

export const remove = (node: Node): void => quietly(() => unshadowed(node as ChildNode).remove());
