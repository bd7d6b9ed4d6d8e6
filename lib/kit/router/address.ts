/**
 * An address is the part of a URL that routes are matched against: what follows the base, or in hash mode the
 * `#`. It is held as a URL on a stand-in origin, so that both modes read and resolve it alike.
 */

import { plainSegment } from './spelling.js';

export interface Mapping {
  mode?: 'history' | 'hash';
  /** The path that the app lies under, such as `/shop`. URLs outside it are not the router's. */
  base?: string;
}

const STAND_IN = 'http://router.invalid';

/** A path that begins with two slashes stays a path. Returns `undefined` for what is no URL. */
export function parseUrl(text: string, from: string = STAND_IN): URL | undefined {
  try {
    return new URL(text.startsWith('/') ? STAND_IN + text : text, from);
  } catch {
    return undefined;
  }
}

export const isAddress = (url: URL): boolean => url.origin === STAND_IN;

export const isRouteHash = (hash: string): boolean => hash.startsWith('#/');

export const prefixOf = (base = ''): string =>
  new URL(`${STAND_IN}/${base.replace(/^\//, '')}`).pathname.replace(/\/$/, '');

/** Returns `undefined` for a URL outside the base. */
export function addressOf(url: URL, { mode, base }: Mapping): URL | undefined {
  const whole = mode === 'hash' ? parseUrl(isRouteHash(url.hash) ? url.hash.slice(1) : '/') : url;
  if (!whole) return undefined;
  const prefix = prefixOf(base).split('/');
  const segments = whole.pathname.split('/');
  const comparable = (segment = '') => plainSegment(segment).toLowerCase();
  if (prefix.some((segment, index) => comparable(segment) !== comparable(segments[index]))) return undefined;
  return parseUrl(`/${segments.slice(prefix.length).join('/')}${whole.search}${whole.hash}`);
}

/** The URL that shows an address, in the document that is at `from`. */
export function urlOf({ pathname, search, hash }: URL, { mode, base }: Mapping, from: URL): URL {
  const path = prefixOf(base) + pathname + search + hash;
  return mode === 'hash' ? new URL(`#${path}`, from) : new URL(`${from.protocol}//${from.host}${path}`);
}

/** A URL without its origin. With two slashes in front it would name another. */
export const pathOf = ({ pathname, search, hash }: URL): string =>
  pathname.replace(/^\/+/, '/') + search + hash;
