/** The plugin moves each field's initialiser into a function, so that it can run for a view that is already made. */

import { isPlain } from './heirs.js';
import { forwarder, type HotClass, type Method, type Version } from './hot-class.js';
import type { Text } from './units.js';

type Fields = Record<string, unknown>;

/** What an initialiser last gave a view. For a function, the field holds `value`, which calls `latest`. */
interface Initial {
  readonly source: HotClass;
  readonly value: unknown;
  latest?: Method;
}

const initials = new WeakMap<object, Map<string, Initial>>();

export const differs = (before: Text | undefined, now: Text | undefined, changed: Set<string>): boolean =>
  before?.hash !== now?.hash || !!now?.uses.some((name) => changed.has(name));

export function initialValue(view: object, name: string, source: HotClass, version: Version): unknown {
  const given = version.initialisers.get(name)?.call(view);
  const initial: Initial = version.unit.fields?.[name].isFunction
    ? { source, latest: given as Method, value: forwarder(given as Method, () => initial.latest as Method) }
    : { source, value: given };
  initials.set(view, (initials.get(view) ?? new Map()).set(name, initial));
  return initial.value;
}

/** `state` with the keys that an edit has added to its initial value, at any depth. No value that it has changes. */
function withNewKeys(state: unknown, fresh: unknown, old: unknown): unknown {
  if (!isPlain(state) || !isPlain(fresh) || state === fresh) return state ?? fresh;
  const before = isPlain(old) ? old : {};
  let merged = state;
  for (const [key, value] of Object.entries(fresh)) {
    const isNew = !Object.hasOwn(state, key) && !Object.hasOwn(before, key);
    const isNested = isPlain(state[key]) && isPlain(value) && value !== before[key];
    const next = isNew ? value : isNested ? withNewKeys(state[key], value, before[key]) : state[key];
    if (isNew || !Object.is(next, state[key])) merged = { ...merged, [key]: next };
  }
  return merged;
}

export function updateFields(object: object, source: HotClass, from: Version, changed: Set<string>): void {
  const view = object as Fields;
  const { version } = source;
  const { fields = {} } = version.unit;
  const known = initials.get(view) ?? new Map<string, Initial>();
  initials.set(view, known);
  for (const [name, initial] of known) {
    if (initial.source !== source || Object.hasOwn(fields, name) || name === 'state') continue;
    if (view[name] === initial.value) delete view[name];
    known.delete(name);
  }
  for (const [name, field] of Object.entries(fields)) {
    const initial = known.get(name);
    const isOverridden = !!initial && initial.source.facade.prototype instanceof source.facade;
    if (isOverridden && name !== 'state') continue;
    if (field.isFunction && initial?.latest && initial.source === source) {
      initial.latest = version.initialisers.get(name)?.call(view) as Method;
    } else if (initial && !differs(from.unit.fields?.[name], field, changed)) continue;
    else if (name === 'state') {
      view.state = withNewKeys(view.state, initialValue(view, name, source, version), initial?.value);
    } else if (
      initial ? Object.is(view[name], initial.value) : !Object.hasOwn(view, name) || view[name] === undefined
    ) {
      const value = initialValue(view, name, source, version);
      Object.defineProperty(view, name, { value, writable: true, enumerable: true, configurable: true });
    }
  }
}
