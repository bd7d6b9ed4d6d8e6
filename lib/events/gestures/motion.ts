import type { Direction, Motion } from '../types.js';

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** Velocity is measured over this many milliseconds, so a finger that rests before lifting has none. */
const VELOCITY_WINDOW = 100;

export const distanceBetween = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

function directionOf(deltaX: number, deltaY: number): Direction | undefined {
  if (!deltaX && !deltaY) return undefined;
  if (Math.abs(deltaX) >= Math.abs(deltaY)) return deltaX < 0 ? 'left' : 'right';
  return deltaY < 0 ? 'up' : 'down';
}

/** How fast it is still going the way it went. Negative if it has turned back. */
export const onwardVelocity = ({ deltaX, deltaY, distance, velocityX, velocityY }: Motion): number =>
  (velocityX * deltaX + velocityY * deltaY) / (distance || 1);

/** The path of a pointer, or of the point between two. */
export class Trail {
  readonly #start: Point;
  /** The newest is last. The oldest is the last one from before the velocity window. */
  readonly #samples: (Point & { time: number })[];

  constructor(start: Point, time: number) {
    this.#start = start;
    this.#samples = [{ ...start, time }];
  }

  get position(): Point {
    return this.#samples[this.#samples.length - 1];
  }

  add(point: Point, time: number): void {
    const samples = this.#samples;
    samples.push({ ...point, time });
    while (samples.length > 2 && time - samples[1].time >= VELOCITY_WINDOW) samples.shift();
  }

  get motion(): Motion {
    const [oldest, next = oldest] = this.#samples;
    const { x, y, time } = this.#samples[this.#samples.length - 1];
    const [deltaX, deltaY] = [x - this.#start.x, y - this.#start.y];
    // A pointer at rest reports nothing, and that rest must not slow the flick that follows it.
    const since = Math.max(oldest.time, next.time - VELOCITY_WINDOW);
    const elapsed = time - since || Number.POSITIVE_INFINITY;
    const [velocityX, velocityY] = [(x - oldest.x) / elapsed, (y - oldest.y) / elapsed];
    return {
      x,
      y,
      deltaX,
      deltaY,
      distance: Math.hypot(deltaX, deltaY),
      direction: directionOf(deltaX, deltaY),
      velocityX,
      velocityY,
      velocity: Math.hypot(velocityX, velocityY),
    };
  }
}
