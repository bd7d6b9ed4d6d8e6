import { updateStyle } from './style.js';

/** What `setContent`, `setClassName` or `setStyle` sets. */
export interface DirectChange {
  content?: string;
  className?: string;
  style?: string | undefined;
  /** Style properties to clear first. */
  cleared?: string[];
}

export function changeDirectly(element: Element, { content, className, style, cleared }: DirectChange): void {
  if (content !== undefined) writeContent(element, content);
  if (className !== undefined) element.setAttribute('class', className);
  if (cleared) {
    for (const name of cleared) (element as HTMLElement).style.removeProperty(name);
    updateStyle(element, style);
  }
}

function writeContent(element: Element, text: string): void {
  const { firstChild, childNodes } = element;
  if ([...childNodes].every((node) => node instanceof Text)) element.textContent = text;
  else if (firstChild instanceof Text) firstChild.data = text;
  else element.prepend(text);
}
