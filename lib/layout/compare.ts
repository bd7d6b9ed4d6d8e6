import type { BoundListener } from '../events/bound-listener.js';
import {
  type ElementPiece,
  type GroupPiece,
  type LitPiece,
  type Piece,
  type Props,
  unfold,
  type ViewPiece,
} from './pieces.js';

/** Whether two records hold the same values. A missing key and an `undefined` value are alike. */
export function sameRecord(a: Props, b: Props): boolean {
  for (const name in a) if (!Object.is(a[name], b[name])) return false;
  for (const name in b) if (!Object.is(a[name], b[name])) return false;
  return true;
}

/**
 * Whether two plans show the same thing. Records in a plan are compared by their contents; what the user
 * supplied (props, listeners, lit-html values) by identity.
 */
export function samePiece(a: Piece, b: Piece): boolean {
  if (typeof a !== 'object' || typeof b !== 'object') return a === b;
  if (a.kind !== b.kind || a.key !== b.key || b.isFresh) return false;
  switch (a.kind) {
    case 'element':
      return sameElement(a, b as ElementPiece);
    case 'group':
      return sameList(a.pieces, (b as GroupPiece).pieces, samePiece);
    case 'view': {
      const other = b as ViewPiece;
      return (
        a.type === other.type &&
        a.root === other.root &&
        sameRecord(a.props, other.props) &&
        sameList(a.listeners, other.listeners, sameBoundListener) &&
        samePiece(a.host, other.host) &&
        sameSlots(a.slots, other.slots)
      );
    }
    case 'instance':
      return true;
    default:
      return a.value === (b as LitPiece).value;
  }
}

export function sameSlots(a: ViewPiece['slots'], b: ViewPiece['slots']): boolean {
  return a?.size === b?.size && (!a || [...a].every(([name, group]) => samePiece(group, b?.get(name))));
}

function sameElement(a: ElementPiece, b: ElementPiece): boolean {
  if (a.shape !== b.shape) return false;
  const { shape, values } = unfold(a);
  const others = unfold(b).values;
  return shape.bindings.every(({ kind }, index) => {
    const [one, other] = [values[index], others[index]];
    // The user may have changed a form control since, so a value that the app controls is always news.
    if (one === undefined || other === undefined || kind === 'live') return (one ?? other) === undefined;
    if (kind === 'children') return sameList(one as Piece[], other as Piece[], samePiece);
    if (kind === 'listener') return sameBoundListener(one as BoundListener, other as BoundListener);
    return typeof one === 'object' ? sameRecord(one as Props, other as Props) : one === other;
  });
}

function sameBoundListener(a: BoundListener, b: BoundListener): boolean {
  return a.trigger === b.trigger && sameList([a.listener].flat(), [b.listener].flat(), Object.is);
}

function sameList<T>(a: T[] = [], b: T[] = [], same: (a: T, b: T) => boolean): boolean {
  return a.length === b.length && a.every((item, index) => same(item, b[index]));
}
