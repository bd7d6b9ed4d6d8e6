import { quietly } from '../events/dom-listener.js';
import { unshadowed } from '../events/unshadowed.js';
import { longestChain, runsIn } from './runs.js';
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
  const root = container.getRootNode() as Document;
  const focused = root.activeElement as HTMLElement | null;
  const isFirst = !selection;
  let staying = runsIn(parent, nodes);
  const isReordered = staying.some((run, index) => index && run.start < staying[index - 1].start);
  if (isReordered) {
    if (isFirst) Promise.resolve().then(forgetSelection);
    selection ??= { anchor: root.getSelection?.()?.anchorNode ?? null };
    // A move costs a node its selection, its caret and a `change` that is due, even with `moveBefore`.
    const spot = focused !== parent && container.contains(focused) ? focused : selection.anchor;
    const spared = container.contains(spot) ? nodes.findIndex((node) => unshadowed(node).contains(spot)) : -1;
    staying = longestChain(staying, nodes.length, spared);
  }

  const moving: number[] = [];
  let index = 0;
  for (const { start, end } of [...staying, { start: nodes.length, end: 0 }]) {
    while (index < start) moving.push(index++);
    index = end;
  }
  const restoreScrolling = isReordered && keepScrolling(parent, isFirst ? moving.map((at) => nodes[at]) : []);
  quietly(() => {
    // Inserting from first to last keeps the first option of a new `select` the selected one.
    for (const at of moving)
      move(container, nodes[at], at ? unshadowed(nodes[at - 1]).nextSibling : container.firstChild);
    // A view that came from another parent may have had the focus. A field remembers its own selection.
    if (focused && focused !== root.activeElement) unshadowed(focused).focus({ preventScroll: true });
  });
  if (restoreScrolling) restoreScrolling();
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
