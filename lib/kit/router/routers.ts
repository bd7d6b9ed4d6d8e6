/** Finds the router that a view belongs with, and renders the views that read its route. */

import { requestRender, View } from '../../core.js';
import { type Reply, replyOf } from '../../internal.js';
import type { Visit } from './visit.js';

/** As much of a router as other views need. */
export interface Routed {
  readonly view: View<{ props: object }>;
  readonly outer: Routed | undefined;
  readonly inner: ReadonlySet<Routed>;
  readonly visit: Visit;
  readonly shown: Visit;
  go(url: string | URL, replace?: boolean): void;
}

const byView = /* @__PURE__ */ new WeakMap<object, Routed>();
const inBrowser = /* @__PURE__ */ new Set<Routed>();
const byReply = /* @__PURE__ */ new WeakMap<Reply, Set<Routed>>();

/** The routers that have none above them: those of the view's request, or else of the tab. */
function outermostNear(view: View): Set<Routed> {
  const reply = replyOf(view);
  if (!reply) return inBrowser;
  const routers = byReply.get(reply) ?? new Set();
  byReply.set(reply, routers);
  reply.routedStatus = () => statusOf(routers);
  return routers;
}

/** Of routers side by side, one that has a page is enough. */
function statusOf(routers: ReadonlySet<Routed>): number {
  const statuses = [...routers].map(({ visit, inner }) =>
    visit.access === 'refused' ? 403 : visit.match.pattern === undefined ? 404 : statusOf(inner),
  );
  return statuses.includes(403) ? 403 : statuses.length ? Math.min(...statuses) : 200;
}

/** Returns the function that undoes it. */
export function enrol(router: Routed): () => void {
  const peers = router.outer ? undefined : outermostNear(router.view as View);
  byView.set(router.view, router);
  peers?.add(router);
  return () => void peers?.delete(router);
}

export function ancestry(view: View | undefined): View[] {
  const views: View[] = [];
  for (let link = view; link; link = link.parent) views.push(link);
  return views;
}

/** The nearest at or above the view. */
export const routerAbove = (view: View | undefined): Routed | undefined =>
  ancestry(view)
    .map((link) => byView.get(link))
    .find(Boolean);

/** The first that is inside `view`. */
export const routerWithin = (view: View): Routed | undefined =>
  [...outermostNear(view)].find((router) => ancestry(router.view as View).includes(view));

/** The one above, or else the one that shares the nearest parent, or else any. */
export const routerOf = (view: View): Routed | undefined =>
  routerAbove(view) ?? ancestry(view).map(routerWithin).find(Boolean) ?? [...outermostNear(view)][0];

/** For each view that has read a route, whether that has changed since it was last read or asked about. */
const readers = /* @__PURE__ */ new Map<View, () => boolean>();

export function noteReader(view: View, hasChanged: () => boolean): void {
  if (!readers.has(view)) View.prototype.listen.call(view, 'destroy', () => readers.delete(view));
  readers.set(view, hasChanged);
}

export function notifyReaders(): void {
  for (const [view, hasChanged] of readers) if (hasChanged()) requestRender(view);
}
