import { stringify } from 'devalue';
import { STATE_MARKER } from '../layout/markers.js';

/** In an attribute, no text can end the state early. Between single quotes, JSON needs the least escaping. */
export function stateAttribute(state: unknown): string {
  let json: string;
  try {
    json = stringify(state);
  } catch {
    // It holds a function, a class instance or an error. The browser will fetch for itself.
    return ` ${STATE_MARKER}`;
  }
  const escaped = json
    .replace(/\p{Surrogate}/gu, (half) => `\\u${half.charCodeAt(0).toString(16)}`)
    .replace(/[&'<]/g, (character) => `&#${character.charCodeAt(0)};`);
  return ` ${STATE_MARKER}='${escaped}'`;
}
