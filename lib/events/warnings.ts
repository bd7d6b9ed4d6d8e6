/** Event names that are allowed, but are likely mistakes. Only the development build reaches this file. */

import type { Author } from '../diagnostics/author.js';
import { nearest } from '../diagnostics/nearest.js';
import { warn } from '../diagnostics/warn.js';
import { domEvents } from './names.js';

/** Where the subject `hasOwnEvents`, a name such as `changed` or `pin` is likelier to be one of those. */
export function warnOfNearEvent(
  author: Author,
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
      author,
      `listens for "${prefix}${name}" on ${subject}, which is no DOM event`,
      `Did you mean "${prefix}${near}"?`,
    );
}

/** For a name that was given to `listen` as it would be written in a layout. */
export function withoutOn(name: string, known: ReadonlySet<string>): string | false {
  const bare = [name.slice(2), name.slice(2).toLowerCase()].find((each) => known.has(each));
  return name.startsWith('on') && !!bare && `Write "${bare}": only a layout's keys start with "on".`;
}
