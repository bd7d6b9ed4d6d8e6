/** Keeps the views in a child that has gone from rendering: what they show may be gone from the data too. */

import { piecesIn } from '../layout/pieces.js';
import type { Core, Surface } from './core.js';
import type { Movable } from './movable.js';
import type { SlottedChild } from './slotted-child.js';
import type { DomSurface } from './surface.js';
import { coreOf, type View } from './view.js';

export interface Frozen {
  /** The elements of those views that stand outside the child's own, as a Portal's does. */
  readonly elsewhere: Element[];
  thaw(): void;
}

const deaf: Partial<Surface> = { invalidate() {} };

const surfacesUnder = ({ surface, children }: Core): DomSurface[] =>
  surface ? [surface as DomSurface, ...[...(children ?? [])].flatMap(surfacesUnder)] : [];

/** Call it while the holder still shows each child as it last named it. */
export function freezeViewsIn(holder: View, gone: [name: string, child: SlottedChild][]): Frozen[] {
  const shown = new Map<unknown, Core>();
  for (const core of coreOf(holder).children ?? []) {
    const surface = core.surface as DomSurface | undefined;
    shown.set(surface?.piece, core).set(surface?.key, core);
  }
  return gone.map(([name, child]) => {
    const inner = piecesIn(child.piece).flatMap((piece) =>
      piece.kind === 'instance' ? [...(piece.key as Movable).children] : (shown.get(piece) ?? []),
    );
    const own = shown.get(name);
    const surfaces = (own ? [own] : inner).flatMap(surfacesUnder);
    for (const surface of surfaces) Object.assign(surface, deaf).validate();
    return {
      elsewhere: surfaces.filter(({ placedIn }) => placedIn).map((surface) => surface.getNode()),
      thaw() {
        for (const surface of surfaces) {
          delete (surface as Partial<Surface>).invalidate;
          surface.invalidate();
        }
      },
    };
  });
}
