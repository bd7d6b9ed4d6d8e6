/** What the browser's own controls leave to gestures. */

import { isElement, matches } from './targets.js';

const CLICKED_INPUTS = 'checkbox radio button submit reset image file color'.split(' ');
/** Dragging and holding select text or options in these, or move a slider. */
const FIELDS = [
  `input:not(${CLICKED_INPUTS.map((type) => `[type=${type}]`)})`,
  'textarea,[contenteditable]:not([contenteditable=false])',
  'select[multiple],select[size]:not([size="0"],[size="1"])',
].join();
const PLAYERS = 'audio[controls],video[controls]';
/** A finger has to hold or tap these first, so its drags are free. */
const DRAGGED_BY_MOUSE = `${PLAYERS},select,[draggable=true]`;
/** The side of the corner that resizes an element, in pixels. */
const GRIP = 16;

/** A disabled fieldset disables its controls, which then say so themselves, and nothing else. */
const isDisabled = (target: EventTarget): boolean => matches(target, ':disabled:not(fieldset)');

export const isOnDisabled = (event: Event): boolean => event.composedPath().some(isDisabled);

/** Whether a press is on an element's scroll bar, or on the corner that resizes it. */
function isOnHandle(element: EventTarget, { clientX, clientY }: PointerEvent): boolean {
  if (!isElement(element) || matches(element, 'html,body')) return false;
  const style = getComputedStyle(element);
  if (!/auto|scroll|hidden/.test(style.overflow) || !element.clientWidth) return false;
  const { offsetWidth, offsetHeight, clientLeft, clientTop, clientWidth, clientHeight } =
    element as HTMLElement;
  const box = element.getBoundingClientRect();
  const x = ((clientX - box.left) * offsetWidth) / box.width;
  const y = ((clientY - box.top) * offsetHeight) / box.height;
  const border = (side: string) => Number.parseFloat(style.getPropertyValue(`border-${side}-width`));
  const [left, right, bottom] = [
    border('left'),
    offsetWidth - border('right'),
    offsetHeight - border('bottom'),
  ];
  if (x < left || x >= right || y >= bottom) return false;
  if (x < clientLeft || x >= clientLeft + clientWidth || y >= clientTop + clientHeight) return true;
  const fromCorner = Math.max(style.direction === 'rtl' ? x - left : right - x, bottom - y);
  return style.resize !== 'none' && fromCorner <= GRIP;
}

/** Who may hear each kind of gesture that a press can become. Each list runs from the pressed element outwards. */
export interface Audience {
  readonly tap: EventTarget[];
  readonly hold: EventTarget[];
  readonly move: EventTarget[];
  readonly pinch: EventTarget[];
}

export function audienceOf(down: PointerEvent): Audience {
  const path = down.composedPath();
  // As with a click, nobody hears a press on a disabled control. What is around it can still be moved.
  const disabled = path.map(isDisabled).lastIndexOf(true);
  const around = path.slice(disabled + 1);
  const tap = disabled < 0 ? path : [];
  const isFinger = down.pointerType === 'touch';
  if (around.some((target) => matches(target, FIELDS)) || (!isFinger && isOnHandle(path[0], down)))
    return { tap, hold: [], move: [], pinch: around };
  // Such an element keeps its drag from those around it, but may listen for gestures itself.
  const keeper = around.findIndex((target) => matches(target, isFinger ? PLAYERS : DRAGGED_BY_MOUSE));
  return { tap, hold: tap, move: keeper < 0 ? around : around.slice(0, keeper + 1), pinch: around };
}
