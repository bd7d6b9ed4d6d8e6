/** Events that the server's elements had before they had listeners, and whose outcome can still be seen. */

import { unshadowed } from '../events/unshadowed.js';

/** The element too, if it fits. */
export function within<Found extends Element>(root: Element, selector: string): Found[] {
  const scope = unshadowed(root);
  return [...(scope.matches(selector) ? [root] : []), ...scope.querySelectorAll(selector)] as Found[];
}

/** The user can open and close these with no script. */
export const isOpenable = ({ localName }: Element): boolean =>
  localName === 'details' || localName === 'dialog';

const toggled = new WeakSet<Element>();

/** It is open and its layout says closed, or the reverse. */
export function noteToggle(element: Element): void {
  toggled.add(element);
}

/** What a media element has sent by each `readyState`. */
const MEDIA_EVENTS = ['loadedmetadata', 'loadeddata', 'canplay', 'canplaythrough'];

function outcomeOf(element: Element): string[] {
  const { localName } = element;
  if (localName === 'img') {
    const { complete, naturalWidth, currentSrc, src } = element as HTMLImageElement;
    return complete && (currentSrc || src) ? [naturalWidth ? 'load' : 'error'] : [];
  }
  const { error, readyState, paused } = element as HTMLMediaElement;
  return error ? ['error'] : [...MEDIA_EVENTS.slice(0, readyState), ...(paused ? [] : ['play'])];
}

function send(target: Element, type: string, details?: object): void {
  const event = new Event(type, { bubbles: type === 'focusin', composed: type.startsWith('focus') });
  unshadowed(target).dispatchEvent(Object.assign(event, details));
}

/** Call it before hydration, and its result after. */
export function missedEventsIn(root: Element): () => void {
  const sourceOf = (element: Element) => element.getAttribute('src');
  const loaded = within(root, 'img,audio,video').map((element) => ({
    element,
    source: sourceOf(element),
    types: outcomeOf(element),
  }));
  const [focused] = within(root, ':focus');
  return () => {
    for (const { element, source, types } of loaded)
      if (sourceOf(element) === source) for (const type of types) send(element, type);
    for (const element of within(root, 'details,dialog')) {
      const [oldState, newState] = element.hasAttribute('open') ? ['closed', 'open'] : ['open', 'closed'];
      if (toggled.delete(element)) send(element, 'toggle', { oldState, newState });
    }
    if (focused && unshadowed(focused).matches(':focus'))
      for (const type of ['focus', 'focusin']) send(focused, type);
  };
}
