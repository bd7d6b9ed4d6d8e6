/** The names of built-in events. They are listed, not probed, so that a server knows the same ones. */

const family = (prefix: string, endings: string): string[] => endings.split(' ').map((end) => prefix + end);

export const gestureEvents: readonly string[] = family(
  '',
  'tap doubletap longpress swipe panstart pan panend pinch',
);

/** Gestures are sent as DOM events. */
export const domEvents: ReadonlySet<string> = new Set([
  ...gestureEvents,
  ...family(
    '',
    'click dblclick auxclick contextmenu wheel scroll scrollend resize focus focusin focusout blur input ' +
      'change invalid submit reset formdata search select selectstart selectionchange slotchange toggle ' +
      'close cancel command copy cut paste drag drop error abort load play playing pause ended emptied ' +
      'stalled suspend waiting seeked seeking progress timeupdate ratechange volumechange durationchange ' +
      'cuechange canplay canplaythrough gotpointercapture lostpointercapture',
  ),
  ...family('before', 'input toggle match'),
  ...family('load', 'start eddata edmetadata'),
  ...family('key', 'down up press'),
  ...family('mouse', 'down up move over out enter leave'),
  ...family('pointer', 'down up move over out enter leave cancel rawupdate'),
  ...family('touch', 'start end move cancel'),
  ...family('drag', 'start end over enter leave'),
  ...family('composition', 'start end update'),
  ...family('animation', 'start end cancel iteration'),
  ...family('transition', 'start end cancel run'),
  ...family('fullscreen', 'change error'),
]);

const lifecycle = ['initialize', 'render', 'setup', 'teardown', 'destroy'] as const;

export type LifecycleEvent = `${'before ' | ''}${(typeof lifecycle)[number]}` | 'before tohtml';

export const isLifecycleEvent = (name: string): boolean =>
  name === 'before tohtml' || (lifecycle as readonly string[]).includes(name.replace(/^before /, ''));
