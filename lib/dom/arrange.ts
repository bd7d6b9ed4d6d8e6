import { quietly } from '../events/dom-listener.js';
import { unshadowed } from '../events/unshadowed.js';

/**
 * Makes `nodes` children of `parent`, in order, with the fewest moves that spare the one the user is in. The DOM
 * itself is the record of where they are now, so children that belong to someone else do no harm, and are left
 * alone.
 */
export function arrange(parent: Element, nodes: Node[]): void {
  const container = unshadowed(parent);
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
  let staying = longestRun(positions);
  if (staying.length < positions.filter((position) => position !== undefined).length) {
    const spot =
      focused !== parent && container.contains(focused) ? focused : root.getSelection?.()?.anchorNode;
    staying = longestRun(
      around(
        positions,
        rest.findIndex((node) => unshadowed(node).contains(spot ?? null)),
      ),
    );
  }

  const stays = new Set(staying);
  const scrolled = rest.flatMap((node, index) => (stays.has(index) ? [] : scrolledIn(node)));
  quietly(() => {
    // Inserting from first to last keeps the first option of a new `select` the selected one.
    rest.forEach((node, index) => {
      if (!stays.has(index)) move(container, node, cursor);
      cursor &&= unshadowed(node).nextSibling;
    });
    // A view that came from another parent may have had the focus. A field remembers its own selection.
    if (focused && focused !== root.activeElement) unshadowed(focused).focus({ preventScroll: true });
  });
  for (const [element, left, top] of scrolled) element.scrollTo({ left, top, behavior: 'instant' });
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

/** Only Chromium's `moveBefore` keeps what is scrolled in a node. */
function scrolledIn(node: Node): [element: Element, left: number, top: number][] {
  const row = unshadowed(node as Element);
  if (!row.isConnected || row.nodeType !== 1) return [];
  return [node as Element, ...row.querySelectorAll('*')]
    .map(unshadowed)
    .filter((element) => element.scrollLeft || element.scrollTop)
    .map((element) => [element, element.scrollLeft, element.scrollTop]);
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
