/**
 * An address is the part of a URL that routes are matched against: what follows the base, or in hash mode the
 * `#`. It is held as a URL on a stand-in origin, so that both modes read and resolve it alike.
 */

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

const prefixOf = (base = ''): string =>
  new URL(`${STAND_IN}/${base.replace(/^\//, '')}`).pathname.replace(/\/$/, '');

/** Returns `undefined` for a URL outside the base. */
export function addressOf(url: URL, { mode, base }: Mapping): URL | undefined {
  const whole = mode === 'hash' ? parseUrl(isRouteHash(url.hash) ? url.hash.slice(1) : '/') : url;
  const prefix = prefixOf(base);
  if (!whole || !`${whole.pathname}/`.startsWith(`${prefix}/`)) return undefined;
  return parseUrl((whole.pathname.slice(prefix.length) || '/') + whole.search + whole.hash);
}

/** The URL that shows an address in this browser. */
export function urlOf({ pathname, search, hash }: URL, { mode, base }: Mapping): URL {
  const path = prefixOf(base) + pathname + search + hash;
  return mode === 'hash' ? new URL(`#${path}`, location.href) : new URL(location.origin + path);
}
