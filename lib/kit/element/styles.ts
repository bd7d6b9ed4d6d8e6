/** A sheet is shared by all of the elements, and needs no `style-src`. It serves only the document that made it. */
export function styler(styles: (string | CSSStyleSheet)[]): (root: ShadowRoot) => void {
  const sheetsIn = new WeakMap<Document, CSSStyleSheet[]>();
  const textOf = (style: string | CSSStyleSheet) =>
    typeof style === 'string' ? style : [...style.cssRules].map(({ cssText }) => cssText).join('');
  return (root) => {
    const page = root.ownerDocument;
    const Sheet = page.defaultView?.CSSStyleSheet;
    if (!styles.length || !Sheet?.prototype.replaceSync) return;
    const sheetOf = (style: string | CSSStyleSheet) => {
      if (style instanceof Sheet) return style;
      const sheet = new Sheet();
      sheet.replaceSync(textOf(style));
      return sheet;
    };
    root.adoptedStyleSheets = sheetsIn.get(page) ?? styles.map(sheetOf);
    sheetsIn.set(page, [...root.adoptedStyleSheets]);
  };
}
