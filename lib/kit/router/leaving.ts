import { View } from '../../core.js';
import { escalate, replyOf } from '../../internal.js';
import type { Guard } from './guards.js';
import type { RouteMatch } from './match.js';
import { type Routed, routerAbove, routerWithin } from './routers.js';
import type { Visit } from './visit.js';

interface Protection {
  readonly isDirty: () => unknown;
  readonly mayLeave: (to: RouteMatch) => boolean | PromiseLike<boolean>;
}

const protections = /* @__PURE__ */ new Map<View, Protection>();
const watched = /* @__PURE__ */ new WeakSet<View>();

const askUser = (): boolean => confirm('Leave this page? Your changes have not been saved.');

function holdTab(event: BeforeUnloadEvent): void {
  if ([...protections.values()].some(({ isDirty }) => isDirty())) event.preventDefault();
}

function release(view: View): void {
  protections.delete(view);
  if (!protections.size) window.removeEventListener('beforeunload', holdTab);
}

/**
 * While `isDirty()`, a navigation away from the view's page goes on only if `mayLeave` says so, and the browser
 * asks before it closes the tab. It lasts until the view is destroyed, the result is called, or the same view
 * calls it again.
 */
export function guardLeaving(
  view: View,
  isDirty: () => unknown,
  mayLeave: (to: RouteMatch) => boolean | PromiseLike<boolean> = askUser,
): () => void {
  if (!(view instanceof View) || typeof isDirty !== 'function')
    throw new TypeError('guardLeaving needs a view, and a function that says whether it is dirty.');
  if (replyOf(view)) return () => {};
  const protection = { isDirty, mayLeave };
  if (!watched.has(view)) View.prototype.listen.call(view, 'destroy', () => release(view));
  watched.add(view);
  protections.set(view, protection);
  window.addEventListener('beforeunload', holdTab);
  return () => {
    if (protections.get(view) === protection) release(view);
  };
}

function isWithin(router: Routed | undefined, left: Routed): boolean {
  return !!router && (router === left || isWithin(router.outer, left));
}

/** The guards of the views in a router's page, at any depth, and of those around it. One that fails keeps the user there. */
export function guardsAgainstLeaving(router: Routed, { url, match: to }: Visit): Guard[] {
  // The page may be on screen only until a lazy route has loaded, and the navigation lead back to it.
  const isLeft = (own: Routed | undefined) => isWithin(own, router) && own?.shown.url?.href !== url?.href;
  return [...protections]
    .filter(([view]) => isLeft(routerAbove(view) ?? routerWithin(view)))
    .map(([view, { isDirty, mayLeave }]) => {
      const stay = (error: unknown) => {
        escalate(view, error);
        return false;
      };
      const ask = () => {
        try {
          const answer = !protections.has(view) || !isDirty() || mayLeave(to);
          return typeof answer === 'object' ? Promise.resolve(answer).then(Boolean, stay) : !!answer;
        } catch (error) {
          return stay(error);
        }
      };
      return { once: view, ask };
    });
}
