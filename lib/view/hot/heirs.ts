/** A view that is remade only because it needs another element hands its state to the one that takes its place. */

import type { Core } from '../core.js';
import type { DomSurface } from '../surface.js';
import { link } from './link.js';

/** By parent, in the order in which the views were made. */
const estates = new Map<Core | undefined, { type: unknown; key: unknown; state: unknown }[]>();

export const isPlain = (value: unknown): value is Record<string, unknown> =>
  !!value && Object.getPrototypeOf(value) === Object.prototype;

const keyOf = (core: Core): unknown => (core.surface as DomSurface | undefined)?.key;

export function bequeath(core: Core): void {
  const waiting = estates.get(core.parent) ?? [];
  waiting.push({ type: core.type, key: keyOf(core), state: core.self.state });
  estates.set(core.parent, waiting);
}

export function inherit(view: object): void {
  const core = estates.size ? link.coreOf?.(view) : undefined;
  const waiting = core && estates.get(core.parent);
  if (!core || !waiting) return;
  const at = waiting.findIndex(({ type, key }) => type === core.type && key === keyOf(core));
  const state = at < 0 ? undefined : waiting.splice(at, 1)[0].state;
  if (state !== undefined)
    core.self.state = isPlain(state) ? { ...(core.self.state as object), ...state } : state;
}

export const forgetEstates = (): void => estates.clear();
