/** Only the development build reaches this file. */

import type { Author } from './author.js';
import { explain } from './fault.js';

/** Names can come from data, so each class stops warning at this many. */
const MAX_WARNINGS = 100;

const givenBy = new WeakMap<object, Set<string>>();

/** Once for each class of owner, however many instances it has and however often they render. */
export function warn(author: Author, problem: string, advice?: string): void {
  const Class = author.self?.constructor ?? Object;
  const given = givenBy.get(Class) ?? new Set();
  if (given.has(problem) || given.size === MAX_WARNINGS) return;
  givenBy.set(Class, given.add(problem));
  console.warn(explain(author, problem, advice));
}
