/** What a layout may have, but seldom means to. Only the development build reaches this file. */

import type { Author } from '../diagnostics/author.js';
import { didYouMean } from '../diagnostics/suggest.js';
import { warn } from '../diagnostics/warn.js';

const HTML = `a abbr acronym address area article aside audio b base bdi bdo big blockquote body br button canvas
  caption center cite code col colgroup data datalist dd del details dfn dialog dir div dl dt em embed fencedframe
  fieldset figcaption figure font footer form frame frameset h1 h2 h3 h4 h5 h6 head header hgroup hr html i iframe
  img input ins kbd label legend li link listing main map mark marquee menu meta meter nav nobr noembed noframes
  noscript object ol optgroup option output p param picture plaintext pre progress q rb rp rt rtc ruby s samp search
  section select selectedcontent slot small source span strike strong style sub summary sup table tbody td template
  textarea tfoot th thead time title tr track tt u ul var video wbr xmp`;

const SVG = `animate animateMotion animateTransform circle clipPath defs desc ellipse feBlend feColorMatrix
  feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting feDisplacementMap feDistantLight feDropShadow
  feFlood feFuncA feFuncB feFuncG feFuncR feGaussianBlur feImage feMerge feMergeNode feMorphology feOffset
  fePointLight feSpecularLighting feSpotLight feTile feTurbulence filter foreignObject g image line linearGradient
  marker mask metadata mpath path pattern polygon polyline radialGradient rect set stop svg switch symbol text
  textPath tspan use view`;

const MATHML = `annotation maction math menclose merror mfenced mfrac mi mmultiscripts mn mo mover mpadded mphantom
  mprescripts mroot mrow ms mspace msqrt mstyle msub msubsup msup mtable mtd mtext mtr munder munderover semantics`;

const tags = new Set([HTML, SVG, MATHML].join(' ').split(/\s+/));

export function warnOfUnknownTag(tag: string, author: Author): void {
  if (tag.includes('-') || tags.has(tag)) return;
  const advice = didYouMean(tag, tags) || 'A custom element\'s name has a hyphen, and a view goes in "view".';
  warn(author, `has the unknown tagName "${tag}"`, advice);
}

/** A URL or a Date has a spelling of its own, and a list of words or numbers may be meant as one. */
export function warnOfObject(value: unknown, name: string, tag: string, author: Author): void {
  if (typeof value !== 'object' || !value) return;
  const isData = Array.isArray(value) && tag.includes('-');
  if (isData || [value].flat().some((part) => Object(part).toString === Object.prototype.toString)) {
    const problem = `gives "${name}" on <${tag}> ${Array.isArray(value) ? 'an array' : 'an object'}, which becomes text`;
    warn(author, problem, 'DOM properties go in "props".');
  }
}

/** The keys of `view` nodes that go to their elements. Their listeners are judged by the view's class. */
export const viewHosts: WeakSet<object> = new WeakSet();
