/** The browser's own parser says which longhands a style sets, so shorthands and aliases need no table here. */
function parse(text = ''): CSSStyleDeclaration {
  const { style } = document.createElement('i');
  style.cssText = text;
  return style;
}

/** Empty for a part of a shorthand that has a `var()` in it. */
const declared = (style: CSSStyleDeclaration, name: string): [value: string, priority: string] => [
  style.getPropertyValue(name),
  style.getPropertyPriority(name),
];

/** Reading the attribute first makes Chromium write it out, which it would otherwise do after the removal. */
function dropIfEmpty(element: Element): void {
  if (element.getAttribute('style') === '') element.removeAttribute('style');
}

/** Puts one layout's style in place of another's. What others have set stands, unless the layout changes it. */
export function updateStyle(element: Element, next = '', previous?: string): void {
  const { style } = element as HTMLElement;
  const before = previous && parse(previous);
  if (before ? before.cssText === style.cssText : !style.length) style.cssText = next;
  else {
    const after = parse(next);
    const names = [...(before || [])];
    const isAsBefore = (other: CSSStyleDeclaration, name: string) =>
      `${declared(other, name)}` === `${declared(before as CSSStyleDeclaration, name)}`;
    const overrides = names
      .filter((name) => isAsBefore(after, name) && !isAsBefore(style, name))
      .map((name) => [name, ...declared(style, name)] as const);
    for (const name of names) style.removeProperty(name);
    style.cssText += `;${next}`;
    for (const override of overrides) style.setProperty(...override);
  }
  dropIfEmpty(element);
}

/** Sets some properties and leaves the others. */
export function addStyle(element: Element, text: string | undefined, cleared: string[]): void {
  const { style } = element as HTMLElement;
  const added = parse(text);
  for (const name of cleared) style.removeProperty(name);
  // `cssText` cannot spell a shorthand with a `var()` that is partly overridden, so it is the last resort.
  if ([...added].some((name) => !added.getPropertyValue(name))) style.cssText += `;${text}`;
  else for (const name of added) style.setProperty(name, ...declared(added, name));
  dropIfEmpty(element);
}
