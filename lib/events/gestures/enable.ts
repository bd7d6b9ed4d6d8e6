import { gestureHook } from '../gesture-hook.js';
import { guardTaps } from '../taps.js';
import { isOverridden, listensFor, track } from './claims.js';
import { Contact } from './contact.js';
import { Trail } from './motion.js';
import { isSending, send } from './send.js';

/** These turn Enter or Space into a click by themselves, or have another use for the keys. */
const NATIVE_CONTROLS = 'a[href],button,input,select,summary,textarea,[contenteditable]';
const FIELDS =
  'input:not([type=checkbox],[type=radio]),textarea,[contenteditable]:not([contenteditable=false])';

let contact: Contact | undefined;
/** A gesture has used up the contact that the next click will have come from. */
let isClickUsed = false;
/** The control that a label is about to pass its click on to, which is no second tap. */
let labelled: Element | null | undefined;

const originOf = (event: Event): Element => event.composedPath()[0] as Element;

function press(event: PointerEvent): void {
  isClickUsed = false;
  if (contact && !event.isPrimary && event.pointerType === contact.pointerType) {
    contact.join(event);
    return;
  }
  cancel();
  const origin = originOf(event);
  if (event.button || origin.closest?.(':disabled')) return;
  if (event.composedPath().some((target) => listensFor(target, '')))
    contact = new Contact(event, !origin.closest?.(FIELDS));
}

function lift(event: PointerEvent): void {
  const lifted = contact;
  lifted?.lift(event);
  if (event.pointerId !== lifted?.pointerId) return;
  cancel();
  isClickUsed = lifted.isUsed;
}

function cancel(): void {
  const cancelled = contact;
  contact = undefined;
  cancelled?.cancel();
}

/** A tap with no pointer is placed in the middle of its element. */
function tapWithoutPointer(cause: Event): boolean {
  const target = originOf(cause);
  const { x, y, width, height } = target.getBoundingClientRect();
  const trail = new Trail({ x: x + width / 2, y: y + height / 2 }, cause.timeStamp);
  return send(target, 'tap', trail, { pointerType: 'keyboard' });
}

/** A click that no pointer made comes from the keyboard, a screen reader or `element.click()`. */
function click(event: MouseEvent): void {
  const origin = originOf(event);
  const isEcho = origin === labelled || isSending();
  labelled = origin.closest?.('label')?.control;
  if (labelled === origin) labelled = undefined;
  if (labelled) setTimeout(() => (labelled = undefined));

  if (event.detail) {
    if (!isClickUsed) return;
    isClickUsed = false;
    event.preventDefault();
    event.stopPropagation();
  } else if (!isEcho && event.composedPath().some((target) => listensFor(target, 'tap'))) {
    if (!tapWithoutPointer(event)) event.preventDefault();
  }
}

function pressKey(event: KeyboardEvent): void {
  if (event.key === 'Escape') contact?.cancel();
  const origin = originOf(event);
  const isPlain = !(event.repeat || event.ctrlKey || event.altKey || event.metaKey);
  if (!isPlain || (event.key !== 'Enter' && event.key !== ' ')) return;
  if (!listensFor(origin, 'tap') || origin.matches(NATIVE_CONTROLS)) return;
  event.preventDefault();
  tapWithoutPointer(event);
}

/** The browser's own drag, text selection or menu would take the pointer away. */
function keepPointer(event: Event): void {
  const rivals = event.type === 'contextmenu' ? ['longpress'] : ['pan', 'swipe', 'longpress'];
  if (contact?.mayMove && rivals.some((name) => contact?.listenerFor(name))) event.preventDefault();
}

/** Chromium flings even where `touch-action` lets nothing scroll, and spends the next tap on stopping that. */
function preventFling(event: Event): void {
  if (contact?.isMoving && event.cancelable && !isOverridden(event.currentTarget as EventTarget))
    event.preventDefault();
}

/**
 * Lets layouts use `ontap`, `ondoubletap`, `onlongpress`, `onswipe`, `onpanstart`, `onpan`, `onpanend` and
 * `onpinch`. Safe to repeat, and to call on a server.
 */
export function enableGestures(): void {
  if (typeof window === 'undefined' || gestureHook.track) return;
  gestureHook.track = (target, listener, trigger) => {
    track(target, listener, trigger);
    // Not on the window, where every scroll of the page would wait for it.
    if (listensFor(target, 'pan') || listensFor(target, 'swipe'))
      target.addEventListener('touchmove', preventFling, { passive: false });
    else target.removeEventListener('touchmove', preventFling);
  };
  guardTaps(window);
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
