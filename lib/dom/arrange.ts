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
    cursor = unshadowed(cursor).nextSibling;
    start++;
  }
  if (start === nodes.length) return;

  const rest = nodes.slice(start);
  const positions = cursor ? positionsOf(rest, cursor) : [];
  const root = container.getRootNode() as Document;
  const focused = root.activeElement as HTMLElement | null;
  let stays = new Set(longestRun(positions));
  const isMoved = (_node: Node, index: number) => !stays.has(index) && positions[index] !== undefined;
  let restoreScrolling: (() => void) | undefined;
  if (rest.some(isMoved)) {
    const isFirst = !selection;
    if (isFirst) queueMicrotask(forgetSelection);
    selection ??= { anchor: root.getSelection?.()?.anchorNode ?? null };
    const spot = focused !== parent && container.contains(focused) ? focused : selection.anchor;
    stays = new Set(
      longestRun(
        around(
          positions,
          rest.findIndex((node) => unshadowed(node).contains(spot)),
        ),
      ),
    );
    restoreScrolling = keepScrolling(parent, isFirst ? rest.filter(isMoved) : []);
  }
  quietly(() => {
    // Inserting from first to last keeps the first option of a new `select` the selected one.
    rest.forEach((node, index) => {
      if (!stays.has(index)) move(container, node, cursor);
      cursor &&= unshadowed(node).nextSibling;
    });
    // A view that came from another parent may have had the focus. A field remembers its own selection.
    if (focused && focused !== root.activeElement) unshadowed(focused).focus({ preventScroll: true });
  });
  restoreScrolling?.();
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

/** Where each node is now, counting from `first`. After a swap nearly all are in place, and need no lookup. */
function positionsOf(nodes: Node[], first: Node): (number | undefined)[] {
  const positions = new Array<number | undefined>(nodes.length);
  const displaced = new Map<Node, number>();
  for (let node: Node | null = first, at = 0; node; node = unshadowed(node).nextSibling, at++) {
    if (node === nodes[at]) positions[at] = at;
    else displaced.set(node, at);
  }
  for (let index = 0; index < nodes.length; index++) positions[index] ??= displaced.get(nodes[index]);
  return positions;
}

/** The indexes of a longest increasing subsequence, last first. */
function longestRun(positions: (number | undefined)[]): number[] {
  /** For each length, the index that ends the best run of that length. */
  const ends: number[] = [];
  const before = new Array<number | undefined>(positions.length);
  positions.forEach((position, index) => {
    if (position === undefined) return;
    let low = 0;
    let high = ends.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((positions[ends[middle]] as number) < position) low = middle + 1;
      else high = middle;
    }
    before[index] = low ? ends[low - 1] : undefined;
    ends[low] = index;
  });
  const run: number[] = [];
  for (let index = ends.at(-1); index !== undefined; index = before[index]) run.push(index);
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
