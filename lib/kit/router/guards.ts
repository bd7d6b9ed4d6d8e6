/** Asks guards about a navigation. It stays synchronous for as long as they do. */

import { pathOf } from './address.js';
import type { RouteMatch } from './match.js';

/** What a `beforenavigate` listener gets. The first call of `cancel` or `redirect` decides. */
export interface Navigation {
  readonly to: RouteMatch;
  /** What to give `go` to get there: the path of `to`, with its query and hash. */
  readonly address: string;
  /** There is none for a router's first page. */
  readonly from: RouteMatch | undefined;
  /** Aborts when the answer is no longer wanted, because another navigation has begun. */
  readonly signal: AbortSignal;
  cancel(): void;
  /** Goes somewhere else instead. It takes what the router's `go` does, or with `external` any http(s) URL. */
  redirect(url: string | URL, options?: { external?: boolean }): void;
}

/** Whether to go on, or where to go instead. */
export type Verdict = boolean | URL;

export type Eventually<Value> = Value | Promise<Value>;

export interface Guard {
  /** A guard that has let the user leave is not asked again after a redirect. It is known by this. */
  readonly once?: object;
  ask(signal: AbortSignal): Eventually<Verdict>;
}

export const MAX_REDIRECTS = 20;

export function andThen<Value>(
  value: Eventually<Value>,
  next: (value: Value) => Eventually<void>,
): Eventually<void> {
  return value instanceof Promise ? value.then(next) : next(value);
}

/** Asks each in turn, until one says something other than yes. */
export function consult(guards: Guard[], signal: AbortSignal, passed: Set<object>): Eventually<Verdict> {
  const [guard, ...rest] = guards;
  if (signal.aborted || !guard) return !signal.aborted;
  const proceed = (verdict: Verdict): Eventually<Verdict> => {
    if (verdict !== true) return verdict;
    if (guard.once) passed.add(guard.once);
    return consult(rest, signal, passed);
  };
  const verdict = (guard.once && passed.has(guard.once)) || guard.ask(signal);
  return verdict instanceof Promise ? verdict.then(proceed) : proceed(verdict);
}

/** `send` gives the navigation to the listeners, and returns a promise of their success if they need one. */
export function askListeners(
  facts: Pick<Navigation, 'to' | 'address' | 'from' | 'signal'>,
  resolve: (url: string | URL, isExternal?: boolean) => Verdict,
  send: (navigation: Navigation) => Promise<boolean> | undefined,
): Eventually<Verdict> {
  let verdict: Verdict | undefined;
  let settle: ((verdict: Verdict) => void) | undefined;
  const decide = (decision: Verdict) => {
    verdict ??= decision;
    settle?.(verdict);
  };
  const work = send({
    ...facts,
    cancel: () => decide(false),
    redirect: (url, options) => {
      if (verdict === undefined && !facts.signal.aborted) decide(resolve(url, options?.external));
    },
  });
  if (verdict !== undefined || !work) return verdict ?? true;
  return new Promise((given) => {
    settle = given;
    void work.then(decide);
  });
}

export function redirectLoop(trail: readonly URL[]): Error {
  const paths = trail.map(pathOf);
  const repeat = paths.findIndex((path, index) => paths.indexOf(path) < index);
  const shown = paths.slice(0, repeat < 0 ? 4 : repeat + 1).join(' > ');
  return new Error(`Router stopped a redirect loop after ${MAX_REDIRECTS} redirects: ${shown} > …`);
}
