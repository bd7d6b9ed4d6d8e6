/** For a view that shows each child of its default slot on terms of its own, and may go on showing one that has gone. */

import { valuePlacesOf } from '../dom/value-places.js';
import type { Binding } from '../layout/binding.js';
import { mergeHosts } from '../layout/hosts.js';
import {
  type ElementPiece,
  elementPiece,
  type GroupPiece,
  type Piece,
  unfold,
  type ViewPiece,
} from '../layout/pieces.js';
import { Shape } from '../layout/shape.js';
import type { Slotted } from '../layout/types.js';
import type { Core } from './core.js';
import { Slot } from './slots.js';
import { coreOf, type View } from './view.js';

export interface SlottedChild {
  /** Its tag or its view's class. Text, lit-html values and View instances have none. */
  readonly type: unknown;
  readonly key: unknown;
  /** Names the array that it is in, which is where its key counts. */
  readonly array: string;
  /** Its place in that array, from the start and from the end. */
  readonly positions: readonly [number, number];
  /**
   * The child, to place in the holder's layout under a name that is both its key and a ref of the holder's. One that
   * `isGone` keeps none of its owner's refs or DOM listeners.
   */
  named(name: string, isGone: boolean): Slotted;
  readonly piece: Piece;
}

const REF: Binding = { kind: 'ref', key: 'ref', name: 'ref' };

function unwired(piece: Piece): Piece {
  if (typeof piece !== 'object') return piece;
  if (piece.kind === 'group') return { kind: 'group', pieces: piece.pieces.map(unwired) };
  if (piece.kind === 'view') {
    const slots = piece.slots && [...piece.slots].map(([name, group]) => [name, unwired(group)] as const);
    const host = unwired(piece.host) as ElementPiece | undefined;
    return { ...piece, host, slots: slots && (new Map(slots) as Map<string, GroupPiece>) };
  }
  if (piece.kind !== 'element') return piece;
  const values = [...piece.values];
  for (const { binding, index } of valuePlacesOf(piece.shape)) {
    if (binding.kind === 'children') values[index] = (values[index] as Piece[]).map(unwired);
    else if (binding.kind === 'ref' || binding.kind === 'listener') values[index] = undefined;
  }
  return elementPiece(piece.shape, values, piece.key);
}

function withName(piece: ElementPiece | ViewPiece, name: string, author: Core): Piece {
  const bare = piece.kind === 'view' ? piece.root : Shape.of(piece.shape.tag, author);
  const ref = elementPiece(bare.withBinding(REF), [{ author, name }]);
  if (piece.kind === 'view') return { ...piece, key: name, host: mergeHosts(piece.host, ref) };
  return { ...(mergeHosts(unfold(piece), ref) as ElementPiece), key: name, isFresh: !!piece.isFresh };
}

/** In the order of the layout, without its gaps. */
export function slottedChildren(view: View): SlottedChild[] {
  const core = coreOf(view);
  const gather = ({ pieces }: GroupPiece, array: string): SlottedChild[] =>
    pieces.flatMap((piece, index) => {
      if (piece === undefined) return [];
      if (typeof piece === 'object' && piece.kind === 'group') return gather(piece, `${array}${index}.`);
      const node = typeof piece === 'object' && (piece.kind === 'element' || piece.kind === 'view') && piece;
      return {
        type: node ? (node.kind === 'view' ? node.type : node.shape.tag) : undefined,
        key: node ? node.key : undefined,
        array,
        piece,
        positions: [index, index - pieces.length],
        named: (name, isGone) =>
          new Slot(node ? withName(isGone ? (unwired(node) as typeof node) : node, name, core) : piece),
      };
    });
  const group = core.slots?.get('');
  return group ? gather(group, '') : [];
}
