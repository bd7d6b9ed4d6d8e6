import { quietly } from '../events/dom-listener.js';
import { type GroupPiece, keyOf, type Piece } from '../layout/pieces.js';
import { arrange } from './arrange.js';
import type { Cell, Context, Mount, Pass } from './mount.js';
import { namespaceInside } from './namespaces.js';

/** Mounts any piece that is not a group, and brings it up to date. */
export type MountFactory = (piece: Piece, context: Context, pass: Pass) => Mount | undefined;

/**
 * The mounts for one array of a layout. A piece with a key takes over the mount with that key; one without
 * takes over the mount at its position. Matching moves no node: it only notes that some need to move.
 */
export class Group implements Mount {
  readonly #create: MountFactory;
  #mounts: (Mount | undefined)[];

  constructor(create: MountFactory, mounts: (Mount | undefined)[] = []) {
    this.#create = create;
    this.#mounts = mounts;
  }

  accepts(piece: Piece): boolean {
    return typeof piece === 'object' && piece.kind === 'group';
  }

  update({ pieces }: GroupPiece, context: Context, pass: Pass): void {
    const mounts = this.#match(pieces, pass);
    this.#mounts = mounts;
    for (let index = 0; index < pieces.length; index++) {
      const piece = pieces[index];
      const mount = mounts[index];
      if (mount) mount.update(piece, context, pass);
      else if (piece !== undefined) {
        mounts[index] = this.#mount(piece, context, pass);
        pass.needsArranging = true;
      }
    }
  }

  collect(nodes: Node[]): void {
    for (const mount of this.#mounts) mount?.collect(nodes);
  }

  release(): void {
    for (const mount of this.#mounts) mount?.release();
  }

  #mount(piece: Piece, context: Context, pass: Pass): Mount | undefined {
    if (!this.accepts(piece)) return this.#create(piece, context, pass);
    const group = new Group(this.#create);
    group.update(piece as GroupPiece, context, pass);
    return group;
  }

  /** Returns the mount that each piece takes over, and drops the rest. */
  #match(pieces: Piece[], pass: Pass): (Mount | undefined)[] {
    const old = this.#mounts;
    let start = 0;
    while (
      start < pieces.length &&
      (old[start] ? fits(old[start], pieces[start]) : pieces[start] === undefined)
    )
      start++;
    if (start === pieces.length && start >= old.length) return old;

    const matched = old.slice(0, start);
    const origins: number[] = [];
    const take = (index: number, from: number): boolean => {
      if (from < start || !fits(old[from], pieces[index])) return false;
      matched[index] = old[from];
      origins[index - start] = from;
      old[from] = undefined;
      return true;
    };
    matched.length = pieces.length;
    origins.length = pieces.length - start;
    if (start < old.length) {
      const growth = pieces.length - old.length;
      let positions: Map<unknown, number> | undefined;
      // Every mount at its own position is claimed before any other is.
      for (let index = start; index < pieces.length; index++) take(index, index);
      for (let index = start; index < pieces.length; index++) {
        // Counting from the end keeps the footer in `[...rows, footer]` as the rows change in number.
        if (matched[index] || take(index, index - growth) || keyOf(pieces[index]) === undefined) continue;
        positions ??= positionsOf(old, start);
        take(index, positions.get(keyOf(pieces[index])) ?? -1);
      }
    }

    let furthest = -1;
    origins.forEach((from) => {
      if (from < furthest) pass.needsArranging = true;
      furthest = from;
    });
    for (let from = start; from < old.length; from++) if (old[from]) pass.dropped.push(old[from] as Mount);
    return matched;
  }
}

const fits = (mount: Mount | undefined, piece: Piece): boolean =>
  mount !== undefined && piece !== undefined && mount.key === keyOf(piece) && mount.accepts(piece);

function positionsOf(mounts: (Mount | undefined)[], start: number): Map<unknown, number> {
  const positions = new Map<unknown, number>();
  for (let index = start; index < mounts.length; index++)
    if (mounts[index]) positions.set(mounts[index]?.key, index);
  return positions;
}

/** The children of one element, where they are not part of its template. */
export class Children implements Cell {
  readonly #element: Element;
  readonly #group: Group;

  constructor(element: Element, group: Group) {
    this.#element = element;
    this.#group = group;
  }

  update(pieces: Piece[] = [], context: Context): void {
    const element = this.#element;
    const pass: Pass = { element, namespace: namespaceInside(element), dropped: [] };
    this.#group.update({ kind: 'group', pieces }, context, pass);
    if (pass.dropped.length) drop(pass);
    if (!pass.needsArranging && !pass.needsRepair) return;

    const nodes: Node[] = [];
    this.#group.collect(nodes);
    if (pass.needsRepair) {
      const ours = new Set(nodes);
      for (const node of [...element.childNodes]) if (!ours.has(node)) node.remove();
    }
    arrange(element, nodes);
  }

  release(): void {
    this.#group.release();
  }
}

/** Releases first: teardown hooks find their elements in place, and the removal sets off no listener. */
function drop(pass: Pass): void {
  const { element, dropped } = pass;
  const nodes: Node[] = [];
  for (const mount of dropped) mount.collect(nodes);
  for (const mount of dropped) mount.release();

  const present = nodes.filter((node) => node.parentNode === element);
  pass.needsRepair ||= nodes.some((node) => node instanceof Text && node.parentNode !== element);
  quietly(() => {
    if (present.length > 1 && present.length === element.childNodes.length) element.textContent = '';
    else for (const node of present) element.removeChild(node);
  });
}
