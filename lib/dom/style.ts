import { declarationsOf } from '../layout/values.js';

const propertyOf = (declaration: string): string => declaration.split(':')[0].trim();

/** A shorthand and its longhands, like `margin` and `margin-top`, overwrite one another and change together. */
const familyOf = (declaration: string): string =>
  propertyOf(declaration)
    .replace(/^(top|right|bottom|left)$/, 'inset')
    .replace(/(?<=^\w+)-.*/, '');

/** Changes only the properties that differ, so that those set directly on the element stand. */
export function updateStyle(element: Element, next: string | undefined, previous?: string): void {
  const { style } = element as HTMLElement;
  const [before, after] = [declarationsOf(previous), declarationsOf(next)];
  const byFamily = (declarations: string[], family: string) =>
    declarations.filter((declaration) => familyOf(declaration) === family).join();
  const hasChanged = (declaration: string) =>
    !previous || byFamily(before, familyOf(declaration)) !== byFamily(after, familyOf(declaration));

  for (const declaration of before.filter(hasChanged)) style.removeProperty(propertyOf(declaration));
  style.cssText += `;${after.filter(hasChanged).join(';')}`;
  // Reading the attribute first makes Chromium write it out, which it would otherwise do after the removal.
  if (element.getAttribute('style') === '') element.removeAttribute('style');
}
