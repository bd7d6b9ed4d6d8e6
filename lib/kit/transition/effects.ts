/** How elements come in and go out: by CSS classes, or by the Web Animations API. */

import { unshadowed } from '../../internal.js';

export type Direction = 'enter' | 'leave';

/** Keyframes, or a function that starts an animation of its own. */
export type Effect = Keyframe[] | PropertyIndexedKeyframes | ((element: HTMLElement) => Animation);

export interface EffectProps {
  /** The prefix of its CSS classes, as in `fade-enter-from`. */
  name?: string | undefined;
  /** Without these two or a `name`, children fade. */
  enter?: Effect | undefined;
  /** Without it, the keyframes of `enter` run backwards. */
  leave?: Effect | undefined;
  /** For keyframes, and for moves. 200 ms, eased, unless given. */
  timing?: number | EffectTiming | undefined;
}

/** One element on its way in or out. */
export interface Passage {
  readonly direction: Direction;
  /** It never rejects. */
  readonly finished: Promise<unknown>;
  /** The animation that a change of direction can run backwards. */
  readonly animation?: Animation | undefined;
  /** Takes away whatever it has put on the element. */
  clear(): void;
}

export interface Traveller {
  readonly element: HTMLElement;
  readonly direction: Direction;
  /** The passage in the other direction that it is in the middle of. */
  readonly interrupted: Passage | undefined;
}

const FADE: Keyframe[] = [{ opacity: 0 }, { opacity: 1 }];

export const timingOf = ({ timing }: EffectProps): EffectTiming => ({
  duration: 200,
  easing: 'ease',
  ...(typeof timing === 'number' ? { duration: timing } : timing),
});

const endOf = (animations: Animation[]): Promise<unknown> =>
  Promise.allSettled(
    animations
      .filter(({ effect }) => Number.isFinite(effect?.getComputedTiming().endTime))
      .map(({ finished }) => finished),
  );

function play({ element, direction }: Traveller, props: EffectProps): Animation | undefined {
  const own = props[direction];
  if (typeof own === 'function') return own(element);
  const timing = { ...timingOf(props), fill: 'both' } as const;
  if (own) return unshadowed(element).animate(own, timing);
  const { enter = props.leave ? undefined : FADE } = props;
  if (!enter || typeof enter === 'function') return undefined;
  return unshadowed(element).animate(enter, {
    ...timing,
    direction: direction === 'enter' ? 'normal' : 'reverse',
  });
}

function byAnimation(traveller: Traveller, props: EffectProps): Passage {
  const { direction, interrupted } = traveller;
  // Running it backwards starts from just where the element is. `reverse()` would rewind one that is at its start.
  const reversed = interrupted?.animation?.playState === 'running' ? interrupted.animation : undefined;
  if (reversed) reversed.playbackRate *= -1;
  else interrupted?.clear();
  const animation = reversed ?? play(traveller, props);
  return {
    direction,
    animation,
    finished: endOf(animation ? [animation] : []),
    clear: () => animation?.cancel(),
  };
}

/** The animations of each element and its descendants. Asking each element for its own takes quadratic time. */
function animationsIn(elements: HTMLElement[]): Animation[][] {
  const found = new Map<Node | null, Animation[]>(elements.map((element) => [element, []]));
  for (const root of new Set(elements.map((element) => unshadowed(element).getRootNode() as Document))) {
    for (const animation of root.getAnimations?.() ?? []) {
      let node: Node | null = (animation.effect as KeyframeEffect).target;
      while (node && !found.has(node)) node = unshadowed(node).parentNode;
      found.get(node)?.push(animation);
    }
  }
  return [...found.values()];
}

/** Each step is taken for all of the elements before the next, so that styles are worked out only a few times. */
function byClasses(travellers: Traveller[], name: string): Passage[] {
  const classOf = ({ direction }: Traveller, step: string) => `${name}-${direction}-${step}`;
  const classesOf = ({ element }: Traveller) => unshadowed(element).classList;
  const running = () => animationsIn(travellers.map(({ element }) => element));
  const before = new Set(running().flat());

  // The starting state comes first, so that the element does not transition into it.
  for (const each of travellers) if (!each.interrupted) classesOf(each).add(classOf(each, 'from'));
  running();
  for (const each of travellers) {
    each.interrupted?.clear();
    classesOf(each).remove(classOf(each, 'from'));
    classesOf(each).add(classOf(each, 'active'), classOf(each, 'to'));
  }
  return running().map((animations, index) => {
    const each = travellers[index];
    return {
      direction: each.direction,
      finished: endOf(animations.filter((animation) => !before.has(animation))),
      clear() {
        classesOf(each).remove(classOf(each, 'active'), classOf(each, 'to'));
        if (!classesOf(each).length) unshadowed(each.element).removeAttribute('class');
      },
    };
  });
}

export const setOff = (travellers: Traveller[], props: EffectProps): Passage[] =>
  props.name ? byClasses(travellers, props.name) : travellers.map((each) => byAnimation(each, props));
