import { noteEvent } from './actions.js';
import { type BoundListener, call } from './bound-listener.js';
import type { EnclosingView, Follower } from './enclosing-view.js';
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

/** Call it before attaching listeners. Reading the window's event is too slow to do for each. */
export function noteCurrentEvent(): void {
  const event = globalThis.window?.event;
  if (event) timeOf(event);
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

/** One native listener. It stays attached while renders swap the layout's listener behind it. */
export class DomListener implements Follower {
  readonly #element: Element;
  readonly #enclosing: EnclosingView;
  #bound: BoundListener | undefined;
  #target: EventTarget | undefined;
  #attachedAt = 0;

  constructor(element: Element, enclosing: EnclosingView) {
    this.#element = element;
    this.#enclosing = enclosing;
  }

  update(bound: BoundListener | undefined): void {
    const previous = this.#bound;
    if (previous && !bound) this.#moveTo(undefined, previous.trigger);
    this.#bound = bound;
    if (previous && bound) return;
    if (!bound) this.#attachedAt = 0;
    if (bound && dependsOnPlace(bound.trigger)) this.#enclosing.followers.add(this);
    this.follow();
  }

  /** With nothing bound it hears nothing, and on the element itself it is collected with the element. */
  release(): void {
    if (this.#bound && dependsOnPlace(this.#bound.trigger)) {
      this.#enclosing.followers.delete(this);
      this.update(undefined);
    }
    this.#bound = undefined;
  }

  /** `.window` and `.document` are those that show the view, and are heard only while they do. */
  follow(): void {
    const trigger = this.#bound?.trigger;
    const enclosing = this.#enclosing;
    if (!trigger) return;
    if (trigger.isTouch) guardTaps(enclosing.window);
    if (!trigger.window && !trigger.document) this.#moveTo(this.#element, trigger);
    else
      this.#moveTo(
        enclosing.isTornDown ? undefined : trigger.window ? enclosing.window : enclosing.window.document,
        trigger,
      );
  }

  handleEvent(event: Event): void {
    const bound = this.#bound;
    if (!bound || timeOf(event) <= this.#attachedAt) return;
    if (isRearranging && /^(blur|focus|change)/.test(event.type)) return;
    const { trigger } = bound;
    noteEvent(event);
    if (!admits(trigger, event, this.#element)) return;

    const stopPropagation = () => event.stopPropagation();
    if (trigger.prevent) event.preventDefault();
    if (trigger.stop) stopPropagation();
    if (trigger.once) this.#attachedAt = Number.POSITIVE_INFINITY;
    Object.assign(event, { getRawEvent });
    const enclosing = this.#enclosing;
    const current = { type: event.type, target: enclosing.self, stopPropagation };
    if (__DEV__) {
      beginRoute(current, 'dom', enclosing);
      noteArrival(current, enclosing);
      noteListener(current, enclosing, bound.author, bound.listener);
    }
    call(bound, current, [event], enclosing.boundaryStartFor(bound.author, this.#element));
    if (__DEV__) {
      if (event.cancelBubble) noteStop(current, enclosing);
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
    this.#attachedAt = Math.max(this.#attachedAt, clock);
    // On the window, document and body, touch and wheel listeners are passive unless they say otherwise.
    if (capture || passive || isTouch || name === 'wheel')
      unshadowed(target).addEventListener(name, this, { capture, passive: !!passive });
    else unshadowed(target).addEventListener(name, this);
  }
}

const dependsOnPlace = (trigger: Trigger): unknown =>
  trigger.window || trigger.document || trigger.isTouch || trigger.isGesture;
