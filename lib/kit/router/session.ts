/**
 * The tab's session history, which all routers on a page share. Each entry is given a key in `history.state`,
 * and its scroll position is kept under that key: in memory, and in sessionStorage while the page is away.
 */

export type Position = readonly [left: number, top: number];

export interface Follower {
  /** `position` is where the entry was last scrolled to, if it has been shown before. */
  follow(position: Position | undefined): void;
  readonly managesScroll: boolean;
}

const NAME = 'viewright:router';
const MAX_POSITIONS = 200;

const followers = /* @__PURE__ */ new Set<Follower>();
let positions = /* @__PURE__ */ new Map<string, Position>();
/** The entry that the window's scroll position belongs to. There is none between leaving and arriving. */
let shownKey: string | undefined;
let restorationBefore: ScrollRestoration;

const newKey = (): string => Math.random().toString(36).slice(2);

function currentKey(): string {
  if (!history.state?.[NAME]) history.replaceState({ ...history.state, [NAME]: newKey() }, '');
  return history.state[NAME];
}

/** The URL that the current entry stands for. An entry that has none yet takes the one given. */
export function rememberedUrl(url: string): string {
  history.replaceState({ [`${NAME}:url`]: url, ...history.state }, '');
  return history.state[`${NAME}:url`];
}

function notePosition(): void {
  if (!shownKey) return;
  positions.delete(shownKey);
  positions.set(shownKey, [scrollX, scrollY]);
  if (positions.size > MAX_POSITIONS) positions.delete([...positions.keys()][0]);
}

export const savedPosition = (): Position | undefined => positions.get(currentKey());

/** The current entry's page is on screen, and scrolled to where it should be. */
export function noteArrival(): void {
  shownKey = currentKey();
  notePosition();
}

function announce(): void {
  shownKey = undefined;
  const position = savedPosition();
  for (const follower of [...followers]) if (followers.has(follower)) follower.follow(position);
}

function onPopState(): void {
  // An entry with no key is new, made by an anchor that the browser may have scrolled to already.
  if (history.state?.[NAME]) notePosition();
  announce();
}

/** Storage may be refused or hold anything. All that is lost then is scroll positions across a reload. */
function storePositions(): void {
  notePosition();
  try {
    sessionStorage.setItem(NAME, JSON.stringify([...positions]));
  } catch {}
}

function loadPositions(): void {
  try {
    const stored = new Map<string, Position>(JSON.parse(sessionStorage.getItem(NAME) ?? '[]'));
    positions = new Map([...stored].filter(([, position]) => Array.isArray(position)));
  } catch {}
}

function listen(method: 'addEventListener' | 'removeEventListener'): void {
  window[method]('popstate', onPopState);
  window[method]('scroll', notePosition);
  window[method]('pagehide', storePositions);
}

function chooseRestoration(): void {
  const isManaged = [...followers].some(({ managesScroll }) => managesScroll);
  history.scrollRestoration = isManaged ? 'manual' : restorationBefore;
}

/** Tells `follower` of each change of entry. Returns the function that stops it. */
export function join(follower: Follower): () => void {
  if (!followers.size) {
    restorationBefore = history.scrollRestoration;
    loadPositions();
    listen('addEventListener');
  }
  followers.add(follower);
  chooseRestoration();
  return () => {
    followers.delete(follower);
    chooseRestoration();
    if (followers.size) return;
    listen('removeEventListener');
    positions.clear();
    shownKey = undefined;
  };
}

/** As with a link, going to the current URL adds no entry. */
export function navigate(url: URL, replace?: boolean): void {
  notePosition();
  history[replace || url.href === location.href ? 'replaceState' : 'pushState'](
    { [NAME]: newKey() },
    '',
    url,
  );
  announce();
}
