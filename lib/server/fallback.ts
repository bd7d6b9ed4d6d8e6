import { type ElementPiece, type GroupPiece, type Piece, unfold, type ViewPiece } from '../layout/pieces.js';

function childrenOf(piece: ElementPiece): Piece[] | string {
  const { shape, values } = unfold(piece);
  const index = shape.bindings.findIndex(({ kind }) => kind === 'children' || kind === 'text');
  return (values[index] as Piece[] | string | undefined) ?? [];
}

/** What a boundary shows after an error that it did not show before, position by position. */
export function newsIn(after: Piece, before: Piece): Piece[] {
  // A slot is the same piece in both, and may be far deeper than one layout.
  if (after === undefined || after === before) return [];
  if (typeof after !== 'object' || typeof before !== 'object') return [after];
  if (after.kind !== before.kind || after.key !== before.key) return [after];
  if (after.kind === 'group') return newsAmong(after.pieces, (before as GroupPiece).pieces);
  if (after.kind === 'view') return after.type === (before as ViewPiece).type ? [] : [after];
  if (after.kind !== 'element') return [];

  const old = before as ElementPiece;
  const [now, then] = [childrenOf(after), childrenOf(old)];
  if (after.shape.tag !== old.shape.tag) return [after];
  if (typeof now === 'string' || typeof then === 'string') return now === then ? [] : [after];
  return newsAmong(now, then);
}

const newsAmong = (after: Piece[], before: Piece[]): Piece[] =>
  after.flatMap((piece, index) => newsIn(piece, before[index]));

/** The same for a view's own element, which has already been sent. */
export function newsInView(after: ElementPiece, before: ElementPiece): Piece[] {
  const [now, then] = [childrenOf(after), childrenOf(before)];
  return newsAmong([now].flat(), [then].flat());
}
