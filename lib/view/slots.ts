import { type Embeddable, type Piece, TO_PIECE } from '../layout/pieces.js';
import { Planner } from '../layout/plan.js';
import type { Slotted } from '../layout/types.js';
import { addedTo } from './added.js';
import type { Core } from './core.js';
import { rootOf } from './making.js';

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

export function slotOf(core: Core, name: string): Slotted | undefined {
  const given = core.slots?.get(name);
  if (name || !(given || core.added?.children.size)) return given && new Slot(given);
  // A layout that no render will set again needs a place for the children that may yet be added.
  const added = core.activity === 'rendering' ? core.added : addedTo(core);
  return new Slot({ kind: 'group', pieces: [given, added?.piece] });
}

export const ownersPiece = (core: Core, layout: unknown): Piece =>
  new Planner(core.author?.self ? core.author : core, core.names).piece(layout, rootOf(core));
