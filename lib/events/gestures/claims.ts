/** Which elements listen for which gestures, and so which movements the browser must leave to us. */

import type { Trigger } from '../trigger.js';
import type { Direction } from '../types.js';
import { documentOf, isElement, styleOf } from './targets.js';

/** The way that a pan or swipe set off, or a pinch. */
export type Movement = Direction | 'pinch';

interface Claims {
  readonly triggers: Map<object, Trigger>;
  /** The `touch-action` that we set, as opposed to one that the layout did. */
  touchAction: string;
}

const claims = new WeakMap<EventTarget, Claims>();
const AXES = { left: 'x', right: 'x', up: 'y', down: 'y' } as const;
/** `touch-action` names the way that the page scrolls, which is against the finger. */
const OPPOSITES = { left: 'right', right: 'left', up: 'down', down: 'up' } as const;

const styledFor = (target: EventTarget): Element =>
  isElement(target) ? target : documentOf(target).documentElement;

const touchActionOn = (target: EventTarget): string =>
  styleOf(styledFor(target)).getPropertyValue('touch-action');

/** Whether the layout has given a `touch-action` of its own, which then decides what the browser does. */
const isOverridden = (target: EventTarget): boolean =>
  touchActionOn(target) !== claims.get(target)?.touchAction;

/** Whether the layout's own `touch-action` lets the browser scroll or zoom with this movement. */
export function leavesToBrowser(target: EventTarget, movement: Movement): boolean {
  if (!isOverridden(target)) return false;
  const { touchAction } = getComputedStyle(styledFor(target));
  if (/auto|manipulation/.test(touchAction)) return true;
  return (
    touchAction.includes(movement === 'pinch' ? 'pinch-zoom' : `pan-${AXES[movement]}`) ||
    (movement !== 'pinch' && touchAction.includes(`pan-${OPPOSITES[movement]}`))
  );
}

export function track(target: EventTarget, listener: object, trigger: Trigger | undefined): void {
  const own = claims.get(target) ?? { triggers: new Map(), touchAction: '' };
  claims.set(target, own);
  if (trigger) own.triggers.set(listener, trigger);
  else own.triggers.delete(listener);

  if (isOverridden(target)) return;
  const element = styledFor(target);
  const style = styleOf(element);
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
