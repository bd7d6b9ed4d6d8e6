/**
 * The tab's history entries. One whose state is empty is tagged with a key and its place in the list. A state that
 * others wrote is never touched: such an entry is known by its URL.
 *
 * Browsers limit how often history may be written, so a write can lag behind. `currentEntry` is then the one that
 * the browser is going to be at.
 */

export interface Entry {
  readonly key: string;
  /** An estimate, where others have added entries. */
  readonly index: number;
  readonly href: string;
  /** Its key in the Navigation API, which knows the true order, in the browsers that have it. */
  readonly slot?: string | undefined;
}

interface NavigationApi {
  readonly currentEntry: { key: string; index: number } | null;
  entries(): { key: string }[];
}

export const NAME = 'viewright:router';
const INDEX = `${NAME}:index`;
const ROUTE = `${NAME}:url`;

/** WebKit allows 100 writes in 10 seconds. After this many replacements in a row, they are spaced out. */
const BURST = 40;
const RETRY_TIME = 400;
/** How long to wait for the browser to go back to an entry. */
const RETURN_TIME = 2000;

let known: Entry | undefined;
let knownLength = 0;
const foreignIndexes = /* @__PURE__ */ new Map<string, number>();

let unwritten: { entry: Entry; isReplacing: boolean }[] = [];
let burst = { count: 0, last: 0 };
let timer: ReturnType<typeof setTimeout> | undefined;
/** The entry that the browser has been asked to go back to. */
let returningTo: Entry | undefined;

const navigationApi = () => (globalThis as { navigation?: NavigationApi }).navigation;
const isOurs = (state: unknown): boolean => state == null || !!(state as Record<string, unknown>)[NAME];
const newKey = (): string => Math.random().toString(36).slice(2);

/** Returns false if the browser refused: WebKit and Firefox throw, and Chromium does nothing. */
function attempt(method: 'pushState' | 'replaceState', state: unknown, href: string): boolean {
  try {
    history[method](state, '', href);
  } catch (error) {
    if ((error as Error).name !== 'SecurityError') throw error;
    return false;
  }
  return location.href === href;
}

/** `guess` is the index of an entry that has not been seen before. */
function read(guess: number): Entry {
  const { href } = location;
  if (history.state == null) attempt('replaceState', { [NAME]: newKey(), [INDEX]: guess }, href);
  const key: string = history.state?.[NAME] ?? href;
  const index: number = history.state?.[INDEX] ?? foreignIndexes.get(href) ?? guess;
  if (key === href) foreignIndexes.set(href, index);
  known = { key, index, href, slot: navigationApi()?.currentEntry?.key };
  knownLength = history.length;
  return known;
}

export function currentEntry(): Entry {
  if (known && (unwritten.length || returningTo)) return known;
  // Others may have added entries since.
  return read(known ? known.index + Math.max(history.length - knownLength, 0) : history.length - 1);
}

/** Call it at each `popstate`. Returns the entry, unless it is only the end of a `returnTo`. */
export function noteTraversal(): Entry | undefined {
  const expected = known;
  const target = returningTo;
  returningTo = undefined;
  // An entry with no tag is new, made by an anchor or typed.
  const entry = read((known?.index ?? 0) + 1);
  if (entry.key !== target?.key) {
    unwritten = [];
    return entry;
  }
  if (unwritten.length) known = expected;
  catchUp();
  return undefined;
}

/** Undoes a traversal. Where the distance cannot be known, the entry at hand is given the URL of that one. */
export function returnTo(entry: Entry): void {
  const api = navigationApi();
  const place = api?.entries().findIndex(({ key }) => key === entry.slot) ?? -1;
  const distance =
    api?.currentEntry && place >= 0 ? place - api.currentEntry.index : entry.index - currentEntry().index;
  if (!distance) {
    write(entry.href, true);
    return;
  }
  known = returningTo = entry;
  history.go(distance);
  later(RETURN_TIME);
}

export function write(href: string, isReplacing: boolean): void {
  const { index } = currentEntry();
  const last = unwritten.at(-1);
  const keepsForeignState = isReplacing && !last && !isOurs(history.state);
  known = { key: keepsForeignState ? href : newKey(), index: isReplacing ? index : index + 1, href };
  if (isReplacing && last) last.entry = known;
  else unwritten.push({ entry: known, isReplacing });

  const now = Date.now();
  burst = { count: isReplacing && now - burst.last < RETRY_TIME ? burst.count + 1 : 0, last: now };
  if (returningTo) return;
  if (burst.count < BURST) catchUp();
  else if (!timer) later(RETRY_TIME);
}

function later(time: number): void {
  clearTimeout(timer);
  timer = setTimeout(catchUp, time);
}

function catchUp(): void {
  clearTimeout(timer);
  timer = returningTo = undefined;
  while (unwritten.length) {
    const { entry, isReplacing } = unwritten[0];
    const kept = isReplacing ? history.state : null;
    const state = isOurs(kept)
      ? { ...kept, [NAME]: entry.key, [INDEX]: entry.index, [ROUTE]: undefined }
      : kept;
    if (!attempt(isReplacing ? 'replaceState' : 'pushState', state, entry.href)) {
      later(RETRY_TIME);
      return;
    }
    unwritten.shift();
    foreignIndexes.delete(entry.href);
    read(entry.index);
    if (unwritten.length) known = unwritten[unwritten.length - 1].entry;
  }
}

/** The URL that the current entry stands for. An entry that has none yet takes the one given. */
export function rememberedUrl(url: string): string {
  const { state } = history;
  if (isOurs(state) && !state?.[ROUTE]) attempt('replaceState', { ...state, [ROUTE]: url }, location.href);
  return history.state?.[ROUTE] ?? url;
}

/** No router is left to say where the browser should be. */
export function forgetEntries(): void {
  catchUp();
  clearTimeout(timer);
  timer = known = undefined;
  unwritten = [];
  burst.count = 0;
  foreignIndexes.clear();
}
