import type { Author } from '../diagnostics/author.js';
import { fault } from '../diagnostics/fault.js';
import { didYouMean } from '../diagnostics/suggest.js';
import { gestureEvents } from './names.js';

const flags = ['prevent', 'stop', 'self', 'once', 'capture', 'passive', 'window', 'document'] as const;
const systemKeys = ['ctrl', 'alt', 'shift', 'meta'] as const;

const arrows = ['up', 'down', 'left', 'right'] as const;
const plainKeys = [
  'enter',
  'escape',
  'tab',
  'delete',
  'backspace',
  'home',
  'end',
  'pageup',
  'pagedown',
] as const;

/** Key modifiers, and the lower-cased `event.key` that each stands for. */
const namedKeys = new Map<string, string>([
  ['esc', 'escape'],
  ['space', ' '],
  ...arrows.map((name) => [name, `arrow${name}`] as const),
  ...plainKeys.map((name) => [name, name] as const),
]);

/** The type checker knows the modifiers by these. */
export type Flag = (typeof flags | typeof systemKeys)[number];
export type Arrow = (typeof arrows)[number];
export type NamedKey = Arrow | (typeof plainKeys)[number] | 'esc' | 'space';

/** An event name with its modifiers, as in `keydown.ctrl.enter`. */
export interface Trigger extends Partial<Record<Flag, true>> {
  readonly name: string;
  /** Any one of these keys will do. */
  keys?: string[];
  /** A finger can set it off. */
  readonly isTouch?: boolean;
  readonly isGesture?: boolean;
  /** The directions or axes that a pan or swipe is narrowed to. */
  directions?: string[];
}

export function parseTrigger(text: string, author: Author): Trigger {
  const [name, ...modifiers] = text.split('.');
  const trigger: Trigger = {
    name,
    isTouch: /^(touch|pointer)/.test(name),
    isGesture: gestureEvents.includes(name),
  };
  const known: string[] = [...flags, ...systemKeys];
  for (const modifier of modifiers) {
    const key = name.startsWith('key') && (modifier.length === 1 ? modifier : namedKeys.get(modifier));
    if (key) trigger.keys = [...(trigger.keys ?? []), key.toLowerCase()];
    else if (/^(pan|swipe)/.test(name) && /^(left|right|up|down|x|y)$/.test(modifier)) {
      trigger.directions = [...(trigger.directions ?? []), modifier];
    } else if (known.includes(modifier)) trigger[modifier as Flag] = true;
    else {
      throw fault(
        author,
        `has an unknown modifier "${modifier}" in on${text}`,
        __DEV__ && didYouMean(modifier, [...known, ...namedKeys.keys()]),
      );
    }
  }
  if (trigger.passive && trigger.prevent)
    throw fault(author, `cannot both prevent and be passive in on${text}`);
  return trigger;
}

/** Whether a DOM event passes the trigger's filters. */
export function admits(trigger: Trigger, event: Event, element: Element): boolean {
  const { keys } = trigger;
  const input = event as KeyboardEvent;
  if (trigger.self && event.target !== element) return false;
  if (trigger.directions && !(event as { suits?(trigger: Trigger): boolean }).suits?.(trigger)) return false;
  // The Enter that confirms an IME composition is not meant for the app.
  if (keys && (input.isComposing || !keys.includes(input.key?.toLowerCase()))) return false;
  // Naming a key makes the system keys exact, except for the Shift that it takes to type a symbol.
  const isExact = (name: string) => keys && (name !== 'shift' || /^[a-z ]/i.test(input.key));
  return systemKeys.every((name) => (input[`${name}Key`] ? trigger[name] || !isExact(name) : !trigger[name]));
}
