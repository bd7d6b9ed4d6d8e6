/**
 * A layout that takes over no plain element from the one before it, so that nothing typed or scrolled there
 * carries over. Views in the same place are kept as ever, and so the elements around them have to be.
 */

import { unshadowed } from '../events/unshadowed.js';
import { type GroupPiece, type Piece, unfold, valueFor } from '../layout/pieces.js';
import type { Core, Surface } from './core.js';
import { afterCommit } from './scheduler.js';
import { ownersPiece } from './slots.js';
import { coreOf, type View } from './view.js';

class Renewal {
  /** The pieces that no mount may take. */
  readonly fresh: { isFresh?: boolean }[] = [];
  #viewCount = 0;

  renew(piece: Piece): Piece {
    if (typeof piece !== 'object') return piece;
    if (piece.kind === 'group') return { ...piece, pieces: piece.pieces.map((each) => this.renew(each)) };
    if (piece.kind === 'lit') return this.#refresh(piece);
    if (piece.kind !== 'element') {
      this.#viewCount++;
      if (piece.kind === 'instance' || !piece.slots) return piece;
      const slots = [...piece.slots].map(([name, group]) => [name, this.renew(group) as GroupPiece] as const);
      return { ...piece, slots: new Map(slots) };
    }
    if (piece.shape.tag === 'select' || valueFor(piece, 'contenteditable')) return this.#refresh(piece);

    const before = this.#viewCount;
    const unfolded = unfold(piece);
    const values = unfolded.values.map((value, index) =>
      unfolded.shape.bindings[index].kind === 'children'
        ? (value as Piece[]).map((each) => this.renew(each))
        : value,
    );
    return this.#viewCount > before ? { ...unfolded, values } : this.#refresh(piece);
  }

  #refresh<Kind extends object>(piece: Kind): Kind {
    const copy = { ...piece, isFresh: true };
    this.fresh.push(copy);
    return copy;
  }
}

/** The views in `core` that its owner wrote. */
function ownersViews(core: Core, author: unknown = core.author?.self ? core.author : core): Core[] {
  return [...(core.children ?? [])].flatMap((child) => [
    ...(child.author === author ? [child] : []),
    ...ownersViews(child, author),
  ]);
}

/** The elements that were kept are those around the views of the layout. */
function rewind(core: Core): void {
  const top = (core.surface as Surface).getNode();
  const kept = new Set([top]);
  for (const { surface } of ownersViews(core)) {
    let element = surface && unshadowed(surface.getNode()).parentElement;
    for (; element && !kept.has(element); element = unshadowed(element).parentElement) kept.add(element);
  }
  for (const element of kept) {
    const box = unshadowed(element);
    const isScrolled = unshadowed(top).contains(element) && (box.scrollTop || box.scrollLeft);
    if (isScrolled) box.scrollTo({ left: 0, top: 0, behavior: 'instant' });
  }
}

/** The views that show layouts of their owners', and those of them whose next such layout is to be renewed. */
const borrowers = /* @__PURE__ */ new WeakSet<Core>();
const due = /* @__PURE__ */ new WeakSet<Core>();

/**
 * Call it in a render, before `fromOwner`. It holds for the views inside as well that show a part of the same
 * owner's layout, as an `Await` does.
 */
export function renewOwnersLayouts(view: View): void {
  const core = coreOf(view);
  due.add(core);
  for (const inner of ownersViews(core)) {
    if (!borrowers.has(inner)) continue;
    due.add(inner);
    inner.surface?.invalidate();
  }
}

export function borrowedPiece(core: Core, layout: unknown): Piece {
  const piece = ownersPiece(core, layout);
  borrowers.add(core);
  if (!due.has(core)) return piece;
  const renewal = new Renewal();
  afterCommit(() => {
    for (const each of renewal.fresh) each.isFresh = false;
    if (due.delete(core) && !core.isDying) rewind(core);
  });
  return renewal.renew(piece);
}
