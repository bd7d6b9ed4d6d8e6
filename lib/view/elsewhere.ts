/** For a view whose element stands somewhere other than in its parent's layout. */

import { move } from '../dom/arrange.js';
import { namespaceInside, namespaceOf } from '../dom/elements.js';
import { quietly } from '../events/dom-listener.js';
import { unshadowed } from '../events/unshadowed.js';
import { rootOf } from './making.js';
import type { DomSurface } from './surface.js';
import { coreOf, type View } from './view.js';

const surfaceOf = (view: View) => coreOf(view).surface as DomSurface;

/**
 * Call it as the view initialises. Its element is then made for `container`, or else as its tag suggests, and never enters the
 * parent's. One that a server wrote stays where it is until it is moved.
 */
export function keepOutOfPlace(view: View, container: Element | undefined): void {
  const { surface } = coreOf(view);
  if (surface?.isOnServer || surface?.isFromServer) return;
  surfaceOf(view).namespace = container ? namespaceInside(container) : namespaceOf(rootOf(coreOf(view)).tag);
  surfaceOf(view).placedIn = document;
}

/** Makes the view's element the last child of `container`, unless it is in there already. */
export function moveInto(view: View, container: Element | DocumentFragment): void {
  const surface = surfaceOf(view);
  const element = surface.getNode();
  surface.placedIn = container;
  if (unshadowed(element).parentNode === container) return;
  const focused = (unshadowed(element).getRootNode() as Document).activeElement as HTMLElement | null;
  const hasFocus = unshadowed(element).contains(focused);
  quietly(() => {
    move(unshadowed(container as Element), element, null);
    if (focused && hasFocus) unshadowed(focused).focus({ preventScroll: true });
  });
  coreOf(view).moved();
}

/** The view also lets go of the container, which may then be collected. */
export function takeOffPage(view: View): void {
  surfaceOf(view).removeNode();
  surfaceOf(view).placedIn = document;
}
