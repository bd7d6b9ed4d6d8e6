import { connect } from '../events/bound-listener.js';
import { DomListener, noteCurrentEvent } from '../events/dom-listener.js';
import { checkEnabled } from '../events/gesture-hook.js';
import { parseTrigger } from '../events/trigger.js';
import type { Core, Subscription, Surface } from './core.js';
import { subscribe } from './dispatch.js';

/** Attaches one listener to a view, to its element, or to both, until it is removed or the view is destroyed. */
export function listen(
  core: Core,
  name: string,
  listener: unknown,
  start: () => Surface,
): { remove(): void } {
  // A view that has no owner stands in for one.
  const author = core.author?.self ? core.author : core;
  const bound = connect(author, parseTrigger(name, author), listener, core.name);
  const { isHost, trigger } = core.type.listenerRole(bound.trigger, author, '');
  if (isHost) checkEnabled(bound.trigger, author);
  const native =
    isHost && !core.isDying && !start().isOnServer ? new DomListener(start().getNode(), core) : undefined;

  const remove = () => {
    noteCurrentEvent();
    native?.update(undefined);
    core.subscriptions?.delete(bound);
    core.subscriptions?.delete(cleanUp);
  };
  const cleanUp: Subscription = { author: core, trigger: { name: 'destroy' }, listener: remove };
  if (trigger) subscribe(core, bound);
  if (native) subscribe(core, cleanUp);
  noteCurrentEvent();
  native?.update(bound);
  return { remove };
}
