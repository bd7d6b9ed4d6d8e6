/** View events: who hears them, and in what order. */

import { fault } from '../diagnostics/fault.js';
import { didYouMean } from '../diagnostics/suggest.js';
import { type BoundListener, call, type Heard } from '../events/bound-listener.js';
import { isLifecycleEvent } from '../events/names.js';
import { beginRoute, endRoute, noteArrival, noteListener, noteStop, type Route } from '../events/trace.js';
import type { Core, Subscription } from './core.js';
import { withoutDrafts } from './state.js';

/** One event on its way. */
class Dispatch implements Heard {
  declare readonly type: string;
  declare readonly target: object;
  isStopped = false;
  onResult: Heard['onResult'];

  constructor(type: string, target: object) {
    this.type = type;
    this.target = target;
  }

  stopPropagation(): void {
    this.isStopped = true;
  }
}

/** Calls the listeners on one view: its owner's first, then those subscribed before the event came. */
function deliver(core: Core, origin: Core, event: Dispatch, args: unknown[]): void {
  const { listeners, subscriptions } = core;
  const subscribed = subscriptions && [...subscriptions];
  if (__DEV__) noteArrival(event, core);
  core.spy?.(event, args);
  for (let index = 0; listeners && index < listeners.length; index++) {
    const bound = listeners[index];
    if (hears(bound, core, event) && !(bound.trigger.once && wasSpent(bound, core)))
      run(bound, core, event, args);
  }
  if (subscribed) deliverTo(subscribed, core, origin, event, args);
}

function deliverTo(
  subscribed: Subscription[],
  core: Core,
  origin: Core,
  event: Dispatch,
  args: unknown[],
): void {
  for (const subscription of subscribed) {
    const { module, trigger } = subscription;
    if (!hears(subscription, core, event) || !core.subscriptions?.has(subscription)) continue;
    if (module !== undefined && module !== origin.name) continue;
    if (trigger.once) core.subscriptions.delete(subscription);
    run(subscription, core, event, args);
  }
}

/** Renders replace an owner's listeners, so it is by its trigger that a `.once` listener is remembered. */
function wasSpent({ trigger }: BoundListener, core: Core): boolean {
  if (core.spent?.has(trigger)) return true;
  core.spent = new Set(core.spent).add(trigger);
  return false;
}

const hears = ({ trigger }: BoundListener, core: Core, event: Dispatch): boolean =>
  trigger.name === event.type && !core.destroyed && (!trigger.self || event.target === core.self);

function run(bound: BoundListener, core: Core, event: Dispatch, args: unknown[]): void {
  if (bound.trigger.stop) event.stopPropagation();
  if (__DEV__) noteListener(event, core, bound.author, bound.listener);
  call(bound, event, args, core.boundaryStartFor(bound.author));
  if (__DEV__ && event.isStopped) noteStop(event, core);
}

function begin(core: Core, name: string, via: Route['via']): Dispatch {
  const { events } = core.type;
  if (events && !events.has(name)) {
    throw fault(
      core,
      `declares no event "${name}"`,
      __DEV__ && (didYouMean(name, events) || 'Add it to "static events".'),
    );
  }
  const event = new Dispatch(name, core.self);
  if (__DEV__) beginRoute(event, via, core);
  return event;
}

export function invoke(core: Core, name: string, args: unknown[], onResult?: Dispatch['onResult']): void {
  const event = begin(core, name, 'invoke');
  event.onResult = onResult;
  deliver(core, core, event, withoutDrafts(args));
  if (__DEV__) endRoute(event);
}

export function fire(core: Core, name: string, args: unknown[]): void {
  if (core.destroyed) return;
  const event = begin(core, name, 'fire');
  args = withoutDrafts(args);
  // A destroyed view keeps its `parent`, so the event goes on even if a listener destroys its source.
  for (let link: Core | undefined = core; link && !event.isStopped; link = link.parent) {
    deliver(link, core, event, args);
    if (link === core && isLifecycleEvent(name)) break;
  }
  if (__DEV__) endRoute(event);
}

/** `stopPropagation` keeps a broadcast from the descendants of the view that is hearing it. */
export function broadcast(core: Core, name: string, args: unknown[]): void {
  const event = begin(core, name, 'broadcast');
  args = withoutDrafts(args);
  const descend = ({ children = new Set() }: Core) => {
    for (const child of [...children]) {
      event.isStopped = false;
      deliver(child, core, event, args);
      if (!event.isStopped) descend(child);
    }
  };
  core.spy?.(event, args);
  descend(core);
  if (__DEV__) endRoute(event);
}

/** Sends a lifecycle event. */
export function announce(core: Core, name: string): void {
  if (core.subscriptions || isListenedFor(core, name)) deliver(core, core, new Dispatch(name, core.self), []);
}

function isListenedFor({ listeners }: Core, name: string): boolean {
  if (listeners) for (const { trigger } of listeners) if (trigger.name === name) return true;
  return false;
}

export function subscribe(core: Core, subscription: Subscription): void {
  if (core.destroyed) return;
  core.subscriptions ??= new Set();
  core.subscriptions.add(subscription);
}

/** Removes the listeners added with `on` and `once` that match all of what is given. */
export function unsubscribe(core: Core, name?: string, module?: string, listener?: unknown): void {
  for (const each of core.subscriptions ?? []) {
    const matches =
      'module' in each &&
      (name ?? each.trigger.name) === each.trigger.name &&
      (module ?? each.module) === each.module &&
      (listener ?? each.listener) === each.listener;
    if (matches) core.subscriptions?.delete(each);
  }
}
