import type { Slotted } from '../layout/types.js';
import { ownersLayout } from './slots.js';
import { coreOf, type View } from './view.js';

/**
 * For a view that takes a layout as a prop. Placed in the view's own layout, the result still belongs to the
 * view's owner, who wrote it: its listeners, refs and view names resolve there.
 */
export const fromOwner = (view: View, layout: unknown): Slotted => ownersLayout(coreOf(view), layout);
