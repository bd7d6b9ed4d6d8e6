import type { Trigger } from '../trigger.js';
import type { Direction, GestureEvent } from '../types.js';
import { allows } from './claims.js';
import type { Trail } from './motion.js';

interface Details extends Pick<GestureEvent, 'pointerType'>, Partial<Pick<GestureEvent, 'phase' | 'scale'>> {
  /** What a listener's direction modifiers are held against. By default, the direction of the whole movement. */
  heading?: Direction;
}

let depth = 0;

/** Whether a gesture's listeners are running. */
export const isSending = (): boolean => depth > 0;

/**
 * Gestures are DOM events, so that modifiers and the order of listeners are the usual ones. Returns false if a
 * listener prevented the default.
 */
export function send(target: EventTarget, type: string, { motion }: Trail, details: Details): boolean {
  const { heading = motion.direction, ...figures } = details;
  // A press bubbles as a click does. A movement belongs to the one element that claimed it.
  const event = new Event(type, { bubbles: /tap|press/.test(type), cancelable: true, composed: true });
  const suits = (trigger: Trigger) => !!heading && allows(trigger, heading);
  depth++;
  const isAllowed = target.dispatchEvent(
    Object.assign(event, motion, { phase: 'end', scale: 1, suits }, figures),
  );
  depth--;
  return isAllowed;
}
