/** Helpers for testing views, in jsdom or in a browser, with any test runner. */

import { observeWork } from './events/bound-listener.js';
import { isLifecycleEvent } from './events/names.js';
import type { Checked } from './typing/checked.js';
import { type BuildOptions, type Built, rootCoreOf } from './view/builder.js';
import { destroy } from './view/phases.js';
import { renderRoot } from './view/root.js';
import { flush, hasPendingRenders } from './view/scheduler.js';
import { surfaces } from './view/surface.js';
import { coreOf, View } from './view/view.js';

export interface MountOptions<Owner = object> extends BuildOptions<Owner> {
  /** Where to place the view. Without it, a new `div` in the document's body. */
  container?: Element | DocumentFragment;
}

export interface RecordedEvent {
  readonly type: string;
  readonly args: unknown[];
  /** The view where it began. */
  readonly target: View;
}

const mounted = new Map<View, Element | undefined>();
const logs = new WeakMap<View, RecordedEvent[]>();

/** The promises of async listeners and hooks that are still at work. */
const working = new Set<Promise<unknown>>();

function track(work: Promise<unknown>): void {
  const finish = () => working.delete(work);
  working.add(work);
  work.then(finish, finish);
}

/** Builds a layout, a view class or a view, places it in the document, and returns the root view. */
export function mount<Root extends View>(Class: new () => Root, options?: MountOptions): Root;
export function mount<
  Outline,
  Owner = object,
  Written = never,
  Phase extends string = 'check',
  Lead extends PropertyKey = never,
>(
  layout: Checked<Written, Outline, Lead, Phase, Owner, Owner>,
  options?: MountOptions<Owner>,
): NoInfer<Built<Written, Phase>>;
export function mount(layout: unknown, options: MountOptions = {}): unknown {
  const { container } = options;
  const isUsed = layout instanceof View && !!coreOf(layout).surface;
  observeWork(track);
  const core = rootCoreOf(layout, options, surfaces.create);
  const view = core.self as View;
  record(view);
  if (!isUsed) renderRoot(core);

  const scratch = container ? undefined : document.body.appendChild(document.createElement('div'));
  mounted.set(view, scratch);
  return View.prototype.placeIn.call(view, container ?? (scratch as Element));
}

/**
 * A live list of the events that a view sends, and of those that bubble through it. For a view from
 * `mount` it goes back to the view's creation; for any other, to the first call.
 */
export function record(view: View): RecordedEvent[] {
  const known = logs.get(view);
  if (known) return known;
  const core = coreOf(view);
  const log: RecordedEvent[] = [];
  core.spy = ({ type, target }, args) => {
    if (!core.destroyed && !isLifecycleEvent(type)) log.push({ type, args, target: target as View });
  };
  logs.set(view, log);
  return log;
}

/** Taken before a test can fake them. */
const now = Date.now;
const startTimer = setTimeout;

/** A message channel works even if timers were faked before this module loaded. A bare jsdom window has none. */
const nextTask = (): Promise<void> =>
  new Promise((resolve) => {
    if (typeof MessageChannel === 'undefined') return void startTimer(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });

/** Waits until no render is pending and no async listener or hook is at work. Rejects after `timeout` ms. */
export async function settle({ timeout = 2000 }: { timeout?: number } = {}): Promise<void> {
  const deadline = now() + timeout;
  do {
    flush();
    await nextTask();
    if (!working.size && !hasPendingRenders()) return;
  } while (now() < deadline);
  const cause = working.size
    ? 'an async listener or hook is still at work. If it waits for a fake timer, advance the timers first'
    : 'they keep updating';
  throw new Error(`The views did not settle in ${timeout} ms: ${cause}.`);
}

/** Destroys every view that `mount` made, and removes what it added to the document. */
export function cleanup(): void {
  for (const [view, scratch] of mounted) {
    mounted.delete(view);
    destroy(coreOf(view));
    scratch?.remove();
  }
  working.clear();
}
