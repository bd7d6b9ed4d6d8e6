import { gestureHook } from '../gesture-hook.js';
import { guardTaps } from '../taps.js';
import { listensFor, track } from './claims.js';
import { Contact } from './contact.js';
import { guardFling, takeTouch } from './fling.js';
import { Trail } from './motion.js';
import { isOnDisabled } from './native.js';
import { isSending, send } from './send.js';
import { documentOf, matches, originOf } from './targets.js';

/** These turn Enter or Space into a click by themselves, or have another use for the keys. */
const NATIVE_CONTROLS = 'a[href],button,input,select,summary,textarea,[contenteditable]';

let contact: Contact | undefined;
/** A gesture has used up the contact that the next click will have come from. */
let isClickUsed = false;
/** The control that a label is about to pass its click on to, which is no second tap. */
let labelled: Element | null | undefined;

/** The documents whose windows we listen on: the page's, and those of the frames that views are in. */
const watched = new WeakSet<Document>();

const isBesideContact = (event: Event): boolean => documentOf(originOf(event)) === contact?.document;

function press(event: PointerEvent): void {
  isClickUsed = false;
  if (contact && !event.isPrimary && event.pointerType === contact.pointerType) {
    contact.join(event);
    return;
  }
  cancel();
  if (event.isPrimary) takeTouch(undefined);
  if (!event.button && event.composedPath().some((target) => listensFor(target, '')))
    contact = new Contact(event);
}

function move(event: PointerEvent): void {
  if (contact && isBesideContact(event)) contact.move(event);
}

function lift(event: PointerEvent): void {
  const lifted = contact;
  if (isBesideContact(event)) lifted?.lift(event);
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
  labelled = (event.composedPath().find((target) => matches(target, 'label')) as HTMLLabelElement)?.control;
  if (labelled === origin) labelled = undefined;
  if (labelled) setTimeout(() => (labelled = undefined));

  if (event.detail) {
    if (!isClickUsed) return;
    isClickUsed = false;
    event.preventDefault();
    event.stopPropagation();
  } else if (!isEcho && event.composedPath().some((target) => listensFor(target, 'tap'))) {
    if (!isOnDisabled(event) && !tapWithoutPointer(event)) event.preventDefault();
  }
}

function pressKey(event: KeyboardEvent): void {
  if (event.key === 'Escape') contact?.cancel();
  const origin = originOf(event);
  const isPlain = !(event.repeat || event.ctrlKey || event.altKey || event.metaKey);
  if (!isPlain || (event.key !== 'Enter' && event.key !== ' ')) return;
  if (!listensFor(origin, 'tap') || matches(origin, NATIVE_CONTROLS)) return;
  event.preventDefault();
  tapWithoutPointer(event);
}

/** The browser's own drag, text selection or menu would take the pointer away. */
function keepPointer(event: Event): void {
  if (event.type === 'contextmenu' ? contact?.mayHold : contact?.mayDrag) event.preventDefault();
}

/** A press in a frame takes the focus from the page, and the reverse, and neither is an interruption. */
function blur(event: Event): void {
  if (isBesideContact(event)) cancel();
}

/** The events that can begin a gesture. */
const OPENERS = { pointerdown: press, click, keydown: pressKey };
const LISTENERS = {
  ...OPENERS,
  pointermove: move,
  pointerup: lift,
  pointercancel: lift,
  dragstart: keepPointer,
  selectstart: keepPointer,
  contextmenu: keepPointer,
};

/** Listens on the target's window, and returns whether that is new. */
function watch(target: EventTarget): boolean {
  const page = documentOf(target);
  const view = page.defaultView;
  if (!view || watched.has(page)) return false;
  watched.add(page);
  guardTaps(view);
  for (const [type, listener] of Object.entries(LISTENERS))
    view.addEventListener(type, listener as EventListener, true);
  view.addEventListener('blur', blur);
  return true;
}

/** An element can be moved into a frame at any time. The first event there has passed the window by now. */
function catchUp(event: Event): void {
  if (watch(event.currentTarget as EventTarget))
    (OPENERS[event.type as keyof typeof OPENERS] as EventListener)(event);
}

/**
 * Lets layouts use `ontap`, `ondoubletap`, `onlongpress`, `onswipe`, `onpanstart`, `onpan`, `onpanend` and
 * `onpinch`. Safe to repeat, and to call on a server.
 */
export function enableGestures(): void {
  if (typeof window === 'undefined' || gestureHook.track) return;
  gestureHook.track = (target, listener, trigger) => {
    track(target, listener, trigger);
    guardFling(target);
    if (!trigger) return;
    watch(target);
    for (const type in OPENERS) target.addEventListener(type, catchUp, true);
  };
  watch(document);
}
