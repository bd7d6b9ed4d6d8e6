/** All that the core knows of gestures. The recogniser is in `gestures/`, and costs nothing until it is enabled. */

import type { Author } from '../diagnostics/author.js';
import { fault } from '../diagnostics/fault.js';
import type { Trigger } from './trigger.js';

export const gestureHook: {
  /** Told when a target starts or stops listening for a gesture. */
  track?: (target: EventTarget, listener: object, trigger: Trigger | undefined) => void;
} = {};

/** A server attaches no listeners, so it needs no call. */
export function checkEnabled({ isGesture, name }: Trigger, author: Author): void {
  if (isGesture && !gestureHook.track && typeof document !== 'undefined') {
    throw fault(author, `uses on${name} before enableGestures() was called`);
  }
}
