/**
 * Unescaped HTML in a layout. It takes the form of a lit-html template with no values, as `unsafeHTML` gives,
 * and is made here so that a bundle which only renders strings has no need of lit-html.
 */

export interface RawHtml {
  _$litType$: number;
  strings: readonly string[];
  values: [];
}

const HTML_RESULT = 1;
const SVG_RESULT = 2;
const MAX_CACHED_LENGTH = 2_000_000;
const ENTRY_OVERHEAD = 100;

/** lit-html keeps the DOM only while `strings` is the same array. The most recently used come last. */
const cache = new Map<string, readonly string[]>();
let cachedLength = 0;

function stringsOf(html: string): readonly string[] {
  const strings = cache.get(html) ?? Object.assign([html], { raw: [html] });
  if (!cache.delete(html)) cachedLength += html.length + ENTRY_OVERHEAD;
  for (const oldest of cache.keys()) {
    if (cachedLength <= MAX_CACHED_LENGTH) break;
    cache.delete(oldest);
    cachedLength -= oldest.length + ENTRY_OVERHEAD;
  }
  cache.set(html, strings);
  return strings;
}

export function rawHtml(html: string, isSvg = false): RawHtml | string {
  if (!/[<&]/.test(html)) return html;
  return { _$litType$: isSvg ? SVG_RESULT : HTML_RESULT, strings: stringsOf(html), values: [] };
}
