/**
 * A view's ids come from its place in the tree: its number among its parent's children, after the parent's own. A
 * parent makes its children in page order, on a server and in hydration, whichever data arrives first. A number is
 * never given twice.
 */

import { valueFor } from '../layout/pieces.js';
import type { Core } from './core.js';
import { coreOf, View } from './view.js';

const stems = /* @__PURE__ */ new WeakMap<Core, string>();

/** How far each parent's children have been numbered. A Set's iterator goes on to the items that are added later. */
const numberings = /* @__PURE__ */ new WeakMap<Core, { rest: Iterator<Core>; count: number }>();

let browserRoots = 0;

/** One spelling for each text, with no space and no hyphen in it. */
const encode = (text: string): string =>
  text.replace(/[^a-z\d]/giu, (character) => `_${character.codePointAt(0)?.toString(16)}_`);

function rootStem({ surface, givenHost }: Core): string {
  if (!surface?.isOnServer && !surface?.isFromServer) return `vr${++browserRoots}`;
  return `vr_${encode(String(valueFor(givenHost, 'id') ?? ''))}`;
}

function stemOf(core: Core): string {
  const { parent } = core;
  if (!stems.has(core) && !parent?.children?.has(core)) stems.set(core, rootStem(core));
  if (!stems.has(core) && parent?.children) {
    const numbering = numberings.get(parent) ?? { rest: parent.children.values(), count: 0 };
    const stem = stemOf(parent);
    numberings.set(parent, numbering);
    while (!stems.has(core)) {
      const child: Core = numbering.rest.next().value;
      // The view behind an element's ref exists only in a browser, and has no props.
      if (child === core || (child.givenProps && !stems.has(child)))
        stems.set(child, `${stem}-${numbering.count++}`);
    }
  }
  return stems.get(core) as string;
}

/**
 * An id for `id`, `for` or `aria-describedby`. It is the same for one view and `name` each time, differs from that of
 * any other, and is the one that the server gave.
 */
export function idFor(view: View, name = ''): string {
  if (!(view instanceof View)) throw new TypeError('idFor needs a view as its first argument.');
  return `${stemOf(coreOf(view))}--${encode(String(name))}`;
}
