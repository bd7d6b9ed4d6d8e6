/** The routes that events take, for debugging. Callers check `__DEV__`, so production records nothing. */

import type { Author } from '../diagnostics/author.js';
import type { EnclosingView } from './enclosing-view.js';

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
  /** The view where `stopPropagation` was called: for a broadcast, the first such view. */
  readonly stoppedAt: View | undefined;
  /** All of this in one line. */
  readonly summary: string;
}

export const tracers: Set<(route: Route) => void> = /* @__PURE__ */ new Set();

/** A route while it is being travelled. */
interface Recording {
  readonly event: { readonly type: string };
  readonly via: Route['via'];
  readonly origin: EnclosingView;
  readonly path: EnclosingView[];
  readonly steps: { view: EnclosingView; author: Author; method: string | undefined }[];
  stoppedAt?: EnclosingView;
}

/** Routes are reported when the outermost event ends, in the order in which they began. */
const begun: Recording[] = [];
/** Events nest, so the innermost is last. */
const underWay: Recording[] = [];
/** What a tracer sends is not traced: it would hear itself without end. */
let isReporting = false;

const recordingOf = (event: object) => underWay.find((recording) => recording.event === event);

export function beginRoute(event: { type: string }, via: Route['via'], origin: EnclosingView): void {
  if (!tracers.size || isReporting) return;
  const recording = { event, via, origin, path: [], steps: [] };
  begun.push(recording);
  underWay.push(recording);
}

export function noteArrival(event: object, view: EnclosingView): void {
  recordingOf(event)?.path.push(view);
}

export function noteListener(event: object, view: EnclosingView, author: Author, listener: unknown): void {
  const recording = recordingOf(event);
  if (!recording) return;
  const [callee] = [listener].flat();
  const method = typeof callee === 'function' ? callee.name || undefined : String(callee);
  recording.steps.push({ view, author, method });
}

export function noteStop(event: object, view: EnclosingView): void {
  const recording = recordingOf(event);
  if (recording) recording.stoppedAt ??= view;
}

export function endRoute(event: object): void {
  const recording = recordingOf(event);
  if (!recording) return;
  // This also ends any inner event that an exception cut short.
  underWay.length = underWay.indexOf(recording);
  if (underWay.length) return;
  isReporting = true;
  try {
    for (const ended of begun.splice(0)) report(routeOf(ended));
  } finally {
    isReporting = false;
  }
}

function routeOf({ event: { type }, via, origin, path, steps, stoppedAt }: Recording): Route {
  const calls = steps.map(({ author, method }) => ` > ${author.name}.${method ?? '(function)'}`).join('');
  const stop = stoppedAt ? `, stopped at ${stoppedAt.name}` : '';
  return {
    type,
    via,
    target: origin.self,
    path: path.map((view) => view.self),
    steps: steps.map(({ view, author, method }) => ({ view: view.self, owner: author.self, method })),
    stoppedAt: stoppedAt?.self,
    summary: `${via} "${type}" from ${origin.name}${calls || ', heard by no listener'}${stop}`,
  };
}

function report(route: Route): void {
  for (const tracer of [...tracers]) {
    try {
      tracer(route);
    } catch (error) {
      console.error(error);
    }
  }
}
