/** What the kit asks of a view that its members do not offer. */

import { type Props, piecesInSlots } from '../layout/pieces.js';
import { ClassInfo, type Constructor } from './class-info.js';
import type { Core } from './core.js';
import { invoke, subscribe } from './dispatch.js';
import { patchProps } from './making.js';
import { coreOf, type View } from './view.js';

/** Whether anybody listens for this event on the view. */
export function isHeard(view: View, name: string): boolean {
  const { listeners = [], subscriptions = [] } = coreOf(view);
  return [...listeners, ...subscriptions].some(({ trigger }) => trigger.name === name);
}

/** Calls `listener` on the view's `before tohtml`, without drawing the view into an ancestor's direct render. */
export function watchRenders(view: View, listener: () => void): void {
  const core = coreOf(view);
  subscribe(core, { author: core, trigger: { name: 'before tohtml', passive: true }, listener });
}

/** A class's events and defaults, with those that it inherits. */
export function declarationsOf(Class: Constructor): { events: string[]; defaults: Props } {
  const { events = [], defaults = {} } = ClassInfo.of(Class);
  return { events: [...events], defaults };
}

/** Hands an error to the boundary above the view, as if its render had thrown it. */
export const escalate = (view: View, error: unknown): void => coreOf(view).escalate(error);

/** Whether the view's element came from a server. */
export const isHydrating = (view: View): boolean => !!coreOf(view).surface?.isFromServer;

/**
 * Like `invoke`. If a listener is async or throws, it returns a promise of whether they all ended well. Their
 * errors go to the boundary, as ever.
 */
export function invokeAndWait(view: View, name: string, ...args: unknown[]): Promise<boolean> | undefined {
  const work: Promise<unknown>[] = [];
  invoke(coreOf(view), name, args, (result) => {
    if (typeof (result as PromiseLike<unknown> | undefined)?.then === 'function')
      work.push(Promise.resolve(result));
  });
  if (!work.length) return undefined;
  return Promise.all(work).then(
    () => true,
    () => false,
  );
}

/** The props that `view`'s latest layout gives its first node of a class, which may not have been made yet. */
export function plannedProps(view: View, isWanted: (Class: object) => boolean): Props | undefined {
  const { lastViews = [], slots } = coreOf(view);
  const piece = [...lastViews, ...piecesInSlots(slots).filter((each) => each.kind === 'view')].find(
    ({ type }) => isWanted((type as ClassInfo).Class),
  );
  return piece && patchProps({ type: piece.type } as Core, piece.props, {});
}

/** Of two views at one depth in a server's page, whether the first comes first, whichever got its data sooner. */
export function precedes(view: View, other: View): boolean {
  let [one, two] = [coreOf(view), coreOf(other)];
  while (one.parent && two.parent && one.parent !== two.parent) [one, two] = [one.parent, two.parent];
  for (const child of one.parent?.children ?? []) if (child === one || child === two) return child === one;
  return false;
}
