/** Which elements listen for which gestures, and so which movements the browser must leave to us. */

import type { Trigger } from '../trigger.js';
import type { Direction } from '../types.js';

interface Claims {
  readonly triggers: Map<object, Trigger>;
  /** The `touch-action` that we set, as opposed to one that the layout did. */
  touchAction: string;
}

const claims = new WeakMap<EventTarget, Claims>();
const AXES = { left: 'x', right: 'x', up: 'y', down: 'y' } as const;

const styledFor = (target: EventTarget) =>
  ('style' in target ? target : document.documentElement) as HTMLElement;

/** Whether the layout has given a `touch-action` of its own, which then decides what the browser does. */
export const isOverridden = (target: EventTarget): boolean =>
  styledFor(target).style.getPropertyValue('touch-action') !== claims.get(target)?.touchAction;

export function track(target: EventTarget, listener: object, trigger: Trigger | undefined): void {
  const own = claims.get(target) ?? { triggers: new Map(), touchAction: '' };
  claims.set(target, own);
  if (trigger) own.triggers.set(listener, trigger);
  else own.triggers.delete(listener);

  if (isOverridden(target)) return;
  const element = styledFor(target);
  const { style } = element;
  style.setProperty('touch-action', touchActionOf(target));
  own.touchAction = style.getPropertyValue('touch-action');
  if (element.getAttribute('style') === '') element.removeAttribute('style');
}

function triggersOn(target: EventTarget, prefix: string): Trigger[] {
  return [...(claims.get(target)?.triggers.values() ?? [])].filter(({ name }) => name.startsWith(prefix));
}

/** `pan` stands for `panstart` and `panend` too. */
export const listensFor = (target: EventTarget, name: string): boolean => triggersOn(target, name).length > 0;

export const allows = ({ directions }: Trigger, direction: Direction): boolean =>
  !directions || directions.includes(direction) || directions.includes(AXES[direction]);

/** One narrowed pan listener narrows those that name no direction. */
export function claimsPan(target: EventTarget, direction: Direction): boolean {
  const pans = triggersOn(target, 'pan');
  const narrowed = pans.filter(({ directions }) => directions);
  return (narrowed.length ? narrowed : pans).some((trigger) => allows(trigger, direction));
}

/** Whether a movement that sets off in this direction is the target's. */
export const claimsMove = (target: EventTarget, direction: Direction): boolean =>
  claimsPan(target, direction) || triggersOn(target, 'swipe').some((trigger) => allows(trigger, direction));

function touchActionOf(target: EventTarget): string {
  if (!listensFor(target, '')) return '';
  const leftToBrowser = [
    !(claimsMove(target, 'left') || claimsMove(target, 'right')) && 'pan-x',
    !(claimsMove(target, 'up') || claimsMove(target, 'down')) && 'pan-y',
  ].filter(Boolean);
  if (!leftToBrowser.length) return 'none';
  if (listensFor(target, 'pinch')) return leftToBrowser.join(' ');
  return leftToBrowser.length === 2 ? 'manipulation' : `${leftToBrowser[0]} pinch-zoom`;
}
