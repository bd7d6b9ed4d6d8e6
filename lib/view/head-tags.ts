/** Elements for the document's head, as data that the browser and the server can each write. */

import { fault } from '../diagnostics/fault.js';
import type { Piece } from '../layout/pieces.js';
import { coreOf, type View } from './view.js';

/** In hydratable HTML, on what `Head` wrote and on the `template` that holds what those took the place of. */
export const HEAD_MARKER = 'data-vw-head';

export interface HeadTag {
  readonly tagName: string;
  /** By their names in lower case. */
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly text?: string;
}

/** Tags with one key say the same kind of thing, so that one view's take the place of another's. */
export function headKey({ tagName, attributes }: HeadTag): string {
  const { rel = '', href, hreflang, media, charset } = attributes;
  if (tagName === 'title' || charset !== undefined) return tagName;
  if (tagName === 'meta') {
    const names = ['name', 'property', 'http-equiv', 'itemprop'].map((name) => attributes[name]);
    return `${tagName} ${names} ${media}`.toLowerCase();
  }
  const kind = rel.toLowerCase().replace('shortcut ', '');
  const isSingular = hreflang || /^(canonical|manifest|(apple-touch-)?icon|next|prev)$/.test(kind);
  return `${tagName} ${kind} ${isSingular ? hreflang : href}`;
}

/** The `meta` and `link` elements that are a view's children. */
export function tagsInSlot(view: View): HeadTag[] {
  const core = coreOf(view);
  const refuse = (what: string) =>
    fault(
      core.author ?? core,
      `gives ${core.name} ${what}, but it takes only "meta" and "link" with attributes`,
    );
  const tagsIn = (piece: Piece): HeadTag[] => {
    if (piece === undefined) return [];
    if (typeof piece === 'string') throw refuse('text');
    if (piece.kind === 'group') return piece.pieces.flatMap(tagsIn);
    if (piece.kind !== 'element') throw refuse(piece.kind === 'lit' ? 'a lit-html value' : 'a view');
    const { tag: tagName, label, bindings } = piece.shape;
    if (tagName !== 'meta' && tagName !== 'link') throw refuse(label);
    const attributes = bindings.flatMap(({ kind, name }, index) => {
      if (piece.values[index] === undefined) return [];
      if (!/attribute|url|class/.test(kind)) throw refuse(`"${name}" on ${label}`);
      return [[name.toLowerCase(), piece.values[index]]];
    });
    return [{ tagName, attributes: Object.fromEntries(attributes) }];
  };
  return [...(core.slots?.values() ?? [])].flatMap(tagsIn);
}
