import { gestureHook } from './gesture-hook.js';
import type { Site } from './scope.js';
import { guardTaps } from './taps.js';
import { beginRoute, endRoute, noteArrival, noteListener, noteStop } from './trace.js';
import { admits, type Trigger } from './trigger.js';
import { call, type Wire } from './wire.js';

/**
 * A render can run between two listeners of one event. The clock ticks when an event is first seen, so
 * that a listener attached by such a render can tell the event is older than itself, and let it pass.
 */
const firstSeen = new WeakMap<Event, number>();
let clock = 0;

function timeOf(event: Event): number {
  if (!firstSeen.has(event)) firstSeen.set(event, ++clock);
  return firstSeen.get(event) as number;
}

let isRearranging = false;

/** Moves or removes nodes. The focus events that this sets off are ours, not the user's: no listener hears them. */
export function quietly(change: () => void): void {
  const outer = isRearranging;
  isRearranging = true;
  try {
    change();
  } finally {
    isRearranging = outer;
  }
}

function getRawEvent(this: Event): Event {
  return this;
}

/** One native listener. It stays attached while renders swap the wire behind it. */
export class DomListener {
  readonly #element: Element;
  readonly #site: Site;
  #wire: Wire | undefined;
  #attachedAt = 0;

  constructor(element: Element, site: Site) {
    this.#element = element;
    this.#site = site;
  }

  update(wire: Wire | undefined): void {
    if (!wire) this.#detach();
    else if (!this.#wire) this.#attach(wire.trigger);
    this.#wire = wire;
  }

  /** With no wire it hears nothing, and on the element itself it is collected with the element. */
  release(): void {
    const trigger = this.#wire?.trigger;
    if (trigger?.window || trigger?.document || trigger?.isGesture) this.#detach();
    this.#wire = undefined;
  }

  #detach(): void {
    const trigger = this.#wire?.trigger;
    if (trigger) this.#target(trigger).removeEventListener(trigger.name, this, trigger.capture);
    if (trigger?.isGesture) gestureHook.track?.(this.#target(trigger), this, undefined);
  }

  handleEvent(event: Event): void {
    const wire = this.#wire;
    if (!wire || timeOf(event) <= this.#attachedAt) return;
    if (isRearranging && /^(blur|focus|change)/.test(event.type)) return;
    const { trigger } = wire;
    if (!admits(trigger, event, this.#element)) return;

    const stopPropagation = () => event.stopPropagation();
    if (trigger.prevent) event.preventDefault();
    if (trigger.stop) stopPropagation();
    if (trigger.once) this.#attachedAt = Number.POSITIVE_INFINITY;
    Object.assign(event, { getRawEvent });
    const site = this.#site;
    const current = { type: event.type, target: site.self, stopPropagation };
    if (__DEV__) {
      beginRoute(current, 'dom', site);
      noteArrival(current, site);
      noteListener(current, site, wire.scope, wire.listener);
    }
    call(wire, current, [event], site.siteOf(wire.scope, this.#element));
    if (__DEV__) {
      if (event.cancelBubble) noteStop(current, site);
      endRoute(current);
    }
  }

  #attach(trigger: Trigger): void {
    if (window.event) timeOf(window.event);
    this.#attachedAt = clock;
    if (trigger.isTouch) guardTaps();
    if (trigger.isGesture) gestureHook.track?.(this.#target(trigger), this, trigger);
    // On the window, document and body, touch and wheel listeners are passive unless they say otherwise.
    const { name, capture, passive, isTouch } = trigger;
    const options = passive || isTouch || name === 'wheel' ? { capture, passive: !!passive } : !!capture;
    this.#target(trigger).addEventListener(name, this, options);
  }

  #target(trigger: Trigger): EventTarget {
    return trigger.window ? window : trigger.document ? document : this.#element;
  }
}
