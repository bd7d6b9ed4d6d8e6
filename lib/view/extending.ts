/** For the authors of widgets and helpers. They are functions, so that they take no name from a view. */

import type { Slotted } from '../layout/types.js';
import { ownersLayout } from './slots.js';
import { coreOf, type View } from './view.js';

/**
 * For a view that takes a layout as a prop. Placed in the view's own layout, the result still belongs to the
 * view's owner, who wrote it: its listeners, refs and view names resolve there.
 */
export const fromOwner = (view: View, layout: unknown): Slotted => ownersLayout(coreOf(view), layout);

/** Renders a view with the next batch, as a change of its state would. For data that lives outside the view. */
export function requestRender(view: View): void {
  coreOf(view).surface?.invalidate();
}
