/** Where each history entry was scrolled to: in memory, and in sessionStorage while the page is away. */

import { currentEntry, NAME } from './entries.js';

export type Position = readonly [left: number, top: number];

const MAX_POSITIONS = 200;

let positions = /* @__PURE__ */ new Map<string, Position>();
/** The entry that the window's scroll position belongs to. There is none between leaving and arriving. */
let shownKey: string | undefined;

export function notePosition(): void {
  if (!shownKey) return;
  positions.delete(shownKey);
  positions.set(shownKey, [scrollX, scrollY]);
  if (positions.size > MAX_POSITIONS) positions.delete([...positions.keys()][0]);
}

export const savedPosition = (): Position | undefined => positions.get(currentEntry().key);

/** A new entry may have the key of one that it replaces, if others wrote their state. */
export function noteDeparture(isNewEntry: boolean): void {
  if (isNewEntry) positions.delete(currentEntry().key);
  shownKey = undefined;
}

/** The current entry's page is on screen, and scrolled to where it should be. */
export function noteArrival(): void {
  shownKey = currentEntry().key;
  notePosition();
}

/** Storage may be refused or hold anything. All that is lost then is scroll positions across a reload. */
function store(): void {
  notePosition();
  try {
    sessionStorage.setItem(NAME, JSON.stringify([...positions]));
  } catch {}
}

/** Returns the function that ends it. */
export function trackPositions(): () => void {
  try {
    const stored = new Map<string, Position>(JSON.parse(sessionStorage.getItem(NAME) ?? '[]'));
    positions = new Map([...stored].filter(([, position]) => Array.isArray(position)));
  } catch {}
  window.addEventListener('scroll', notePosition);
  window.addEventListener('pagehide', store);
  return () => {
    window.removeEventListener('scroll', notePosition);
    window.removeEventListener('pagehide', store);
    positions.clear();
    shownKey = undefined;
  };
}
