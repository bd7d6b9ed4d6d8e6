/**
 * The DOM lets any element hold any other, but the HTML parser does not: it would close the `p` before a
 * `div`, or put a `tbody` around a `tr`. HTML for such a layout would parse to another tree, so it is refused.
 */

import { fault } from '../events/fault.js';
import type { Scope } from '../events/scope.js';

const tags = (list: string): Set<string> => new Set(list.split(' '));

const headings = 'h1 h2 h3 h4 h5 h6';
const blocks =
  'article aside blockquote center dd details dir dl dt fieldset figcaption figure footer form header hgroup ' +
  `hr li listing main menu nav ol pre search section summary table ul xmp ${headings}`;

const closesParagraph = tags(`${blocks} address dialog div p`);
/** An open element outside one of these is out of reach of what is inside. */
const scopes = tags('applet caption marquee object table td th foreignObject desc title mi mn mo ms mtext');
const listScopes = tags(`${blocks} button select`);
const leavesForeign = tags(
  'b big blockquote body br center code dd div dl dt em embed head hr i img li listing menu meta nobr ol p ' +
    `pre ruby s small span strike strong sub sup table tt u ul var ${headings}`,
);
const holdsOnlyText = tags('iframe noembed noframes style textarea title xmp');
const unwritable = tags('frame frameset image plaintext');

/** Parents that take only certain children, and no text. */
const childrenOf = new Map([
  ['html', tags('head body')],
  ['head', tags('base link meta noscript style title')],
  ['table', tags('caption colgroup thead tbody tfoot style')],
  ['colgroup', tags('col')],
  ...['thead', 'tbody', 'tfoot'].map((tag) => [tag, tags('tr style')] as const),
  ['tr', tags('td th style')],
  ['template', new Set<string>()],
]);
const needsItsParent = tags('html head body caption colgroup col thead tbody tfoot tr td th');

/** The open elements that each tag would close. */
function closedBy(tag: string): string[] {
  const own = /^(a|button|form|li|nobr)$/.test(tag) ? [tag] : /^d[dt]$/.test(tag) ? ['dd', 'dt'] : [];
  if (/^(input|select|textarea)$/.test(tag)) own.push('select');
  return closesParagraph.has(tag) ? [...own, 'p'] : own;
}

function closesParent(tag: string, parent: string): boolean {
  return (
    [/^h[1-6]$/, /^r[bpt]$/].some((kind) => kind.test(tag) && kind.test(parent)) ||
    (/^opt(ion|group)$/.test(tag) && (parent === 'option' || parent === tag))
  );
}

/** A place in a page, as much of it as the parser cares about. Equal places are one object. */
export class Nesting {
  static readonly #known = new Map<string, Nesting>();

  /** Where a layout's root stands is unknown, so it can be any element. */
  static readonly root: Nesting = new Nesting('', false, []);

  /** The enclosing element. */
  readonly tag: string;
  /** Whether that is an SVG or MathML element. */
  readonly isForeign: boolean;
  readonly #open: string[];
  readonly #takesText: boolean;

  private constructor(tag: string, isForeign: boolean, open: string[]) {
    this.tag = tag;
    this.isForeign = isForeign;
    this.#open = open;
    this.#takesText = isForeign || !childrenOf.has(tag);
  }

  /** Whether the parser reads everything here as text. */
  get isRaw(): boolean {
    return !this.isForeign && holdsOnlyText.has(this.tag);
  }

  /** The place inside a child element. */
  enter(tag: string, scope: Scope): Nesting {
    const isInForeign = this.isForeign && !scopes.has(this.tag);
    const clash = isInForeign ? leavesForeign.has(tag) && this.tag : this.#clashWith(tag);
    if (clash) {
      throw fault(
        scope,
        `has <${tag}> in <${clash}>, which HTML cannot express`,
        __DEV__ && tag === 'tr' && clash === 'table' && 'Put the rows in a <tbody>.',
      );
    }
    const open = this.#open.filter((each) => !hides(tag, each));
    if (/^(a|button|dd|dt|form|li|nobr|p|select)$/.test(tag) && !isInForeign && !open.includes(tag))
      open.push(tag);

    const isForeign = isInForeign || tag === 'svg' || tag === 'math';
    const name = `${tag} ${isForeign} ${open.sort()}`;
    // Tags can come from data.
    if (Nesting.#known.size > 10_000) Nesting.#known.clear();
    const nesting = Nesting.#known.get(name) ?? new Nesting(tag, isForeign, open);
    Nesting.#known.set(name, nesting);
    return nesting;
  }

  checkText(text: string, scope: Scope): void {
    if (!this.#takesText && /[^ \t\n\f\r]/.test(text)) {
      throw fault(scope, `has text in <${this.tag}>, which HTML cannot express`);
    }
  }

  #clashWith(tag: string): string | false | undefined {
    const parent = this.tag;
    if (!parent) return false;
    const allowed = childrenOf.get(parent);
    if (allowed) return !allowed.has(tag) && parent;
    if (this.isRaw || unwritable.has(tag) || needsItsParent.has(tag) || closesParent(tag, parent))
      return parent;
    return closedBy(tag).find((each) => this.#open.includes(each));
  }
}

/** Whether, inside `tag`, the parser no longer sees that `open` is open. */
function hides(tag: string, open: string): boolean {
  if (open === 'form') return false;
  if (scopes.has(tag)) return true;
  return open === 'p' ? tag === 'button' : /^(li|dd|dt)$/.test(open) && listScopes.has(tag);
}
