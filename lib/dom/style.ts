import { declarationsOf } from '../layout/values.js';

const propertyOf = (declaration: string): string => declaration.split(':')[0].trim();

/** A shorthand and its longhands, like `margin` and `margin-top`, overwrite one another and change together. */
const familyOf = (declaration: string): string =>
  propertyOf(declaration)
    .replace(/^(top|right|bottom|left)$/, 'inset')
    .replace(/(?<=^\w+)-.*/, '');

function byFamily(declarations: string[]): Map<string, string> {
  const families = new Map<string, string>();
  for (const declaration of declarations) {
    const family = familyOf(declaration);
    families.set(family, `${families.get(family) ?? ''};${declaration}`);
  }
  return families;
}

/** Changes only the properties that differ, so that those set directly on the element stand. */
export function updateStyle(element: Element, next: string | undefined, previous?: string): void {
  const { style } = element as HTMLElement;
  const [before, after] = [declarationsOf(previous), declarationsOf(next)];
  const [was, is] = [byFamily(before), byFamily(after)];
  const hasChanged = (declaration: string) =>
    was.get(familyOf(declaration)) !== is.get(familyOf(declaration));

  for (const declaration of before.filter(hasChanged)) style.removeProperty(propertyOf(declaration));
  style.cssText += `;${after.filter(hasChanged).join(';')}`;
  // Reading the attribute first makes Chromium write it out, which it would otherwise do after the removal.
  if (element.getAttribute('style') === '') element.removeAttribute('style');
}
