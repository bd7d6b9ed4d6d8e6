import type { Core, Surface } from './core.js';
import { batch, isScheduled } from './scheduler.js';
import { type DomSurface, renderChild } from './surface.js';

/** Parents first. A passive listener is one of ours, which only watches. */
function listeningBelow({ children }: Core): Core[] {
  return [...(children ?? [])].flatMap((child) => {
    const isListening = [...(child.listeners ?? []), ...(child.subscriptions ?? [])].some(
      ({ trigger }) => trigger.name === 'before tohtml' && !trigger.passive,
    );
    return isListening ? [child, ...listeningBelow(child)] : listeningBelow(child);
  });
}

/**
 * A call of a view's `render` from outside. Any other render skips a child whose props are the same. But a listener
 * for `before tohtml` is there to change the child's data, so this one takes in every descendant that has one.
 */
export function renderDirectly(core: Core, surface: Surface): void {
  const due = listeningBelow(core).map((child) => child.surface as DomSurface);
  batch(() => {
    for (const each of due) each?.invalidate();
    surface.refresh();
    for (const each of due) if (isScheduled(each)) renderChild(each);
  });
}
