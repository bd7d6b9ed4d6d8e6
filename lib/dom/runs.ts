/**
 * A run is a stretch of a list's nodes that already stand side by side, in order, in their parent. A list of any
 * length has only a few after the usual edits, so what has to move is worked out run by run.
 */

import { unshadowed } from '../events/unshadowed.js';

export interface Run {
  /** Its nodes are those of the list from `start` up to `end`. */
  readonly start: number;
  end: number;
  /** What it is worth to leave this run where it is, along with those that lead up to it. */
  worth: number;
  previous?: Run | undefined;
}

/** The runs among `nodes`, in the order in which `parent` has them now. */
export function runsIn(parent: Element, nodes: Node[]): Run[] {
  const byFirstNode = new Map<Node, Run>();
  let run: Run | undefined;
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    // No form can have hidden a `nextSibling` that is the expected one.
    if (run && nodes[index - 1].nextSibling === node) run.end++;
    else if (unshadowed(node).parentNode !== parent) run = undefined;
    else {
      run = { start: index, end: index + 1, worth: 0 };
      byFirstNode.set(node, run);
    }
  }
  const runs: Run[] = [];
  for (let node: Node | null = unshadowed(parent).firstChild; runs.length < byFirstNode.size; ) {
    run = byFirstNode.get(node as Node);
    if (run) runs.push(run);
    node = unshadowed(run ? nodes[run.end - 1] : (node as Node)).nextSibling;
  }
  return runs;
}

/** Of runs that are out of order, those in order that hold the most nodes, and the node at `spared` among them. */
export function longestChain(runs: Run[], count: number, spared: number): Run[] {
  /** A Fenwick tree, by where a run starts, of the runs that end the best chains. */
  const tree = new Array<Run | undefined>(count + 1);
  const better = (one?: Run, other?: Run) => ((other?.worth ?? 0) > (one?.worth ?? 0) ? other : one);
  const bestBefore = (index: number) => {
    let best: Run | undefined;
    for (; index; index &= index - 1) best = better(best, tree[index]);
    return best;
  };
  for (const run of runs) {
    const { start, end } = run;
    run.previous = bestBefore(start);
    run.worth = (run.previous?.worth ?? 0) + (start <= spared && spared < end ? count : end - start);
    for (let index = start + 1; index <= count; index += index & -index)
      tree[index] = better(run, tree[index]);
  }
  const chain: Run[] = [];
  for (let run = bestBefore(count); run; run = run.previous) chain.push(run);
  return chain.reverse();
}
