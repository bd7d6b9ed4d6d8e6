/** The routes that events take, for debugging. Callers check `__DEV__`, so production records nothing. */

import type { Scope, Site } from './scope.js';

/** One listener that ran. */
export interface RouteStep<View = object> {
  /** The view on which the event was heard. */
  readonly view: View;
  /** The object that the listener ran on. */
  readonly owner: object | undefined;
  /** The name of the method or function, if it has one. */
  readonly method: string | undefined;
}

export interface Route<View = object> {
  readonly type: string;
  readonly via: 'dom' | 'invoke' | 'fire' | 'broadcast';
  /** The view where the event began. */
  readonly target: View;
  /** Every view that it reached, listening or not. */
  readonly path: readonly View[];
  readonly steps: readonly RouteStep<View>[];
  /** The view where `stopPropagation` was called. */
  readonly stoppedAt: View | undefined;
  /** All of this in one line. */
  readonly summary: string;
}

export const tracers: Set<(route: Route) => void> = /* @__PURE__ */ new Set();

class Recording implements Route {
  readonly type: string;
  readonly via: Route['via'];
  readonly target: object;
  readonly path: object[] = [];
  readonly steps: RouteStep[] = [];
  stoppedAt: object | undefined;
  summary: string;

  constructor(type: string, via: Route['via'], origin: Site) {
    this.type = type;
    this.via = via;
    this.target = origin.self;
    this.summary = `${via} "${type}" from ${origin.name}`;
  }
}

/** Routes are reported when the outermost event ends, in the order in which they began. */
const begun: Recording[] = [];
const underWay = /* @__PURE__ */ new Map<object, Recording>();

export function beginRoute(event: { type: string }, via: Route['via'], origin: Site): void {
  if (!tracers.size) return;
  const route = new Recording(event.type, via, origin);
  begun.push(route);
  underWay.set(event, route);
}

export function noteArrival(event: object, view: Site): void {
  underWay.get(event)?.path.push(view.self);
}

export function noteListener(event: object, view: Site, scope: Scope, listener: unknown): void {
  const route = underWay.get(event);
  if (!route) return;
  const [callee] = [listener].flat();
  const method = typeof callee === 'function' ? callee.name || undefined : String(callee);
  route.steps.push({ view: view.self, owner: scope.self, method });
  route.summary += ` > ${scope.name}.${method ?? '(function)'}`;
}

export function noteStop(event: object, view: Site): void {
  const route = underWay.get(event);
  if (!route || route.stoppedAt) return;
  route.stoppedAt = view.self;
  route.summary += `, stopped at ${view.name}`;
}

export function endRoute(event: object): void {
  const ended = underWay.get(event);
  if (ended && !ended.steps.length) ended.summary += ', heard by no listener';
  underWay.delete(event);
  if (underWay.size) return;
  for (const route of begun.splice(0)) {
    for (const tracer of [...tracers]) {
      try {
        tracer(route);
      } catch (error) {
        console.error(error);
      }
    }
  }
}
