import { hydrate } from '@lit-labs/ssr-client';
import type { RootPart } from 'lit-html';
import type { LitPiece } from '../layout/pieces.js';
import { move } from './arrange.js';
import type { Cursor } from './cursor.js';
import { LitMount } from './leaves.js';

/** lit-html keeps a root part on its container, or on the node that it renders before. */
type PartOwner = { _$litPart$?: RootPart };

const opens = (node: Node | null): boolean => node instanceof Comment && node.data.startsWith('lit-part');
const closes = (node: Node | null): boolean => node instanceof Comment && node.data === '/lit-part';

/** Returns nothing if the server's nodes were for some other value, and then removes them. */
export function adoptLit({ value, author }: LitPiece, cursor: Cursor, parent: Element): LitMount | undefined {
  const start = cursor.take('a lit-html value', opens);
  if (!start) return undefined;
  const nodes = [start];
  for (let depth = 1, node = cursor.next(); node; node = depth ? cursor.next() : undefined) {
    nodes.push(node);
    depth += opens(node) ? 1 : closes(node) ? -1 : 0;
  }

  // lit-html hydrates a whole container, so for a moment these nodes get one to themselves.
  const holder = parent.insertBefore(document.createElement('span'), start);
  for (const node of nodes) move(holder, node, null);
  try {
    fillEmptyParts(holder);
    hydrate(value, holder, { host: author.self });
    const part = (holder as PartOwner)._$litPart$ as RootPart;
    (part.endNode as PartOwner)._$litPart$ = part;
    while (holder.firstChild) move(parent, holder.firstChild, holder);
    return new LitMount(part);
  } catch (error) {
    cursor.mismatch(parent, 'a lit-html value', `another (${(error as Error).message})`);
    return undefined;
  } finally {
    holder.remove();
  }
}

/** A part hydrated as `''` or `null` expects a text node at its next update, but HTML cannot hold an empty one. */
function fillEmptyParts(holder: Element): void {
  const walker = document.createTreeWalker(holder, NodeFilter.SHOW_COMMENT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    if (opens(node) && closes(node.nextSibling)) (node as Comment).after('');
  }
}
