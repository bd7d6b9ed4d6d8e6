/**
 * A layout that takes over no plain element from the one before it, so that nothing typed or scrolled there
 * carries over. Views in the same place are kept as ever, and so the elements around them have to be.
 */

import { unshadowed } from '../events/unshadowed.js';
import { type GroupPiece, type Piece, unfold, valueFor } from '../layout/pieces.js';
import type { Slotted } from '../layout/types.js';
import type { Core } from './core.js';
import { afterCommit } from './scheduler.js';
import { ownersPiece, Slot } from './slots.js';
import { coreOf, type View } from './view.js';
import type { ClassInfo } from './view-type.js';

/** Marks a view class that is no more than a part of its owner's layout, and is renewed like a plain element. */
export const NEVER_KEPT: unique symbol = /* @__PURE__ */ Symbol();

class Renewal {
  /** The pieces that no mount may take. */
  readonly fresh: { isFresh?: boolean }[] = [];
  #viewCount = 0;

  renew(piece: Piece): Piece {
    if (typeof piece !== 'object') return piece;
    if (piece.kind === 'group') return { ...piece, pieces: piece.pieces.map((each) => this.renew(each)) };
    if (piece.kind === 'lit' || (piece.kind === 'view' && NEVER_KEPT in (piece.type as ClassInfo).Class))
      return this.#refresh(piece);
    if (piece.kind !== 'element') {
      this.#viewCount++;
      if (piece.kind === 'instance' || !piece.slots) return piece;
      const slots = [...piece.slots].map(([name, group]) => [name, this.renew(group) as GroupPiece] as const);
      return { ...piece, slots: new Map(slots) };
    }
    if (/^(select|details|dialog)$/.test(piece.shape.tag) || valueFor(piece, 'contenteditable'))
      return this.#refresh(piece);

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

/** The elements that were kept are those around the views of the layout. */
function keptElements(core: Core, author: unknown, kept: Set<Element>): Set<Element> {
  for (const child of core.children ?? []) {
    if (child.author === author) {
      let element = child.surface && unshadowed(child.surface.getNode()).parentElement;
      for (; element && !kept.has(element); element = unshadowed(element).parentElement) kept.add(element);
    }
    keptElements(child, author, kept);
  }
  return kept;
}

/** Like `fromOwner`, for the view's render. */
export function renewedFromOwner(view: View, layout: unknown): Slotted {
  const core = coreOf(view);
  const renewal = new Renewal();
  const piece = renewal.renew(ownersPiece(core, layout));
  afterCommit(() => {
    for (const each of renewal.fresh) each.isFresh = false;
    const top = core.surface?.getNode() as Element;
    for (const element of keptElements(core, core.author?.self ? core.author : core, new Set([top]))) {
      const box = unshadowed(element);
      const isScrolled = unshadowed(top).contains(element) && (box.scrollTop || box.scrollLeft);
      if (isScrolled) box.scrollTo({ left: 0, top: 0, behavior: 'instant' });
    }
  });
  return new Slot(piece);
}
