/** Warnings about what is allowed, but is likely a mistake. Only the development build reaches this file. */

import { explain } from './fault.js';
import { domEvents } from './names.js';
import type { Scope } from './scope.js';
import { nearest } from './suggest.js';

/** Names can come from data, so each class stops warning at this many. */
const MAX_WARNINGS = 100;

const givenBy = new WeakMap<object, Set<string>>();

/** Once for each class of owner, however many instances it has and however often they render. */
export function warn(scope: Scope, problem: string, advice?: string): void {
  const Class = scope.self?.constructor ?? Object;
  const given = givenBy.get(Class) ?? new Set();
  if (given.has(problem) || given.size === MAX_WARNINGS) return;
  givenBy.set(Class, given.add(problem));
  console.warn(explain(scope, problem, advice));
}

/** Where the subject `hasOwnEvents`, a name such as `changed` or `pin` is likelier to be one of those. */
export function warnOfNearEvent(
  scope: Scope,
  name: string,
  subject: string,
  hasOwnEvents: boolean,
  prefix = 'on',
): void {
  const near = !domEvents.has(name) && nearest(name, domEvents, 2);
  const mayBeOwn =
    near && (name.length < 4 || name.toLowerCase() === near || /^[ds]$/.test(name.replace(near, '')));
  if (near && !(hasOwnEvents && mayBeOwn))
    warn(
      scope,
      `listens for "${prefix}${name}" on ${subject}, which is no DOM event`,
      `Did you mean "${prefix}${near}"?`,
    );
}

/** For a name that was given to `listen` as it would be written in a layout. */
export function withoutOn(name: string, known: ReadonlySet<string>): string | false {
  const bare = [name.slice(2), name.slice(2).toLowerCase()].find((each) => known.has(each));
  return name.startsWith('on') && !!bare && `Write "${bare}": only a layout's keys start with "on".`;
}
