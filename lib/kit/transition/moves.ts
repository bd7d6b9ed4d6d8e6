/** A child that a commit has put in another place glides there from where it was. */

import { type EffectProps, timingOf } from './effects.js';

export type Places = Map<HTMLElement, readonly [x: number, y: number]>;

const glides = /* @__PURE__ */ new WeakMap<HTMLElement, Animation>();

/** Within the content of `box`, so that neither its own move nor its scrolling counts. Hidden ones have none. */
export function placesOf(elements: HTMLElement[], box: Element): Places {
  const origin = box.getBoundingClientRect();
  const places: Places = new Map();
  for (const element of elements) {
    const [rect] = element.getClientRects();
    if (rect) places.set(element, [rect.x - origin.x + box.scrollLeft, rect.y - origin.y + box.scrollTop]);
  }
  return places;
}

/** The timing of the transition that the class gives each element. */
function timingsByClass(elements: HTMLElement[], className: string): EffectTiming[] {
  const bare = elements.filter((element) => !element.hasAttribute('class'));
  for (const element of elements) element.classList.add(className);
  const timings = elements.map((element) => {
    const { transitionDuration, transitionTimingFunction } = getComputedStyle(element);
    const [easing] = /^[\w-]+(\(.*?\))?/.exec(transitionTimingFunction) ?? ['ease'];
    return { duration: 1000 * Number.parseFloat(transitionDuration) || 0, easing };
  });
  for (const element of elements) element.classList.remove(className);
  for (const element of bare) element.removeAttribute('class');
  return timings;
}

/** `before` has where they were seen, in the middle of a glide too. */
export function glide(before: Places, box: Element, props: EffectProps): void {
  for (const element of before.keys()) glides.get(element)?.cancel();
  const shifts = [...placesOf([...before.keys()], box)]
    .map(([element, [x, y]]) => {
      const [fromX, fromY] = before.get(element) as [number, number];
      return { element, x: fromX - x, y: fromY - y };
    })
    .filter(({ x, y }) => Math.hypot(x, y) >= 1);

  const elements = shifts.map(({ element }) => element);
  const timings = props.name && !props.timing ? timingsByClass(elements, `${props.name}-move`) : undefined;
  shifts.forEach(({ element, x, y }, index) => {
    const timing = timings?.[index] ?? timingOf(props);
    const keyframes = { translate: [`${x}px ${y}px`, '0px 0px'] };
    // Added, so that the element's own `translate`, or that of its entrance, holds.
    if (timing.duration)
      glides.set(element, element.animate(keyframes, { ...timing, fill: 'backwards', composite: 'add' }));
  });
}
