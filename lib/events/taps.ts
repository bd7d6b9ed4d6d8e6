/**
 * After a finger lifts, the browser aims a mouse click at whatever is under it by then. If a touch or
 * pointer listener has put another control there, the user never saw it, and that click is cancelled.
 */

import { unshadowed } from './unshadowed.js';

/** Whether the control that the current touch began on is still under it. */
let isStillThere: (() => boolean) | undefined;

function controlAt({ clientX, clientY, view }: MouseEvent): Element | null | undefined {
  let hit = (view ?? window).document.elementFromPoint?.(clientX, clientY);
  for (let host: unknown; hit?.shadowRoot?.host && hit !== host; ) {
    host = hit;
    hit = hit.shadowRoot.elementFromPoint(clientX, clientY);
  }
  return hit && (unshadowed(hit).closest('a,button,input,label,select,summary,textarea,[tabindex]') ?? hit);
}

function watch(event: MouseEvent): void {
  if (event.type === 'pointerdown') {
    const control = (event as PointerEvent).pointerType === 'touch' && controlAt(event);
    isStillThere = control ? () => controlAt(event) === control : undefined;
  } else if (event.detail && isStillThere?.() === false) {
    event.preventDefault();
    event.stopPropagation();
  }
  if (event.type === 'click') isStillThere = undefined;
}

/** Safe to repeat: the platform keeps one copy of each listener. */
export function guardTaps(window: Window): void {
  for (const type of ['pointerdown', 'mousedown', 'mouseup', 'click'] as const) {
    window.addEventListener(type, watch, true);
  }
}
