/** Which tags end which elements. HTML and Marko 2 disagree, and parse.ts says when each applies. */

export interface Nesting {
  /** The form in which names are compared. */
  fold(name: string): string;
  /** A start tag ends these elements, when they are open directly around it. */
  ends: Map<string, Set<string>>;
}

const words = (list: string) => new Set(list.split(' '));
const each = (names: string, ended: string) => [...words(names)].map((name) => [name, words(ended)] as const);

export const VOID = words(
  'area base basefont br col command embed frame hr img input isindex keygen link meta param source track wbr',
);
export const OPTIONAL_END = words(
  'html head body p li dt dd rt rp option optgroup caption colgroup thead tbody tfoot tr td th',
);

const SHARED = [
  ...each('tr', 'tr th td'),
  ...each('body', 'head'),
  ...each('li', 'li'),
  ...each('option', 'option'),
  ...each('p h1 h2 h3 h4 h5 h6', 'p'),
];

export const HTML_NESTING: Nesting = {
  fold: (name) => name.toLowerCase(),
  ends: new Map([
    ...SHARED,
    ...each('td th', 'th td'),
    ...each('tbody tfoot', 'thead tbody tr th td'),
    ...each('dt dd', 'dt dd'),
    ...each('optgroup', 'optgroup option'),
  ]),
};

export const MARKO_NESTING: Nesting = {
  // The tokenizer ends a script or a style in either case, so the tree must too.
  fold: (name) => (/^(script|style)$/i.test(name) ? name.toLowerCase() : name),
  ends: new Map([
    ...SHARED,
    ...each('th', 'th'),
    ...each('td', 'thead th td'),
    ...each('optgroup', 'optgroup'),
    ...each(
      'select input output button datalist textarea',
      'option optgroup select button datalist textarea',
    ),
  ]),
};
