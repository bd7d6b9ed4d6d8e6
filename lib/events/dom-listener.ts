import { noteEvent } from './actions.js';
import { call, type Wire } from './bound-listener.js';
import type { Follower, Site } from './enclosing-view.js';
import { gestureHook } from './gesture-hook.js';
import { guardTaps } from './taps.js';
import { beginRoute, endRoute, noteArrival, noteListener, noteStop } from './trace.js';
import { admits, type Trigger } from './trigger.js';
import { unshadowed } from './unshadowed.js';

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
export class DomListener implements Follower {
  readonly #element: Element;
  readonly #site: Site;
  #wire: Wire | undefined;
  #target: EventTarget | undefined;
  #attachedAt = 0;

  constructor(element: Element, site: Site) {
    this.#element = element;
    this.#site = site;
  }

  update(wire: Wire | undefined): void {
    const previous = this.#wire;
    if (previous && !wire) this.#moveTo(undefined, previous.trigger);
    this.#wire = wire;
    if (previous && wire) return;
    if (!wire) this.#attachedAt = 0;
    if (wire && dependsOnPlace(wire.trigger)) this.#site.followers.add(this);
    this.follow();
  }

  /** With no wire it hears nothing, and on the element itself it is collected with the element. */
  release(): void {
    if (this.#wire && dependsOnPlace(this.#wire.trigger)) {
      this.#site.followers.delete(this);
      this.update(undefined);
    }
    this.#wire = undefined;
  }

  /** `.window` and `.document` are those that show the view, and are heard only while they do. */
  follow(): void {
    const trigger = this.#wire?.trigger;
    const site = this.#site;
    if (!trigger) return;
    if (trigger.isTouch) guardTaps(site.window);
    if (!trigger.window && !trigger.document) this.#moveTo(this.#element, trigger);
    else
      this.#moveTo(
        site.isTornDown ? undefined : trigger.window ? site.window : site.window.document,
        trigger,
      );
  }

  handleEvent(event: Event): void {
    const wire = this.#wire;
    if (!wire || timeOf(event) <= this.#attachedAt) return;
    if (isRearranging && /^(blur|focus|change)/.test(event.type)) return;
    const { trigger } = wire;
    noteEvent(event);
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

  #moveTo(target: EventTarget | undefined, trigger: Trigger): void {
    const { name, capture, passive, isTouch, isGesture } = trigger;
    const previous = this.#target;
    this.#target = target;
    if (previous && previous !== target) {
      unshadowed(previous).removeEventListener(name, this, capture);
      if (isGesture) gestureHook.track?.(previous, this, undefined);
    }
    if (!target || target === previous) return;

    if (isGesture) gestureHook.track?.(target, this, trigger);
    if (window.event) timeOf(window.event);
    this.#attachedAt = Math.max(this.#attachedAt, clock);
    // On the window, document and body, touch and wheel listeners are passive unless they say otherwise.
    const options = passive || isTouch || name === 'wheel' ? { capture, passive: !!passive } : !!capture;
    unshadowed(target).addEventListener(name, this, options);
  }
}

const dependsOnPlace = (trigger: Trigger): unknown =>
  trigger.window || trigger.document || trigger.isTouch || trigger.isGesture;
