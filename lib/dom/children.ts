import { quietly } from '../events/dom-listener.js';
import { unshadowed } from '../events/unshadowed.js';
import { NO_CHANGE } from '../layout/nodes.js';
import { type GroupPiece, keyOf, type Piece } from '../layout/pieces.js';
import { arrange, remove } from './arrange.js';
import { namespaceInside } from './elements.js';
import type { BindingState, ChildrenUpdate, Mount, MountingView } from './mount.js';
import { isEditable, isFollowed, isText, writeText } from './text.js';

/** Mounts any piece that is not a group, and brings it up to date. */
export type MountFactory = (piece: Piece, view: MountingView, pass: ChildrenUpdate) => Mount | undefined;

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

  update({ pieces }: GroupPiece, view: MountingView, pass: ChildrenUpdate): void {
    const mounts = this.#match(pieces, pass);
    this.#mounts = mounts;
    for (let index = 0; index < pieces.length; index++) {
      const piece = pieces[index];
      const mount = mounts[index];
      if (mount) {
        if (mount.piece !== piece && !isUnchanged(piece)) mount.update(piece, view, pass);
      } else if (piece !== undefined) {
        mounts[index] = this.#mount(piece, view, pass);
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

  #mount(piece: Piece, view: MountingView, pass: ChildrenUpdate): Mount | undefined {
    if (!this.accepts(piece)) return this.#create(piece, view, pass);
    const group = new Group(this.#create);
    group.update(piece as GroupPiece, view, pass);
    return group;
  }

  /** Returns the mount that each piece takes over, and drops the rest. */
  #match(pieces: Piece[], pass: ChildrenUpdate): (Mount | undefined)[] {
    const old = this.#mounts;
    let start = 0;
    while (
      start < pieces.length &&
      (old[start] ? fits(old[start], pieces[start]) : pieces[start] === undefined)
    )
      start++;
    if (start === pieces.length && start >= old.length) return old;

    // A keyed mount fits only one piece, so those at the end can be taken before any other is looked at.
    const growth = pieces.length - old.length;
    let end = pieces.length;
    while (
      end > start &&
      end - growth > start &&
      keyOf(pieces[end - 1]) !== undefined &&
      fits(old[end - 1 - growth], pieces[end - 1])
    )
      end--;
    const tail = old.splice(end - growth);
    const matched = old.splice(0, start).concat(new Array(end - start), tail);
    if (!old.length) return matched;
    // What is left of `old` now counts from `start`. Every mount at its own position is claimed before any other is.
    const take = (index: number, from: number): boolean => {
      if (!fits(old[from], pieces[index])) return false;
      matched[index] = old[from];
      old[from] = undefined;
      return true;
    };
    const waiting: number[] = [];
    for (let index = start; index < end; index++) if (!take(index, index - start)) waiting.push(index);
    const positions = new Map<unknown, number>();
    for (let from = 0; from < old.length; from++) if (old[from]) positions.set(old[from]?.key, from);
    for (const index of waiting) {
      const key = keyOf(pieces[index]);
      // Counting from the end keeps the footer in `[...rows, footer]` as the rows change in number.
      const from = key === undefined ? index - start - growth : positions.get(key);
      if (take(index, from ?? -1)) pass.needsArranging = true;
    }
    for (const mount of old) if (mount) pass.dropped.push(mount);
    return matched;
  }
}

const fits = (mount: Mount | undefined, piece: Piece): boolean =>
  mount !== undefined &&
  piece !== undefined &&
  !(piece as GroupPiece).isFresh &&
  (mount.piece === piece || (mount.key === keyOf(piece) && (mount.accepts(piece) || isUnchanged(piece))));

/** lit-html's `noChange` keeps whatever stands in its place. */
const isUnchanged = (piece: Piece): boolean =>
  typeof piece === 'object' && piece.kind === 'lit' && piece.value === NO_CHANGE;

/** The text of the pieces, if that is all they are. */
function textOf(pieces: Piece[]): string | undefined {
  let text = '';
  for (const piece of pieces) {
    const part =
      typeof piece !== 'object' ? (piece ?? '') : piece.kind === 'group' ? textOf(piece.pieces) : undefined;
    if (part === undefined) return undefined;
    text += part;
  }
  return text;
}

/** The children of one element, where they are not part of its template. */
export class Children implements BindingState {
  readonly #element: Element;
  readonly #group: Group;
  /** What they were last, if that was all text. */
  #text: string | undefined;
  /** They are text that the user edits. The browser then makes and drops text nodes, so we keep none. */
  #isEdited = false;

  constructor(element: Element, group: Group) {
    this.#element = element;
    this.#group = group;
  }

  update(pieces: Piece[] = [], view: MountingView): void {
    const element = this.#element;
    const container = unshadowed(element);
    const previous = this.#text;
    const text = textOf(pieces);
    const pass: ChildrenUpdate = {
      element,
      namespace: namespaceInside(element),
      list: this,
      dropped: [],
      needsRepair: this.#isEdited,
    };
    this.#text = text;
    if (text !== undefined && text === previous && !isFollowed(element)) return;
    this.#isEdited = text !== undefined && previous !== undefined && isEditable(element);
    this.#group.update({ kind: 'group', pieces: this.#isEdited ? [] : pieces }, view, pass);
    if (this.#isEdited) {
      writeText(element, text as string);
      return;
    }
    if (pass.dropped.length) drop(pass);
    if (!pass.needsArranging && !pass.needsRepair) return;

    const nodes = nodesOf([this.#group]);
    if (pass.needsRepair) {
      const ours = new Set(nodes);
      for (const node of [...container.childNodes]) if (!ours.has(node)) container.removeChild(node);
    }
    arrange(element, nodes);
  }

  arrange(): void {
    arrange(this.#element, nodesOf([this.#group]));
  }

  /** The nodes go with the element, except those that were dragged out of it. */
  release(): void {
    const nodes = nodesOf([this.#group]);
    this.#group.release();
    for (const node of nodes) if (unshadowed(node).parentNode !== this.#element) remove(node);
  }
}

function nodesOf(mounts: Mount[]): Node[] {
  const nodes: Node[] = [];
  for (const mount of mounts) mount.collect(nodes);
  return nodes;
}

/** Releases first: teardown hooks find their elements in place, and the removal sets off no listener. */
function drop(pass: ChildrenUpdate): void {
  const { element, dropped } = pass;
  const container = unshadowed(element);
  const nodes = nodesOf(dropped);
  for (const mount of dropped) mount.release();

  const strays = nodes.filter((node) => unshadowed(node).parentNode !== element);
  pass.needsRepair ||= strays.some(isText);
  if (nodes.length > 1 && !strays.length && nodes.length === container.childNodes.length)
    quietly(() => container.replaceChildren());
  else nodes.forEach(remove);
}
