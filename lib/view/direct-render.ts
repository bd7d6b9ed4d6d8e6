import type { Core, Surface } from './core.js';
import { batch, isScheduled } from './scheduler.js';
import { type DomSurface, renderChild } from './surface.js';

/** Appends them to `due`, parents first. A passive listener is one of ours, which only watches. */
function findListening(core: Core, due: DomSurface[]): DomSurface[] {
  for (const child of core.children ?? []) {
    for (const { trigger } of [...(child.listeners ?? []), ...(child.subscriptions ?? [])])
      if (trigger.name === 'before tohtml' && !trigger.passive) due.push(child.surface as DomSurface);
    findListening(child, due);
  }
  return due;
}

/**
 * A call of a view's `render` from outside. Any other render skips a child whose props are the same. But a listener
 * for `before tohtml` is there to change the child's data, so this one takes in every descendant that has one.
 */
export function renderDirectly(core: Core, surface: Surface): void {
  const due = findListening(core, []);
  batch(() => {
    for (const each of due) each?.invalidate();
    surface.refresh();
    for (const each of due) if (isScheduled(each)) renderChild(each);
  });
}
