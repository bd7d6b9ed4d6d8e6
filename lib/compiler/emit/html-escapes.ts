/** Which runtime function a value passes through, by the element that it stands in. */
import type { Attribute, Element, Node } from '../tree.js';

/** The `type` attribute, where it is fixed. */
function typeOf(attributes: Attribute[]): string {
  const [part] = attributes.find(({ name }) => name === 'type')?.parts ?? [];
  return part?.type === 'text' ? part.html : '';
}

/** How a value is escaped directly inside an element. */
export type Escape = 'escapeText' | 'escapeAttribute' | 'escapeComment' | 'escapeScript' | 'escapeStyle';

/** As in Marko 2, a value in a script is escaped as text. JSON is the exception, since that would corrupt it. */
export function escapeInside({ name, attributes, body }: Element, outer: Escape): Escape {
  if (name === 'style') return 'escapeStyle';
  if (name !== 'script') return outer;
  const isJson = /json$|^importmap$/.test(typeOf(attributes));
  const isSerialised = (node: Node) =>
    node.type === 'text' || (node.type === 'output' && node.value.code.startsWith('JSON.stringify('));
  return isJson || body.every(isSerialised) ? 'escapeScript' : outer;
}

/** `$!{}` is written as it is, except that it cannot end the script or style that it stands in. */
export function rawEscapeIn({ name, attributes }: Element): string {
  const holdsMarkup = !/^$|script|json|module|importmap/i.test(typeOf(attributes));
  if (name === 'script' && !holdsMarkup) return 'escapeScript';
  return name === 'style' ? 'escapeStyle' : 'toText';
}
