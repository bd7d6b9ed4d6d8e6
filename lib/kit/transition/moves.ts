/** A child that a commit has put in another place glides there from where it was. */

import { unshadowed } from '../../internal.js';
import { type EffectProps, timingOf } from './effects.js';

export interface Places {
  readonly frame: DOMRect;
  /** Within the content of the box, so that its scrolling does not count. Hidden children have none. */
  readonly points: Map<HTMLElement, readonly [x: number, y: number]>;
}

const glides = /* @__PURE__ */ new WeakMap<HTMLElement, Animation>();

export function placesOf(elements: HTMLElement[], box: Element): Places {
  const frame = box.getBoundingClientRect();
  const points: Places['points'] = new Map();
  for (const element of elements) {
    const [rect] = unshadowed(element).getClientRects();
    if (rect) points.set(element, [rect.x - frame.x + box.scrollLeft, rect.y - frame.y + box.scrollTop]);
  }
  return { frame, points };
}

/**
 * Given how far two opposite edges of a box have moved, how much of the first one's move is growth. The rest, which
 * both share, is a move of the whole box. One that is fixed to the bottom of the window grows at its top.
 */
function growthAtStart(start: number, end: number): number {
  const shared = start * end > 0 ? Math.sign(start) * Math.min(Math.abs(start), Math.abs(end)) : 0;
  return start - shared;
}

/** The timing of the transition that the class gives each element. */
function timingsByClass(elements: HTMLElement[], className: string): EffectTiming[] {
  const bare = elements.filter((element) => !unshadowed(element).hasAttribute('class'));
  for (const element of elements) unshadowed(element).classList.add(className);
  const timings = elements.map((element) => {
    const { transitionDuration, transitionTimingFunction } = getComputedStyle(element);
    const [easing] = /^[\w-]+(\(.*?\))?/.exec(transitionTimingFunction) ?? ['ease'];
    return { duration: 1000 * Number.parseFloat(transitionDuration) || 0, easing };
  });
  for (const element of elements) unshadowed(element).classList.remove(className);
  for (const element of bare) unshadowed(element).removeAttribute('class');
  return timings;
}

/** `before` has where they were seen, in the middle of a glide too. A move of the whole box is no glide. */
export function glide(before: Places, box: Element, props: EffectProps): void {
  for (const element of before.points.keys()) glides.get(element)?.cancel();
  const { frame, points } = placesOf([...before.points.keys()], box);
  const grownX = growthAtStart(frame.left - before.frame.left, frame.right - before.frame.right);
  const grownY = growthAtStart(frame.top - before.frame.top, frame.bottom - before.frame.bottom);
  const shifts = [...points]
    .map(([element, [x, y]]) => {
      const [fromX, fromY] = before.points.get(element) as [number, number];
      return { element, x: fromX - x - grownX, y: fromY - y - grownY };
    })
    .filter(({ x, y }) => Math.hypot(x, y) >= 1);

  const elements = shifts.map(({ element }) => element);
  const timings = props.name && !props.timing ? timingsByClass(elements, `${props.name}-move`) : undefined;
  shifts.forEach(({ element, x, y }, index) => {
    const timing = timings?.[index] ?? timingOf(props);
    const keyframes = { translate: [`${x}px ${y}px`, '0px 0px'] };
    // Added, so that the element's own `translate`, or that of its entrance, holds.
    if (timing.duration)
      glides.set(
        element,
        unshadowed(element).animate(keyframes, { ...timing, fill: 'backwards', composite: 'add' }),
      );
  });
}
