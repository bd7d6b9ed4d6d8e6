/**
 * Chromium flings even where `touch-action` lets nothing scroll, and spends the next tap on stopping that. So the
 * moves of a touch that a gesture has taken are cancelled, for as long as any of its fingers is down.
 */

import { leavesToBrowser, listensFor, type Movement } from './claims.js';

let taken: Movement | undefined;

/** Says what the fingers on the screen have been taken for. */
export function takeTouch(movement: Movement | undefined): void {
  taken = movement;
}

function preventFling(event: Event): void {
  if (taken && event.cancelable && !leavesToBrowser(event.currentTarget as EventTarget, taken))
    event.preventDefault();
}

/** Only where a movement is listened for: on the window, every scroll of the page would wait for it. */
export function guardFling(target: EventTarget): void {
  if (['pan', 'swipe', 'pinch'].some((name) => listensFor(target, name)))
    target.addEventListener('touchmove', preventFling, { passive: false });
  else target.removeEventListener('touchmove', preventFling);
}
