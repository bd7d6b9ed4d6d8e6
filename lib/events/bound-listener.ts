import type { Scope, ViewEvent } from '../diagnostics/author.js';
import { fault } from '../diagnostics/fault.js';
import { didYouMean, methodsOf } from '../diagnostics/suggest.js';
import type { Site } from './enclosing-view.js';
import type { Trigger } from './trigger.js';

type Method = (...args: unknown[]) => unknown;
type Methods = Record<string, Method | undefined>;

/** A listener, joined to the scope that wrote it and to the event that it waits for. */
export interface Wire {
  readonly scope: Scope;
  readonly trigger: Trigger;
  /** A method name, a function, or one of the two followed by bound arguments. */
  readonly listener: unknown;
}

export interface Heard extends ViewEvent {
  /** Told what each listener returns. What one throws comes as a rejection. */
  onResult?: ((result: unknown) => void) | undefined;
}

function methodOf({ self }: Scope, name: string): Method | undefined {
  const method = (self as Methods | undefined)?.[name];
  const isForbidden = name === 'constructor' || method === (Object.prototype as Methods)[name];
  return typeof method === 'function' && !isForbidden ? method : undefined;
}

/** Checks a listener as its layout is built. `subject` is the tag or view that carries it. */
export function connect(scope: Scope, trigger: Trigger, listener: unknown, subject: string): Wire {
  const callee: unknown = Array.isArray(listener) ? listener[0] : listener;
  if (typeof callee === 'string' ? methodOf(scope, callee) : typeof callee === 'function') {
    return { scope, trigger, listener };
  }
  const place = `for on${trigger.name} on ${subject}`;
  if (typeof callee !== 'string') throw fault(scope, `needs a method name or a function ${place}`);
  throw fault(
    scope,
    `has no method "${callee}" ${place}`,
    __DEV__ &&
      (scope.self
        ? didYouMean(callee, methodsOf(scope.self))
        : 'Pass its owner to builder.build(layout, owner).'),
  );
}

/** Runs a listener on its owner. What it throws or rejects with goes to the site's boundary. */
export function call({ scope, listener }: Wire, event: Heard, args: unknown[], site: Site): void {
  if (scope.destroyed) return;
  const outer = scope.event;
  scope.event = event;
  try {
    if (Array.isArray(listener)) {
      args = [...listener.slice(1), ...args];
      listener = listener[0];
    }
    const method = typeof listener === 'string' ? (scope.self as Methods)[listener] : listener;
    if (typeof method !== 'function') throw fault(scope, `has no method "${listener}" for on${event.type}`);
    const result: unknown =
      args.length === 1 ? method.call(scope.self, args[0]) : method.apply(scope.self, args);
    if (result) containRejection(result, site);
    event.onResult?.(result);
  } catch (error) {
    event.onResult?.(Promise.reject(error));
    site.contain(error);
  } finally {
    scope.event = outer;
  }
}

let onWork: ((work: Promise<unknown>) => void) | undefined;

/** Tells `observer` of the promise of each async listener and hook, so that a test can wait for it. */
export function observeWork(observer: typeof onWork): void {
  onWork = observer;
}

export function containRejection(result: unknown, site: Pick<Site, 'contain'>): void {
  if (!(result instanceof Promise)) return;
  const work = result.catch((error) => site.contain(error));
  onWork?.(work);
}
