/**
 * What the user is typing, for a value that is not text. The field keeps their spelling until they leave it, or the
 * value changes otherwise: "1." must not turn into "1" under their fingers.
 */

import type { Settings } from './controls.js';

interface Spelling {
  readonly path: string;
  readonly value: unknown;
  readonly text: string;
}

/** By the view or Store that holds the value. The user types in one field at a time. */
export const spellings: WeakMap<object, Spelling> = /* @__PURE__ */ new WeakMap();

/** Another field may show the same value in another unit, and the text would mean something else there. */
function meansTheSame({ text, value }: Spelling, { parse }: Settings): boolean {
  try {
    return !!parse && JSON.stringify(parse(text)) === JSON.stringify(value);
  } catch {
    return false;
  }
}

export function spellingOf(
  source: object,
  path: string,
  held: unknown,
  settings: Settings,
): string | undefined {
  const spelling = spellings.get(source);
  if (spelling?.path !== path) return undefined;
  if (Object.is(spelling.value, held)) return meansTheSame(spelling, settings) ? spelling.text : undefined;
  spellings.delete(source);
  return undefined;
}
