/** For the authors of widgets and helpers. They are functions, so that they take no name from a view. */

import { enablePatches, type PatchListener } from 'immer';
import type { Author } from '../diagnostics/author.js';
import type { Members } from '../events/typing.js';
import type { Layout, Slotted } from '../layout/types.js';
import type { Checked } from '../typing/checked.js';
import { borrowedPiece } from './renewal.js';
import { Slot } from './slots.js';
import { applyRecipe } from './state.js';
import type { Recipe } from './types.js';
import { coreOf, type View } from './view.js';

/**
 * For a view that takes a layout as a prop. Placed in the view's own layout, the result still belongs to the
 * view's owner, who wrote it: its listeners, refs and view names resolve there.
 */
export const fromOwner = (view: View, layout: unknown): Slotted =>
  new Slot(borrowedPiece(coreOf(view), layout));

/** Renders a view with the next batch, as a change of its state would. For data that lives outside the view. */
export function requestRender(view: View): void {
  coreOf(view).surface?.invalidate();
}

/** Whether the view's `render` is running, from its `before tohtml` event on. */
export const isRendering = (view: View): boolean => coreOf(view).activity === 'rendering';

/** Returns the layout, which the compiler has checked as `owner.setLayout` would. For helpers. */
export function layoutFor<
  Self,
  Owner extends NonNullable<unknown>,
  Outline,
  Written = never,
  Phase extends string = 'check',
  Lead extends PropertyKey = never,
>(owner: Self & Members<Owner>, layout: Checked<Written, Outline, Lead, Phase, Owner, Self, Owner>): Layout;
export function layoutFor(_owner: unknown, layout: unknown): unknown {
  return layout;
}

let hasPatches = false;

/**
 * The state that a recipe makes of `state`, by the rules of a view's `update`. Errors begin with the holder's
 * name, and a call from inside one of the same holder's recipes joins it.
 */
export function nextState<State extends object, Gate, Result = unknown>(
  holder: { readonly name: string },
  state: State,
  recipe: Recipe<State, Gate, Result>,
  onPatches?: PatchListener,
): State {
  // The caller's own `enablePatches` may belong to another copy of immer.
  if (onPatches && !hasPatches) {
    enablePatches();
    hasPatches = true;
  }
  return applyRecipe(holder as Author, state, recipe, onPatches) as State;
}
