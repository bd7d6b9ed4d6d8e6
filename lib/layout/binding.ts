import type { Author } from '../diagnostics/author.js';
import { fault } from '../diagnostics/fault.js';
import { checkEnabled } from '../events/gesture-hook.js';
import { domEvents } from '../events/names.js';
import { parseTrigger, type Trigger } from '../events/trigger.js';
import { holdsUrl, isAttributeName, isContentAttribute, isMarkupSink, isUserEditable } from './rules.js';

/**
 * What one key of an element's node does, apart from its value. It is worked out and checked once for each shape.
 * Its kind decides how `plan-value.ts` checks a value, and how a mount or the server writes it.
 */
export interface Binding {
  readonly kind:
    | 'attribute'
    | 'url'
    | 'class'
    | 'style'
    | 'text'
    | 'children'
    | 'listener'
    | 'ref'
    | 'props'
    | 'live';
  /** Unique among an element's bindings. */
  readonly key: string;
  /** The attribute or property that is written. */
  readonly name: string;
  readonly trigger?: Trigger;
  /** How an enumerated attribute spells `false` and `true`. */
  readonly words?: string[] | undefined;
}

const kinds = new Map<string, Binding['kind']>([
  ['className', 'class'],
  ['style', 'style'],
  ['content', 'text'],
  ['childViews', 'children'],
  ['ref', 'ref'],
  ['props', 'props'],
]);

/** A custom element may be a form control too. */
const isLive = (tag: string, key: string): boolean =>
  tag.includes('-') ? /^(value|checked|selected)$/.test(key) : isUserEditable(tag, key);

function wordsFor(tag: string, name: string): string[] | undefined {
  if (/^(aria-|data-|(draggable|spellcheck|contenteditable|writingsuggestions)$)/i.test(name))
    return ['false', 'true'];
  if (/^translate$/i.test(name)) return ['no', 'yes'];
  // On a custom element these may be boolean attributes of its own.
  return /^auto(complete|correct|capitalize)$/i.test(name) && !tag.includes('-') ? ['off', 'on'] : undefined;
}

/** `onClick` waits for an event named "Click", which nothing sends. */
export const isMiscased = (name: string): boolean =>
  !domEvents.has(name) && domEvents.has(name.toLowerCase());

export function bindingFor(tag: string, key: string, author: Author): Binding {
  const kind = kinds.get(key) ?? (isLive(tag, key) && 'live');
  if (kind && !isContentAttribute(tag, key)) return { kind, key, name: kind === 'class' ? kind : key };

  if (key.startsWith('on')) {
    const trigger = parseTrigger(key.slice(2), author);
    // A custom element may have events of its own with the names of gestures.
    if (!tag.includes('-')) checkEnabled(trigger, author);
    if (tag.includes('-') || !isMiscased(trigger.name)) return { kind: 'listener', key, name: key, trigger };
  } else if (isAttributeName(key) && !isMarkupSink(key) && !/^(class|children)$/i.test(key)) {
    return { kind: holdsUrl(key) ? 'url' : 'attribute', key, name: key, words: wordsFor(tag, key) };
  }
  throw fault(author, `cannot use "${key}" on <${tag}>`, __DEV__ && adviceFor(key));
}

function adviceFor(key: string): string {
  const lower = key.toLowerCase();
  if (lower === 'class') return 'Did you mean "className"?';
  if (lower === 'children') return 'Did you mean "childViews"?';
  if (lower.startsWith('on')) return `Did you mean "${lower}"?`;
  return isMarkupSink(key) ? "Raw HTML needs lit-html's unsafeHTML." : 'It is not a valid attribute name.';
}
