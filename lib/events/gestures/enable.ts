import { gestureHook } from '../gesture-hook.js';
import { guardTaps } from '../taps.js';
import { listensFor, track } from './claims.js';
import { Contact, send } from './contact.js';
import { Trail } from './motion.js';

/** These turn Enter or Space into a click by themselves, or have another use for the keys. */
const NATIVE_CONTROLS = 'a[href],button,input,select,summary,textarea,[contenteditable]';
const TEXT_FIELDS = 'input,textarea,[contenteditable]';

let contact: Contact | undefined;
/** The contact that the next click will have come from. */
let ended: Contact | undefined;

const originOf = (event: Event): Element => event.composedPath()[0] as Element;

function press(event: PointerEvent): void {
  ended = undefined;
  if (contact && !event.isPrimary && event.pointerType === contact.pointerType) {
    contact.join(event);
    return;
  }
  cancel();
  const origin = originOf(event);
  const isSelectingText = event.pointerType === 'mouse' && origin.closest?.(TEXT_FIELDS);
  if (event.button || origin.closest?.(':disabled')) return;
  if (event.composedPath().some((target) => listensFor(target, '')))
    contact = new Contact(event, !isSelectingText);
}

function lift(event: PointerEvent): void {
  const lifted = contact;
  lifted?.lift(event);
  if (event.pointerId !== lifted?.pointerId) return;
  cancel();
  ended = lifted;
}

function cancel(): void {
  const cancelled = contact;
  contact = undefined;
  cancelled?.cancel();
}

/** A tap with no pointer is placed in the middle of its element. */
function tapWithoutPointer(target: Element, time: number): void {
  const { x, y, width, height } = target.getBoundingClientRect();
  send(target, 'tap', new Trail({ x: x + width / 2, y: y + height / 2 }, time), { pointerType: 'keyboard' });
}

/** A click that no pointer made comes from the keyboard, a screen reader or `element.click()`. */
function click(event: MouseEvent): void {
  const from = ended;
  // A label passes its click on to its control in the same task, and that is no second tap.
  setTimeout(() => {
    if (ended === from) ended = undefined;
  });
  if (from?.isUsed && event.detail) {
    event.preventDefault();
    event.stopPropagation();
  } else if (!from && !event.detail && event.composedPath().some((target) => listensFor(target, 'tap'))) {
    tapWithoutPointer(originOf(event), event.timeStamp);
  }
}

function pressKey(event: KeyboardEvent): void {
  ended = undefined;
  if (event.key === 'Escape') contact?.cancel();
  const origin = originOf(event);
  const isPlain = !(event.repeat || event.ctrlKey || event.altKey || event.metaKey);
  if (!isPlain || (event.key !== 'Enter' && event.key !== ' ')) return;
  if (!listensFor(origin, 'tap') || origin.matches(NATIVE_CONTROLS)) return;
  event.preventDefault();
  tapWithoutPointer(origin, event.timeStamp);
}

/** The browser's own drag, text selection or menu would take the pointer away. */
function keepPointer(event: Event): void {
  const rivals = event.type === 'contextmenu' ? ['longpress'] : ['pan', 'swipe', 'longpress'];
  if (contact?.mayMove && rivals.some((name) => contact?.listenerFor(name))) event.preventDefault();
}

/**
 * Lets layouts use `ontap`, `ondoubletap`, `onlongpress`, `onswipe`, `onpanstart`, `onpan`, `onpanend` and
 * `onpinch`. Safe to repeat, and to call on a server.
 */
export function enableGestures(): void {
  if (typeof window === 'undefined' || gestureHook.track) return;
  gestureHook.track = track;
  guardTaps();
  const on = <Type extends keyof WindowEventMap>(
    type: Type,
    listener: (event: WindowEventMap[Type]) => void,
  ) => window.addEventListener(type, listener, true);
  on('pointerdown', press);
  on('pointermove', (event) => contact?.move(event));
  on('pointerup', lift);
  on('pointercancel', lift);
  on('click', click);
  on('keydown', pressKey);
  for (const type of ['dragstart', 'selectstart', 'contextmenu'] as const) on(type, keepPointer);
  window.addEventListener('blur', cancel);
}
