import type { Direction, GestureEvent } from '../types.js';
import { claimsMove, claimsPan, listensFor } from './claims.js';
import { takeTouch } from './fling.js';
import { distanceBetween, onwardVelocity, type Point, Trail } from './motion.js';
import { type Audience, audienceOf } from './native.js';
import { send } from './send.js';
import { documentOf, originOf } from './targets.js';

/** How far, in pixels, a pointer may stray and still be pressing rather than moving. */
const SLOP = { mouse: 4, other: 10 };
const LONG_PRESS_TIME = 500;
const SWIPE = { distance: 30, velocity: 0.3 };
const DOUBLE_TAP = { time: 350, distance: 30 };

const pointOf = ({ clientX, clientY }: MouseEvent): Point => ({ x: clientX, y: clientY });

const listenerAmong = (targets: EventTarget[], name: string): EventTarget | undefined =>
  targets.find((target) => listensFor(target, name));

let lastTap: { target: WeakRef<EventTarget>; point: Point; time: number } | undefined;

/**
 * One pointer, from down to up, and a second if it joins to pinch. It begins as a press, and then becomes a
 * move or a pinch, or is spent: after a long press, or a movement that nobody claims.
 */
export class Contact {
  readonly pointerId: number;
  readonly pointerType: string;
  /** Its positions are relative to this document's viewport. */
  readonly document: Document;
  /** A gesture has used it up, so the click that follows is cancelled. */
  isUsed = false;
  readonly #audience: Audience;
  readonly #trail: Trail;
  readonly #timer: ReturnType<typeof setTimeout>;
  #isPressing = true;
  /** Who claimed the movement, and which way it set off. */
  #move: { target: EventTarget; heading: Direction; isPan: boolean } | undefined;
  #pinch: { target: EventTarget; pointerId: number; point: Point; span: number; trail: Trail } | undefined;

  constructor(down: PointerEvent) {
    this.document = documentOf(originOf(down));
    this.pointerId = down.pointerId;
    this.pointerType = down.pointerType;
    this.#audience = audienceOf(down);
    this.#trail = new Trail(pointOf(down), down.timeStamp);
    this.#timer = setTimeout(() => this.#holdLong(), LONG_PRESS_TIME);
  }

  /** Whether a long press is listened for. */
  get mayHold(): boolean {
    return !!listenerAmong(this.#audience.hold, 'longpress');
  }

  /** Whether a gesture is listened for that a drag would be, or would interrupt. */
  get mayDrag(): boolean {
    return ['pan', 'swipe', 'longpress'].some((name) => listenerAmong(this.#audience.move, name));
  }

  /** Another finger. Without a pinch to start, it only rules out a tap: a pan goes on. */
  join(down: PointerEvent): void {
    this.#isPressing = false;
    const others = down.composedPath();
    const target = this.#audience.pinch.find((each) => listensFor(each, 'pinch') && others.includes(each));
    if (!target || this.#pinch) return;
    this.#endMove('cancel');
    const point = pointOf(down);
    const span = distanceBetween(point, this.#trail.position) || 1;
    const trail = new Trail(middleOf(point, this.#trail.position), down.timeStamp);
    this.#pinch = { target, pointerId: down.pointerId, point, span, trail };
    this.isUsed = true;
    takeTouch('pinch');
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
    this.#sendPan('pan', 'move');
  }

  lift(event: PointerEvent): void {
    if (event.pointerId === this.#pinch?.pointerId)
      this.#endPinch(event.type === 'pointerup' ? 'end' : 'cancel');
    if (event.pointerId !== this.pointerId || event.type !== 'pointerup') return;
    clearTimeout(this.#timer);
    this.#trail.add(pointOf(event), event.timeStamp);
    const mover = this.#move?.target;
    const { motion } = this.#trail;
    const isFlick = motion.distance >= SWIPE.distance && onwardVelocity(motion) >= SWIPE.velocity;
    this.#endPinch('end');
    this.#endMove('end');
    if (mover && isFlick) this.#send(mover, 'swipe');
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
    const target = this.#audience.move.find((each) => claimsMove(each, direction));
    if (!target) return;
    this.#move = { target, heading: direction, isPan: claimsPan(target, direction) };
    this.isUsed = true;
    takeTouch(direction);
    try {
      // The moves then keep coming over an iframe too.
      (target as Element).setPointerCapture?.(this.pointerId);
    } catch {
      // The element has left the page, or the pointer is a simulated one.
    }
    this.#sendPan('panstart', 'start');
  }

  /** A long press may go on to become a drag. */
  #holdLong(): void {
    if (!this.#isPressing || !this.mayHold) return;
    this.isUsed = true;
    this.#send(this.#pressed, 'longpress');
  }

  #tap(time: number): void {
    if (this.isUsed) return;
    const target = listenerAmong(this.#audience.tap, 'doubletap');
    const point = this.#trail.position;
    const isSecond =
      !!target &&
      !!lastTap &&
      lastTap.target.deref() === target &&
      time - lastTap.time <= DOUBLE_TAP.time &&
      distanceBetween(point, lastTap.point) <= DOUBLE_TAP.distance;
    lastTap = target && !isSecond ? { target: new WeakRef(target), point, time } : undefined;
    if (listenerAmong(this.#audience.tap, 'tap')) this.isUsed = !this.#send(this.#pressed, 'tap');
    if (isSecond) this.#send(this.#pressed, 'doubletap');
  }

  /** A render may have replaced the very element that was pressed, such as a button's icon. */
  get #pressed(): EventTarget {
    const path = this.#audience.tap;
    return path.find((target) => (target as Node).isConnected) ?? path[0];
  }

  #endMove(phase: 'end' | 'cancel'): void {
    this.#sendPan('panend', phase);
    this.#move = undefined;
  }

  #sendPan(type: string, phase: GestureEvent['phase']): void {
    if (!this.#move?.isPan) return;
    const { target, heading } = this.#move;
    send(target, type, this.#trail, { pointerType: this.pointerType, phase, heading });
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

  #send(target: EventTarget, type: string): boolean {
    return send(target, type, this.#trail, { pointerType: this.pointerType });
  }
}

const middleOf = (a: Point, b: Point): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
