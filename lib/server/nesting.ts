/**
 * The DOM lets any element hold any other, but the HTML parser does not: it would close the `p` before a
 * `div`, or put a `tbody` around a `tr`. HTML for such a layout would parse to another tree, so it is refused.
 *
 * Safety rests on this. All text is escaped except that of a `style`, which is markup to a parser that drops the
 * tag, or that is in SVG or MathML. So whatever could make a parser drop it is refused, however the root is read,
 * and a place knows whether the parser is sure to be in HTML there.
 */

import type { Author } from '../diagnostics/author.js';
import { fault } from '../diagnostics/fault.js';
import { STATE_MARKER } from '../layout/markers.js';
import { isRawTextTag } from '../layout/raw-text.js';
import { isSvgTag, isVoidTag } from '../layout/rules.js';
import type { Shape } from '../layout/shape.js';

const tags = (list: string): Set<string> => new Set(list.split(' '));

const headings = 'h1 h2 h3 h4 h5 h6';
const blocks =
  'article aside blockquote center dd details dir dl dt fieldset figcaption figure footer form header hgroup ' +
  `hr li listing main menu nav ol pre search section summary table ul xmp ${headings}`;

const closesParagraph = tags(`${blocks} address dialog div p`);
/** An open element outside one of these is out of reach of what is inside. */
const scopes = tags('applet caption marquee object td th');
/** The SVG and MathML elements whose content is HTML again. They are scopes too, but not for links. */
const holdsHtml = { svg: tags('foreignobject desc title'), math: tags('mi mn mo ms mtext') };
const listScopes = tags(`${blocks} button select`);
const leavesForeign = tags(
  'b big blockquote body br center code dd div dl dt em embed font head hr i img li listing menu meta nobr ' +
    `ol p pre ruby s small span strike strong sub sup table tt u ul var ${headings}`,
);
/** In these the parser decodes no character reference, so their text cannot be escaped. */
const takesTextAsIs = tags('iframe noembed noframes xmp');
const unwritable = tags('basefont bgsound frame frameset image keygen malignmark mglyph param plaintext');
/** These take over the rest of the page, so not even a root can be one. */
const takesOver = tags('frameset plaintext');

/** Parents that take only certain children, and no text. */
const childrenOf = new Map([
  ['html', tags('head body')],
  ['head', tags('base link meta noscript style template title')],
  ['table', tags('caption colgroup thead tbody tfoot style')],
  ['colgroup', tags('col')],
  ...['thead', 'tbody', 'tfoot'].map((tag) => [tag, tags('tr style')] as const),
  ['tr', tags('td th style')],
  ['template', new Set<string>()],
]);
/** Most parsers drop any other tag in a `select`, and would then read the text of a `style` as markup. */
const choicesIn = new Map([
  ['select', tags('option optgroup hr')],
  ['optgroup', tags('option')],
  ['option', new Set<string>()],
]);
const needsItsParent = tags('html head body caption colgroup col thead tbody tfoot tr td th');

/** The elements that some tag deep inside them would close. */
const staysOpen = tags('a button dd dt form li nobr noscript p');

/** What is taken for SVG or MathML may be read as HTML: a `g` in a `body`, or what follows a stray end tag. */
const isUnsafeIfHtml = (tag: string): boolean =>
  takesOver.has(tag) || needsItsParent.has(tag) || /^(frame|noscript|select)$/.test(tag);

/** An attribute decides whether an `annotation-xml` holds HTML, so it can hold only what parses alike either way. */
const hasHtmlRules = (tag: string): boolean =>
  isVoidTag(tag) ||
  isRawTextTag(tag) ||
  choicesIn.has(tag) ||
  /^(r[bpt]|rtc|template)$/.test(tag) ||
  [closesParagraph, scopes, staysOpen, unwritable].some((set) => set.has(tag));

/** The open elements that each tag would close. */
function closedBy(tag: string): string[] {
  const own = /^d[dt]$/.test(tag) ? ['dd', 'dt'] : staysOpen.has(tag) ? [tag] : [];
  return closesParagraph.has(tag) ? [...own, 'p'] : own;
}

function closesParent(tag: string, parent: string): boolean {
  if (/^h[1-6]$/.test(tag)) return /^h[1-6]$/.test(parent);
  return /^r([bpt]|tc)$/.test(tag) && /^(d[dt]|li|p|r[bpt]|rtc)$/.test(parent);
}

type Language = 'html' | 'svg' | 'math';

/**
 * How the parser reads what is taken for HTML. A root may have been put in an `svg`, so it is `unsure` until a tag
 * that leaves one. Anywhere inside the layout's own SVG or MathML it stays `foreign`.
 */
type Reading = 'sure' | 'unsure' | 'foreign';

/** A place in a page, as much of it as the parser cares about. Equal places are one object. */
export class Nesting {
  static readonly #known = new Map<string, Nesting>();

  /** The place of a layout's root, which can be nearly any element. `before` is the HTML known to precede it. */
  static after(before: string): Nesting {
    const isHtml = /<(!doctype|html|head|body)[\s>]/i.test(before) && !/<(svg|math)[\s>]/i.test(before);
    return Nesting.#of('', 'html', /<body[\s>]/i.test(before) ? ['body'] : [], isHtml ? 'sure' : 'unsure');
  }

