import { hydrate } from '@lit-labs/ssr-client';
import { noChange, nothing, type RootPart, render, type TemplateResult } from 'lit-html';
import { isPrimitive, isTemplateResult } from 'lit-html/directive-helpers.js';
import { move } from '../dom/arrange.js';
import { LitMount } from '../dom/leaves.js';
import type { EnclosingView } from '../events/enclosing-view.js';
import { unshadowed } from '../events/unshadowed.js';
import type { LitPiece } from '../layout/pieces.js';
import type { Cursor } from './cursor.js';

/** lit-html keeps a root part on its container, or on the node that it renders before. */
type PartOwner = { _$litPart$?: RootPart };

const isComment = (node: Node | null): node is Comment => node?.nodeType === Node.COMMENT_NODE;
const opens = (node: Node | null): boolean => isComment(node) && node.data.startsWith('lit-part');
const closes = (node: Node | null): boolean => isComment(node) && node.data === '/lit-part';

/** Returns nothing if the server's nodes were for some other value, and then removes them. */
export function adoptLit(
  { value, author }: LitPiece,
  cursor: Cursor,
  enclosing: EnclosingView,
): LitMount | undefined {
  const parent = unshadowed(cursor.parent);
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
    const sent = __DEV__ ? markupIn(holder) : '';
    // lit-html trusts that the server had the same text and attributes. So it is given those only afterwards.
    hydrate(
      mapValues(value, standIn, (other) => other),
      holder,
      { host: author.self },
    );
    render(
      mapValues(
        value,
        (primitive) => primitive,
        () => noChange,
      ),
      holder,
    );
    if (__DEV__ && markupIn(holder) !== sent) cursor.mismatch(parent, markupIn(holder), sent);
    const part = (holder as PartOwner)._$litPart$ as RootPart;
    (part.endNode as PartOwner)._$litPart$ = part;
    while (holder.firstChild) move(parent, holder.firstChild, holder);
    return new LitMount(part, enclosing);
  } catch (error) {
    cursor.mismatch(parent, 'a lit-html value', `another (${(error as Error).message})`);
    return undefined;
  } finally {
    holder.remove();
  }
}

const markupIn = (holder: Element): string => holder.innerHTML.replace(/<!--.*?-->/g, '');

/** Anything that differs from `primitive`. Only a part that seems to hold something is ever cleared. */
const standIn = (primitive: unknown): unknown =>
  primitive === nothing || (primitive ?? '') === '' ? ' ' : noChange;

/** Hydration itself sets properties and listeners, and to set `src` again would reload a frame or a video. */
const SETTLED_BY_HYDRATION = /\s([.@][\w-]+|src)=["']?$/;

type Mapping = (value: unknown) => unknown;

/** A copy of a lit-html value with other values in its templates, at any depth. Directives are not looked into. */
function mapValues(value: unknown, mapPrimitive: Mapping, mapOther: Mapping): unknown {
  const map: Mapping = (each) => mapValues(each, mapPrimitive, mapOther);
  if (Array.isArray(value)) return value.map(map);
  if (!isTemplateResult(value)) return isPrimitive(value) ? mapPrimitive(value) : mapOther(value);
  const { strings, values } = value as TemplateResult;
  return {
    ...value,
    values: values.map((each, index) => (SETTLED_BY_HYDRATION.test(strings[index]) ? mapOther : map)(each)),
  };
}

/** A part that a directive left empty expects a text node at its next update, but HTML cannot hold an empty one. */
function fillEmptyParts(holder: Element): void {
  const walker = document.createTreeWalker(holder, NodeFilter.SHOW_COMMENT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    if (opens(node) && closes(node.nextSibling)) (node as Comment).after('');
  }
}
