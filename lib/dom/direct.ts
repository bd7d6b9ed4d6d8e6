import { unshadowed } from '../events/unshadowed.js';
import { directClasses } from './classes.js';
import { addStyle } from './style.js';
import { isText, writeText } from './text.js';

/** What `setContent`, `setClassName` or `setStyle` sets. */
export interface DirectChange {
  content?: string;
  className?: string;
  style?: string | undefined;
  /** Style properties to clear first. */
  cleared?: string[];
}

export function changeDirectly(node: Element, { content, className, style, cleared }: DirectChange): void {
  const element = unshadowed(node);
  if (content !== undefined) writeContent(node, content);
  if (className !== undefined) {
    element.setAttribute('class', className);
    directClasses.set(node, className);
  }
  if (cleared) addStyle(element, style, cleared);
}

function writeContent(node: Element, text: string): void {
  const element = unshadowed(node);
  const { firstChild, childNodes } = element;
  if ([...childNodes].every(isText)) writeText(node, text);
  else if (isText(firstChild)) firstChild.data = text;
  else element.prepend(text);
}
