import type { Author, ViewEvent } from '../diagnostics/author.js';
import { fault } from '../diagnostics/fault.js';
import { didYouMean, methodsOf } from '../diagnostics/suggest.js';
import type { EnclosingView } from './enclosing-view.js';
import type { Trigger } from './trigger.js';

type Method = (...args: unknown[]) => unknown;
type Methods = Record<string, Method | undefined>;

/** A listener, joined to the author that wrote it and to the event that it waits for. */
export interface BoundListener {
  readonly author: Author;
  readonly trigger: Trigger;
  /** A method name, a function, or one of the two followed by bound arguments. */
  readonly listener: unknown;
}

export interface Heard extends ViewEvent {
  /** Told what each listener returns. What one throws comes as a rejection. */
  onResult?: ((result: unknown) => void) | undefined;
}

function methodOf({ self }: Author, name: string): Method | undefined {
  const method = (self as Methods | undefined)?.[name];
  const isForbidden = name === 'constructor' || method === (Object.prototype as Methods)[name];
  return typeof method === 'function' && !isForbidden ? method : undefined;
}

/** Checks a listener as its layout is built. `subject` is the tag or view that carries it. */
export function connect(author: Author, trigger: Trigger, listener: unknown, subject: string): BoundListener {
  const callee: unknown = Array.isArray(listener) ? listener[0] : listener;
  if (typeof callee === 'string' ? methodOf(author, callee) : typeof callee === 'function') {
    return { author, trigger, listener };
  }
  const place = `for on${trigger.name} on ${subject}`;
  if (typeof callee !== 'string') throw fault(author, `needs a method name or a function ${place}`);
  throw fault(
    author,
    `has no method "${callee}" ${place}`,
    __DEV__ &&
      (author.self
        ? didYouMean(callee, methodsOf(author.self))
        : 'Pass its owner to builder.build(layout, owner).'),
  );
}

/** Runs a listener on its owner. What it throws or rejects with goes to the enclosing view's boundary. */
export function call(
  { author, listener }: BoundListener,
  event: Heard,
  args: unknown[],
  enclosing: EnclosingView,
): void {
  if (author.destroyed) return;
  const outer = author.event;
  author.event = event;
  try {
    if (Array.isArray(listener)) {
      args = [...listener.slice(1), ...args];
      listener = listener[0];
    }
    const method = typeof listener === 'string' ? (author.self as Methods)[listener] : listener;
    if (typeof method !== 'function') throw fault(author, `has no method "${listener}" for on${event.type}`);
    const result: unknown =
      args.length === 1 ? method.call(author.self, args[0]) : method.apply(author.self, args);
    if (result) containRejection(result, enclosing);
    event.onResult?.(result);
  } catch (error) {
    event.onResult?.(Promise.reject(error));
    enclosing.contain(error);
  } finally {
    author.event = outer;
  }
}

let onWork: ((work: Promise<unknown>) => void) | undefined;

/** Tells `observer` of the promise of each async listener and hook, so that a test can wait for it. */
export function observeWork(observer: typeof onWork): void {
  onWork = observer;
}

export function containRejection(result: unknown, enclosing: Pick<EnclosingView, 'contain'>): void {
  if (!(result instanceof Promise)) return;
  const work = result.catch((error) => enclosing.contain(error));
  onWork?.(work);
}
