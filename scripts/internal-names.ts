/**
 * A user's minifier cannot shorten the names of properties, since it cannot tell ours from the DOM's. So the
 * production build does, for the names below, in the folders that share the core's structures.
 *
 * A name may be listed only if, in those folders, it is never a member of the platform, of a dependency or of
 * the public API, and is never spelt as a string. A spec has the type checker prove that.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import type { TransformOptions } from 'esbuild';
import { root } from './project.js';

export const NAMES = `
  Class accepts activity added anchor arrange author binding bindings binds boundaryStartFor change
  checkBase child claimRef cleared collect constants contain contents core createBody createChild createHost
  createRef depth destroyed directions dropped element elementCount elementIndex enclosing enter escalate
  first follow followers giveTo givenHost givenProps goal guard hasState indexes insert instantiate
  invalidate isDying isFresh isFromServer isGesture isHost isOnServer isProp isShown isStaging isStopped
  isTornDown isTouch isVoid job kind label lastViews leave list listener listenerRole listeners markup mount
  mountIn mountView moveUnder moved names namespace needsArranging needsRepair nodeFor onResult piece pieces
  place placedIn previous record release removeNode report roleOf root shape show slots specimens spent spy
  staged subscriptions suits surface tag tellFollowers track trail trigger validate valueCount watch
  withBinding withChild withKey words worth written
`
  .trim()
  .split(/\s+/);

const LETTERS = 'etnrisoacflhudpmgvwbkjqzABCDEFGHIJKLMNOPQRSTUVWXYZ';

const shortName = (index: number): string =>
  (index < LETTERS.length ? '' : LETTERS[Math.floor(index / LETTERS.length)]) +
  LETTERS[index % LETTERS.length];

/** The names that every app's bundle reads most come first, and so get the commonest single letters. */
function byUse(names: string[]): string[] {
  const source = readdirSync(join(root, 'lib'), { recursive: true, encoding: 'utf8' })
    .filter((file) => /^(events|layout|dom|view)\b.*\.ts$/.test(file) && !/^view.hot\b/.test(file))
    .map((file) => readFileSync(join(root, 'lib', file), 'utf8'))
    .join('\n');
  const uses = new Map<string, number>();
  for (const [, name] of source.matchAll(/\.(\w+)/g)) uses.set(name, (uses.get(name) ?? 0) + 1);
  return names.toSorted((a, b) => (uses.get(b) ?? 0) - (uses.get(a) ?? 0));
}

const SHORT_NAMES = Object.fromEntries(byUse(NAMES).map((name, index) => [name, shortName(index)]));

export const SHARES_THE_CORE = /^lib\/(diagnostics|events|layout|typing|dom|view|server|hydrate|testing)\b/;

/** The esbuild options that shorten the names in one source file. */
export function shorteningFor(file: string): Pick<TransformOptions, 'mangleProps' | 'mangleCache'> {
  if (!SHARES_THE_CORE.test(relative(root, file).replaceAll(sep, '/'))) return {};
  return {
    mangleProps: new RegExp(`^(${NAMES.join('|')})$`),
    mangleCache: SHORT_NAMES,
  };
}
