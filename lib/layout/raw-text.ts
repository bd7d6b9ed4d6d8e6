/** The HTML elements in which the parser reads everything as text, comments too. */
export const isRawTextTag = (tag: string): boolean =>
  /^(iframe|noembed|noframes|style|textarea|title|xmp)$/.test(tag);
