/** Advice for misspelt names. Only the development build reaches this file. */

import { nearest } from './nearest.js';

export function didYouMean(written: string, known: Iterable<string>, prefix = ''): string {
  const best = nearest(written, known);
  return best === undefined ? '' : `Did you mean "${prefix}${best}"?`;
}

/** Every method that a listener could name, found without running a getter. */
export function methodsOf(owner: object): string[] {
  const names: string[] = [];
  for (let link = owner; link && link !== Object.prototype; link = Object.getPrototypeOf(link)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(link))) {
      if (typeof value === 'function' && name !== 'constructor') names.push(name);
    }
  }
  return names;
}
