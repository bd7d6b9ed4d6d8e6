/** Where the focus is among the rows, and where the keys send it. */

import type { Viewport } from './viewport.js';

const CONTROLS = 'a[href],button,input,select,summary,textarea,[tabindex]';
/** These have a use of their own for the arrow keys. */
const FIELDS = 'input:not([type=checkbox],[type=button]),select,textarea,[contenteditable]';

const controlsIn = (row: Element): HTMLElement[] => [...row.querySelectorAll<HTMLElement>(CONTROLS)];

export interface Focus {
  /** Among the rows in the DOM. */
  position: number;
  /** Among the controls of that row, or -1 for the row itself. */
  column: number;
}

export function focusAmong(rows: Element[]): Focus | undefined {
  const active = (rows[0]?.getRootNode() as Document | undefined)?.activeElement as HTMLElement | null;
  const position = active ? rows.findIndex((row) => row.contains(active)) : -1;
  if (!active || position < 0) return undefined;
  return { position, column: controlsIn(rows[position]).indexOf(active) };
}

export function focusRow(row: HTMLElement, column: number): void {
  controlsIn(row)[column]?.focus({ preventScroll: true });
  if (!focusAmong([row])) row.focus({ preventScroll: true });
}

/** The row that a key leads to, which may be beyond either end. `from` is undefined on the list itself. */
export function rowForKey(
  event: KeyboardEvent,
  from: number | undefined,
  viewport: Viewport,
): number | undefined {
  const isModified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
  if (isModified || event.defaultPrevented || (event.composedPath()[0] as Element).matches(FIELDS)) return;
  const { first, end } = viewport.span();
  const page = Math.max(1, end - first - 1);
  const by = (rows: number) => (from === undefined ? first : from + rows);
  const destinations: Record<string, number> = {
    ArrowDown: by(1),
    ArrowUp: by(-1),
    PageDown: (from ?? first) + page,
    PageUp: (from ?? first) - page,
    Home: 0,
    End: viewport.rows.count - 1,
  };
  return destinations[event.key];
}
