import { quietly } from '../events/dom-listener.js';

/**
 * Makes `nodes` children of `parent`, in order, with the fewest moves. The DOM itself is the record of
 * where they are now, so children that belong to someone else do no harm, and are left alone.
 */
export function arrange(parent: Element, nodes: Node[]): void {
  let start = 0;
  let cursor: Node | null = parent.firstChild;
  while (cursor && cursor === nodes[start]) {
    cursor = cursor.nextSibling;
    start++;
  }
  if (!cursor) {
    for (; start < nodes.length; start++) parent.appendChild(nodes[start]);
    return;
  }
  if (start === nodes.length) return;

  const rest = nodes.slice(start);
  const staying = longestRun(positionsOf(rest, cursor));

  // Inserting from first to last keeps the first option of a new `select` the selected one.
  keepingFocus(parent, () => {
    let previous: Node | undefined = nodes[start - 1];
    rest.forEach((node, index) => {
      if (index === staying.at(-1)) staying.pop();
      else move(parent, node, previous ? previous.nextSibling : parent.firstChild);
      previous = node;
    });
  });
}

/** Where each node is now, counting from `first`. After a swap nearly all are in place, and need no lookup. */
function positionsOf(nodes: Node[], first: Node): (number | undefined)[] {
  const positions = new Array<number | undefined>(nodes.length);
  const displaced = new Map<Node, number>();
  for (let node: Node | null = first, at = 0; node; node = node.nextSibling, at++) {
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

export function move(
  parent: Element & { moveBefore?(node: Node, before: Node | null): void },
  node: Node,
  before: Node | null,
): void {
  // `moveBefore` keeps focus, iframes and animations alive.
  if (node.isConnected && parent.isConnected && parent.moveBefore) parent.moveBefore(node, before);
  else parent.insertBefore(node, before);
}

/** Where there is no `moveBefore`, a move takes the focus away. A field remembers its own selection. */
function keepingFocus(parent: Element, move: () => void): void {
  const root = parent.getRootNode() as Document;
  const focused = root.activeElement as HTMLElement | null;
  quietly(() => {
    move();
    if (focused && focused !== root.activeElement) focused.focus({ preventScroll: true });
  });
}
