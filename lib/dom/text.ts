import { postpone, typedIn } from '../events/actions.js';
import { unshadowed } from '../events/unshadowed.js';

export const isText = (node: Node | null | undefined): node is Text => node?.nodeType === 3;

export const isEditable = (element: Element): boolean => unshadowed(element as HTMLElement).isContentEditable;

const followed = new WeakSet<Element>();

/**
 * Whether the app stores what is typed in the element as it is typed. From then on its text is live, like a field's
 * `value`. Until then the layout's text may be only where it starts, and a render must not put that back.
 */
export const isFollowed = (element: Element): boolean => followed.has(element);

/** Makes `text` all that the element holds. In one that the user edits, the caret stays where it is. */
export function writeText(node: Element, text: string): void {
  const element = unshadowed(node);
  if (!isEditable(node)) {
    element.textContent = text;
    return;
  }
  if (typedIn?.contains(node)) followed.add(node);
  if (postpone(node, node, () => writeText(node, text))) return;
  // An app stores the one or the other, and they differ over line breaks.
  // biome-ignore lint/performance/useDomNodeTextContent: it is read only when textContent differs
  if (element.textContent === text || (element as HTMLElement).innerText === text) return;
  const selection = element.ownerDocument.getSelection() as Selection;
  const { focusNode, focusOffset } = selection;
  const fromEnd = element.contains(focusNode) && (focusNode as Text).length - focusOffset;
  element.textContent = text;
  if (fromEnd !== false)
    selection.collapse(element.firstChild ?? node, Math.max(text.length - (fromEnd || 0), 0));
}
