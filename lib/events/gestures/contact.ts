import type { Trigger } from '../trigger.js';
import type { GestureEvent } from '../types.js';
import { allows, claimsMove, listensFor } from './claims.js';
import { distanceBetween, type Point, Trail } from './motion.js';

/** How far, in pixels, a pointer may stray and still be pressing rather than moving. */
const SLOP = { mouse: 4, other: 10 };
const LONG_PRESS_TIME = 500;
const SWIPE = { distance: 30, velocity: 0.3 };
const DOUBLE_TAP = { time: 350, distance: 30 };

const pointOf = ({ clientX, clientY }: MouseEvent): Point => ({ x: clientX, y: clientY });

type Details = Pick<GestureEvent, 'pointerType'> & Partial<Pick<GestureEvent, 'phase' | 'scale'>>;

/** Gestures are DOM events, so that modifiers and the order of listeners are the usual ones. */
export function send(target: EventTarget, type: string, trail: Trail, details: Details): void {
  // A press bubbles as a click does. A movement belongs to the one element that claimed it.
  const event = new Event(type, { bubbles: /tap|press/.test(type), cancelable: true, composed: true });
  const { motion } = trail;
  const suits = (trigger: Trigger) =>
    type !== 'swipe' || (!!motion.direction && allows(trigger, motion.direction));
  target.dispatchEvent(Object.assign(event, motion, { phase: 'end', scale: 1, suits }, details));
}

let lastTap: { target: EventTarget; point: Point; time: number } | undefined;

/**
 * One pointer, from down to up, and a second if it joins to pinch. It begins as a press, and then becomes a
 * move or a pinch, or is spent: after a long press, or a movement that nobody claims.
 */
export class Contact {
  readonly pointerId: number;
  readonly pointerType: string;
  /** False where a drag is the user selecting text. */
  readonly mayMove: boolean;
  /** A gesture other than a tap has used it, so the click that follows is not one. */
  isUsed = false;
  /** From the element that was pressed, outwards. */
  readonly #path: EventTarget[];
  readonly #trail: Trail;
  readonly #timer: ReturnType<typeof setTimeout>;
  #isPressing = true;
  #mover: Element | undefined;
  #pinch: { target: EventTarget; pointerId: number; point: Point; span: number; trail: Trail } | undefined;

  constructor(down: PointerEvent, mayMove: boolean) {
    this.mayMove = mayMove;
    this.pointerId = down.pointerId;
    this.pointerType = down.pointerType;
    this.#path = down.composedPath();
    this.#trail = new Trail(pointOf(down), down.timeStamp);
    this.#timer = setTimeout(() => this.#holdLong(), LONG_PRESS_TIME);
  }

  listenerFor(name: string): EventTarget | undefined {
    return this.#path.find((target) => listensFor(target, name));
  }

  /** Another finger. Without a pinch to start, it only rules out a tap: a pan goes on. */
  join(down: PointerEvent): void {
    this.#isPressing = false;
    const others = down.composedPath();
    const target = this.#path.find((each) => listensFor(each, 'pinch') && others.includes(each));
    if (!target || this.#pinch) return;
    this.#endMove('cancel');
    const point = pointOf(down);
    const span = distanceBetween(point, this.#trail.position) || 1;
    const trail = new Trail(middleOf(point, this.#trail.position), down.timeStamp);
    this.#pinch = { target, pointerId: down.pointerId, point, span, trail };
    this.isUsed = true;
    this.#sendPinch('start');
  }

  move(event: PointerEvent): void {
    const pinch = this.#pinch;
    if (event.pointerId === this.pointerId) this.#trail.add(pointOf(event), event.timeStamp);
    else if (event.pointerId === pinch?.pointerId) pinch.point = pointOf(event);
    else return;

    if (pinch) {
      pinch.trail.add(middleOf(pinch.point, this.#trail.position), event.timeStamp);
      this.#sendPinch('move');
      return;
    }
    if (this.#isPressing) this.#leaveSlop();
    if (this.#mover) this.#send(this.#mover, 'pan', 'move');
  }

  lift(event: PointerEvent): void {
    if (event.pointerId === this.#pinch?.pointerId)
      this.#endPinch(event.type === 'pointerup' ? 'end' : 'cancel');
    if (event.pointerId !== this.pointerId || event.type !== 'pointerup') return;
    clearTimeout(this.#timer);
    this.#trail.add(pointOf(event), event.timeStamp);
    const mover = this.#mover;
    const { distance, velocity } = this.#trail.motion;
    this.#endPinch('end');
    this.#endMove('end');
    if (mover && distance >= SWIPE.distance && velocity >= SWIPE.velocity) this.#send(mover, 'swipe', 'end');
    if (this.#isPressing) this.#tap(event.timeStamp);
  }

  /** Safe after `lift`, when there is nothing left to cancel. */
  cancel(): void {
    this.#isPressing = false;
    clearTimeout(this.#timer);
    this.#endPinch('cancel');
    this.#endMove('cancel');
  }

  #leaveSlop(): void {
    const { distance, direction } = this.#trail.motion;
    if (!direction || distance <= (this.pointerType === 'mouse' ? SLOP.mouse : SLOP.other)) return;
    this.#isPressing = false;
    if (this.mayMove)
      this.#mover = this.#path.find((target) => claimsMove(target, direction)) as Element | undefined;
    if (!this.#mover) return;
    this.isUsed = true;
    try {
      // The moves then keep coming over an iframe too.
      this.#mover.setPointerCapture(this.pointerId);
    } catch {
      // The element has left the page, or the pointer is a simulated one.
    }
    this.#send(this.#mover, 'panstart', 'start');
  }

  /** A long press may go on to become a drag. */
  #holdLong(): void {
    if (!this.#isPressing || !this.listenerFor('longpress')) return;
    this.isUsed = true;
    this.#send(this.#pressed, 'longpress', 'end');
  }

  #tap(time: number): void {
    if (this.isUsed) return;
    const target = this.listenerFor('doubletap');
    const point = this.#trail.position;
    const isSecond =
      !!lastTap &&
      lastTap.target === target &&
      time - lastTap.time <= DOUBLE_TAP.time &&
      distanceBetween(point, lastTap.point) <= DOUBLE_TAP.distance;
    lastTap = target && !isSecond ? { target, point, time } : undefined;
    if (this.listenerFor('tap')) this.#send(this.#pressed, 'tap', 'end');
    if (isSecond) this.#send(this.#pressed, 'doubletap', 'end');
  }

  /** A render may have replaced the very element that was pressed, such as a button's icon. */
  get #pressed(): EventTarget {
    return this.#path.find((target) => (target as Node).isConnected) ?? this.#path[0];
  }

  #endMove(phase: 'end' | 'cancel'): void {
    const mover = this.#mover;
    this.#mover = undefined;
    if (mover) this.#send(mover, 'panend', phase);
  }

  #endPinch(phase: 'end' | 'cancel'): void {
    this.#sendPinch(phase);
    this.#pinch = undefined;
  }

  #sendPinch(phase: GestureEvent['phase']): void {
    if (!this.#pinch) return;
    const { target, point, span, trail } = this.#pinch;
    const scale = distanceBetween(point, this.#trail.position) / span;
    send(target, 'pinch', trail, { pointerType: this.pointerType, phase, scale });
  }

  #send(target: EventTarget, type: string, phase: GestureEvent['phase']): void {
    send(target, type, this.#trail, { pointerType: this.pointerType, phase });
  }
}

const middleOf = (a: Point, b: Point): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
