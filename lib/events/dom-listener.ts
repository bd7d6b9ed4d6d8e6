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
    if (!wire) this.release();
    else if (!this.#wire) this.#attach(wire.trigger);
    this.#wire = wire;
  }

  release(): void {
    const trigger = this.#wire?.trigger;
    if (trigger) this.#target(trigger).removeEventListener(trigger.name, this, trigger.capture);
    this.#wire = undefined;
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
    call(wire, current, [event], site);
    if (__DEV__) {
      if (event.cancelBubble) noteStop(current, site);
      endRoute(current);
    }
  }

  #attach(trigger: Trigger): void {
    if (window.event) timeOf(window.event);
    this.#attachedAt = clock;
    if (/^(touch|pointer)/.test(trigger.name)) guardTaps();
    // `passive` is always stated: on the window, document and body, touch listeners default to it.
    this.#target(trigger).addEventListener(trigger.name, this, {
      capture: trigger.capture,
      passive: !!trigger.passive,
    });
  }

  #target(trigger: Trigger): EventTarget {
    return trigger.window ? window : trigger.document ? document : this.#element;
  }
}
