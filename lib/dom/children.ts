import { quietly } from '../events/dom-listener.js';
import type { GroupPiece, Piece } from '../layout/pieces.js';
import { arrange } from './arrange.js';
import type { Cell, Context, Mount, Pass } from './mount.js';
import { namespaceInside } from './namespaces.js';

/** Mounts any piece that is not a group, and brings it up to date. */
export type MountFactory = (piece: Piece, context: Context, pass: Pass) => Mount | undefined;

const keyOf = (piece: Piece): unknown => (typeof piece === 'object' ? piece.key : undefined);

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
    const matched = new Array<Mount | undefined>(pieces.length);
    const take = (index: number, from: number): boolean => {
      const mount = old[from];
      if (!mount || mount.key !== keyOf(pieces[index]) || !mount.accepts(pieces[index])) return false;
      matched[index] = mount;
      old[from] = undefined;
      return true;
    };

    const unmatched: number[] = [];
    for (let index = 0; old.length && index < pieces.length; index++) {
      if (pieces[index] !== undefined && !take(index, index)) unmatched.push(index);
    }
    if (unmatched.length) {
      const positions = new Map<unknown, number>();
      for (let from = 0; from < old.length; from++) positions.set(old[from]?.key, from);
      const growth = pieces.length - old.length;
      for (const index of unmatched) {
        // Counting from the end keeps the footer in `[...rows, footer]` as the rows change in number.
        const key = keyOf(pieces[index]);
        if (take(index, key === undefined ? index - growth : (positions.get(key) ?? -1)))
          pass.needsArranging = true;
      }
    }
    for (const mount of old) if (mount) pass.dropped.push(mount);
    return matched;
  }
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
    if (present.length === element.childNodes.length) element.textContent = '';
    else for (const node of present) element.removeChild(node);
  });
}
