/** A path has many spellings: `/c++` is also `/c%2B%2B`. Patterns, bases and URLs are compared in one. */

/** Decoded, except for `%` and `/`, so that a parameter can be split off first and decoded once. */
const respell = (text: string): string => text.replaceAll('%', '%25').replaceAll('/', '%2F');

/** Returns `undefined` for a malformed path. */
export function plainPath(path: string): string | undefined {
  try {
    return path
      .split('/')
      .map((segment) => respell(decodeURIComponent(segment)))
      .join('/');
  } catch {
    return undefined;
  }
}

/** For what a programmer wrote, where a `%` that encodes nothing stands for itself. */
export const plainSegment = (segment: string): string => plainPath(segment) ?? respell(segment);
