/** Recipes that do not do what they seem to. Only the development build reaches this file. */

import { isDraftable } from 'immer';
import type { Author } from '../diagnostics/author.js';
import { explain } from '../diagnostics/fault.js';
import { warn } from '../diagnostics/warn.js';
import { TO_PIECE } from '../layout/pieces.js';

/** How far inside an instance a change is looked for. */
const DEPTH = 3;

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

const partsOf = (value: object): unknown[] =>
  value instanceof Map || value instanceof Set ? [...value.values()] : Object.values(value);

/** Views, DOM nodes and binary data are in state to be referred to, not compared. */
const isOpaque = (value: object): boolean =>
  TO_PIECE in value || 'nodeType' in value || ArrayBuffer.isView(value);

/** Drafted objects never change, so each is searched once. */
const searched = new WeakMap<object, object[]>();
const none: object[] = [];

function instancesIn(value: unknown, depth = 0): object[] {
  if (!isObject(value) || depth > 100) return none;
  if (!isDraftable(value)) return isOpaque(value) ? none : [value];
  let found = searched.get(value);
  if (!found) {
    searched.set(value, none);
    found = [...new Set(partsOf(value).flatMap((part) => instancesIn(part, depth + 1)))];
    if (found.length) searched.set(value, found);
  }
  return found;
}

function fingerprint(value: unknown, depth: number): unknown[] {
  if (value instanceof Date) return [value.getTime()];
  if (!isObject(value) || !depth || isOpaque(value)) return [value];
  return [value, ...partsOf(value).flatMap((part) => fingerprint(part, depth - 1))];
}

/**
 * immer does not draft class instances that lack its `immerable` mark, so a recipe changes them in place and no
 * render follows. This notices by comparing them before and after: call the result when the recipe has run.
 */
export function watchInstances(author: Author, state: unknown): () => void {
  const before = instancesIn(state).map((instance) => ({ instance, print: fingerprint(instance, DEPTH) }));
  return () => {
    const changed = before.find(({ instance, print }) => {
      const after = fingerprint(instance, DEPTH);
      return after.length !== print.length || after.some((part, index) => !Object.is(part, print[index]));
    });
    if (!changed) return;
    console.warn(
      explain(
        author,
        `changed a ${changed.instance.constructor?.name} in its state, which immer cannot track, so that causes no render`,
        "Replace the instance, or mark its class with immer's `immerable`.",
      ),
    );
  };
}

/** A state may be a union whose members have keys of their own, so only those that it began with count. */
const firstKeys = new WeakMap<Author, string[]>();

/** `returned` is the new state that a recipe gave, if it gave one. */
export function warnOfLostKeys(author: Author, state: unknown, returned: unknown): void {
  if (!isObject(state) || Array.isArray(state)) return;
  const before = state as Record<string, unknown>;
  if (!firstKeys.has(author)) firstKeys.set(author, Object.keys(before));
  if (!isObject(returned) || Object.keys(returned).some((key) => !(key in before))) return;
  const lost = firstKeys.get(author)?.find((key) => before[key] !== undefined && !(key in returned));
  if (lost === undefined) return;
  warn(
    author,
    `has a recipe that returns a state without "${lost}"`,
    'What a recipe returns replaces the whole state. Change the draft instead, or spread the state into the result.',
  );
}