  static #of(tag: string, language: Language, open: string[], reading: Reading): Nesting {
    const name = `${tag} ${language} ${reading} ${open.sort()}`;
    // Tags can come from data.
    if (Nesting.#known.size > 10_000) Nesting.#known.clear();
    const nesting = Nesting.#known.get(name) ?? new Nesting(tag, language, open, reading);
    Nesting.#known.set(name, nesting);
    return nesting;
  }

  /** The enclosing element. */
  readonly tag: string;
  /** Whether that is an SVG or MathML element. */
  readonly isForeign: boolean;
  readonly #language: Language;
  /** Whether text other than white space can stand here. */
  readonly takesText: boolean;
  readonly #open: string[];
  readonly takesTextAsIs: boolean;
  readonly #reading: Reading;
  readonly isInSelect: boolean;
  /** Whether the parser reads everything here as text. */
  readonly isRaw: boolean;

  private constructor(tag: string, language: Language, open: string[], reading: Reading) {
    this.tag = tag;
    this.isForeign = language !== 'html';
    this.#language = language;
    this.#open = open;
    this.#reading = reading;
    this.isInSelect = open.includes('select');
    this.takesText = this.isForeign || !childrenOf.has(tag);
    this.isRaw = !this.isForeign && isRawTextTag(tag);
    this.takesTextAsIs = !this.isForeign && takesTextAsIs.has(tag);
  }

  get isSurelyHtml(): boolean {
    return this.#reading === 'sure';
  }

  /** The place inside a child element. */
  enter(written: string, author: Author): Nesting {
    const tag = written.toLowerCase();
    const around =
      this.#language === 'html' || holdsHtml[this.#language].has(this.tag) ? 'html' : this.#language;
    const language = tag === 'svg' || tag === 'math' ? tag : !this.tag && isSvgTag(tag) ? 'svg' : around;
    if (!this.tag && takesOver.has(tag)) throw fault(author, `has <${tag}>, which HTML cannot express`);
    const clash = around === 'html' ? this.#clashWith(tag) : this.#foreignClashWith(tag, language);
    if (clash) {
      throw fault(
        author,
        `has <${tag}> in <${clash}>, which HTML cannot express`,
        __DEV__ && tag === 'tr' && clash === 'table' && 'Put the rows in a <tbody>.',
      );
    }
    const open = this.#open.filter((each) => !hides(tag, language, each));
    const isNoted = language === 'html' ? staysOpen.has(tag) || tag === 'select' : tag === 'annotation-xml';
    if (isNoted && !open.includes(tag)) open.push(tag);

    // `font` leaves SVG only if it has certain attributes.
    const settles = this.#reading === 'unsure' && leavesForeign.has(tag) && tag !== 'font';
    return Nesting.#of(
      tag,
      language,
      open,
      language !== 'html' ? 'foreign' : settles ? 'sure' : this.#reading,
    );
  }

  checkAttributes({ tag, bindings }: Shape, author: Author): void {
    // Hydration would take its value for the state of the view.
    if (bindings.some(({ name }) => name.toLowerCase() === STATE_MARKER))
      throw fault(author, `cannot use "${STATE_MARKER}" on <${tag}>`);
    // Once the body has begun, the parser ignores a `head` tag and keeps what it holds.
    const isInHead = this.tag === 'head' && !this.#open.includes('body');
    if (tag === 'base' && !isInHead && bindings.some(({ name }) => /^(href|props)$/i.test(name)))
      throw fault(author, 'can use a "base" with an href only in <head>');
  }

  checkText(text: string, author: Author): void {
    if (this.takesText ? this.takesTextAsIs && /[&<\r]/.test(text) : /[^ \t\n\f\r]/.test(text)) {
      throw fault(author, `has text in <${this.tag}>, which HTML cannot express`);
    }
  }

  #foreignClashWith(tag: string, language: Language): string | false {
    if (leavesForeign.has(tag) || language !== this.#language || isUnsafeIfHtml(tag)) return this.tag;
    return this.#open.includes('annotation-xml') && hasHtmlRules(tag) && 'annotation-xml';
  }

  #clashWith(tag: string): string | false | undefined {
    const parent = this.tag;
    if (!parent) return false;
    const allowed = !this.isForeign && (childrenOf.get(parent) ?? choicesIn.get(parent));
    if (allowed) return !allowed.has(tag) && parent;
    if (this.isRaw || unwritable.has(tag) || needsItsParent.has(tag) || closesParent(tag, parent))
      return parent;
    return closedBy(tag).find((each) => this.#open.includes(each));
  }
}

/** Whether, inside `tag`, the parser no longer sees that `open` is open. */
function hides(tag: string, language: Language, open: string): boolean {
  if (/^(body|form|noscript)$/.test(open)) return false;
  if (language !== 'html') return open !== 'a' && holdsHtml[language].has(tag);
  if (scopes.has(tag)) return true;
  return open === 'p' ? tag === 'button' : /^(li|dd|dt)$/.test(open) && listScopes.has(tag);
}
