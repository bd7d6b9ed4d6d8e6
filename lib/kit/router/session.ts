/**
 * The navigations of a tab, which all its routers share. Each goes the same way: the guards are asked, history is
 * written, and the routers follow. Back and forward have moved in history before anybody can be asked, so to
 * cancel one is to move there again.
 */

import type { Mapping } from './address.js';
import { currentEntry, type Entry, forgetEntries, noteTraversal, returnTo, write } from './entries.js';
import { andThen, consult, type Eventually, type Guard, MAX_REDIRECTS, redirectLoop } from './guards.js';
import { afterClicks, followedUrl } from './links.js';
import { noteDeparture, notePosition, trackPositions } from './positions.js';

export interface Follower {
  /** A nested router has none: it is asked, and follows, through the one around it. */
  readonly isOutermost: boolean;
  readonly mapping: Mapping;
  readonly managesScroll: boolean;
  guardsFor(url: URL): Guard[];
  /** Whether a guard is taking its time. */
  setAsking(isAsking: boolean): void;
  follow(url: URL): void;
  fail(error: Error): void;
}

export interface Intent {
  /** `traverse` is for a URL that the browser is at already. */
  readonly kind: 'push' | 'replace' | 'traverse';
  /** The URLs that redirected to this one. */
  readonly trail?: readonly URL[];
  /** A router that takes part although it is not set up. */
  readonly caller?: Follower;
}

const followers = /* @__PURE__ */ new Set<Follower>();
let leave: (() => void) | undefined;
let restorationBefore: ScrollRestoration;

/** The navigation whose guards have yet to answer. */
let asking: AbortController | undefined;
/** The entry that the routers show, and whether the browser has traversed to another since. */
let shown: Entry | undefined;
let hasStrayed = false;
/** The navigations that are under way inside one another, as when a listener calls `go`. */
const nested: URL[] = [];
let lastTrail: readonly URL[] = [];

/** The redirects that led to the current URL, and that URL. A router that it brings to life may add to them. */
export const trailTo = (url: URL): readonly URL[] =>
  lastTrail.at(-1)?.href === url.href ? lastTrail : [url];

export function navigate(url: URL, intent: Intent, passed: Set<object> = new Set()): Eventually<void> {
  const { kind, trail = [], caller } = intent;
  const routers = [...new Set(caller ? [...followers, caller] : followers)].filter(
    (each) => each.isOutermost,
  );
  // The entry to replace is the one on screen, not one that a guard has yet to let the user go back to.
  if (kind === 'replace' && !trail.length) stay();
  asking?.abort();
  const controller = new AbortController();
  asking = controller;
  const loop = [trail, nested].find(({ length }) => length > MAX_REDIRECTS);
  if (loop) (caller ?? routers[0])?.fail(redirectLoop(loop));

  nested.push(url);
  try {
    const guards = routers.flatMap((router) => router.guardsFor(url));
    const leavingFirst = guards.sort((a, b) => Number(!a.once) - Number(!b.once));
    const answer = !loop && consult(leavingFirst, controller.signal, passed);
    if (answer instanceof Promise) for (const router of routers) router.setAsking(true);
    return andThen(answer, (verdict) => {
      if (controller.signal.aborted) return;
      asking = undefined;
      for (const router of routers) router.setAsking(false);
      if (verdict === false) return stay();
      if (verdict === true) return commit(url, intent, routers);
      const next = { ...intent, kind: kind === 'push' ? kind : 'replace', trail: [...trail, url] } as const;
      // A redirect to where the user is must not overwrite the entry that they were going back to.
      return hasStrayed && verdict.href === shown?.href ? stay() : navigate(verdict, next, passed);
    });
  } finally {
    nested.pop();
  }
}

function stay(): void {
  if (hasStrayed && shown) returnTo(shown);
  hasStrayed = false;
}

function commit(url: URL, { kind, trail = [], caller }: Intent, routers: Follower[]): void {
  if (kind !== 'traverse') {
    notePosition();
    // As with a link, going to the current URL adds no entry.
    write(url.href, kind === 'replace' || url.href === currentEntry().href);
  }
  const entry = currentEntry();
  shown = entry;
  hasStrayed = false;
  lastTrail = [...trail, url];
  noteDeparture(kind !== 'traverse');
  // A listener of one router may destroy another, or go on to another URL.
  for (const router of routers)
    if (shown === entry && (followers.has(router) || router === caller)) router.follow(url);
  if (!followers.size) forgetEntries();
}

function onPopState(): void {
  const isKnown = history.state != null;
  const entry = noteTraversal();
  if (!entry) return;
  // A new entry was made by an anchor, which the browser may have scrolled to already.
  if (isKnown) notePosition();
  hasStrayed = entry.key !== shown?.key || entry.href !== shown.href;
  void navigate(new URL(entry.href), { kind: 'traverse' });
}

function onClick(event: MouseEvent): void {
  const url = [...followers].map(({ mapping }) => followedUrl(event, mapping)).find(Boolean);
  if (!url) return;
  event.preventDefault();
  void navigate(url, { kind: 'push' });
}

function begin(): () => void {
  restorationBefore = history.scrollRestoration;
  shown = currentEntry();
  const ends = [trackPositions(), afterClicks(onClick), forgetEntries];
  window.addEventListener('popstate', onPopState);
  return () => {
    window.removeEventListener('popstate', onPopState);
    for (const end of ends) end();
    asking?.abort();
    hasStrayed = false;
    lastTrail = [];
  };
}

function chooseRestoration(): void {
  const isManaged = [...followers].some(({ managesScroll }) => managesScroll);
  history.scrollRestoration = isManaged ? 'manual' : restorationBefore;
}

/** Has `follower` take part in each navigation. Returns the function that stops it. */
export function join(follower: Follower): () => void {
  if (!followers.size) leave = begin();
  followers.add(follower);
  chooseRestoration();
  return () => {
    followers.delete(follower);
    chooseRestoration();
    if (!followers.size) leave?.();
  };
}
