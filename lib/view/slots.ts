import { type Embeddable, type Piece, TO_PIECE } from '../layout/pieces.js';
import { Planner } from '../layout/plan.js';
import type { Slotted } from '../layout/types.js';
import type { Core } from './core.js';
import { rootOf } from './lifecycle.js';

/** Children that somebody else wrote, and that stay theirs wherever they are placed. */
export class Slot implements Slotted, Embeddable {
  declare readonly isSlotted: true;
  readonly #piece: Piece;

  constructor(piece: Piece) {
    this.#piece = piece;
  }

  [TO_PIECE](): Piece {
    return this.#piece;
  }
}

export function slotOf({ slots, added }: Core, name: string): Slotted | undefined {
  const given = slots?.get(name);
  const piece: Piece =
    name || !(given || added?.children.size) ? given : { kind: 'group', pieces: [given, added?.piece] };
  return piece && new Slot(piece);
}

export const ownersPiece = (core: Core, layout: unknown): Piece =>
  new Planner(core.author?.self ? core.author : core, core.names).piece(layout, rootOf(core));
