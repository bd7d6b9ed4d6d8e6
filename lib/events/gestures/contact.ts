import type { Direction, GestureEvent } from '../types.js';
import { claimsMove, claimsPan, listensFor } from './claims.js';
import { distanceBetween, onwardVelocity, type Point, Trail } from './motion.js';
import { send } from './send.js';

/** How far, in pixels, a pointer may stray and still be pressing rather than moving. */
const SLOP = { mouse: 4, other: 10 };
const LONG_PRESS_TIME = 500;
const SWIPE = { distance: 30, velocity: 0.3 };
const DOUBLE_TAP = { time: 350, distance: 30 };

const pointOf = ({ clientX, clientY }: MouseEvent): Point => ({ x: clientX, y: clientY });

let lastTap: { target: WeakRef<EventTarget>; point: Point; time: number } | undefined;

/**
 * One pointer, from down to up, and a second if it joins to pinch. It begins as a press, and then becomes a
 * move or a pinch, or is spent: after a long press, or a movement that nobody claims.
 */
export class Contact {
  readonly pointerId: number;
  readonly pointerType: string;
  /** False in a field, where dragging and holding select text or move a slider. */
  readonly mayMove: boolean;
  /** A gesture has used it up, so the click that follows is cancelled. */
  isUsed = false;
  /** From the element that was pressed, outwards. */
  readonly #path: EventTarget[];
  readonly #trail: Trail;
  readonly #timer: ReturnType<typeof setTimeout>;
  #isPressing = true;
  /** Who claimed the movement, and which way it set off. */
  #move: { target: EventTarget; heading: Direction; isPan: boolean } | undefined;
  #pinch: { target: EventTarget; pointerId: number; point: Point; span: number; trail: Trail } | undefined;

  constructor(down: PointerEvent, mayMove: boolean) {
    this.mayMove = mayMove;
    this.pointerId = down.pointerId;
    this.pointerType = down.pointerType;
    this.#path = down.composedPath();
    this.#trail = new Trail(pointOf(down), down.timeStamp);
    this.#timer = setTimeout(() => this.#holdLong(), LONG_PRESS_TIME);
  }

  get isMoving(): boolean {
    return !!this.#move;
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
    const target = this.mayMove && this.#path.find((each) => claimsMove(each, direction));
    if (!target) return;
    this.#move = { target, heading: direction, isPan: claimsPan(target, direction) };
    this.isUsed = true;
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
    if (!this.#isPressing || !this.mayMove || !this.listenerFor('longpress')) return;
    this.isUsed = true;
    this.#send(this.#pressed, 'longpress');
  }

  #tap(time: number): void {
    if (this.isUsed) return;
    const target = this.listenerFor('doubletap');
    const point = this.#trail.position;
    const isSecond =
      !!target &&
      !!lastTap &&
      lastTap.target.deref() === target &&
      time - lastTap.time <= DOUBLE_TAP.time &&
      distanceBetween(point, lastTap.point) <= DOUBLE_TAP.distance;
    lastTap = target && !isSecond ? { target: new WeakRef(target), point, time } : undefined;
    if (this.listenerFor('tap')) this.isUsed = !this.#send(this.#pressed, 'tap');
    if (isSecond) this.#send(this.#pressed, 'doubletap');
  }

  /** A render may have replaced the very element that was pressed, such as a button's icon. */
  get #pressed(): EventTarget {
    return this.#path.find((target) => (target as Node).isConnected) ?? this.#path[0];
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
