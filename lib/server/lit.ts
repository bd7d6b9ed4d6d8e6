import { render } from '@lit-labs/ssr';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';

/** `<?>` is how lit-html ends a template whose last part is a value. */
const MARKERS = /<!--\/?lit-(?:part|node)(?: [^>]*)?-->|<\?>(?=<!--\/lit-part-->)/g;
/** Without the markers, this line break would come first in its element, where the parser drops one. */
const SHIELDED_NEWLINE = new RegExp(`<pre(?:\\s[^<>]*)?>(?=(?:${MARKERS.source})+\\n)`, 'g');

/** A lit-html value as HTML. The comments that mark its parts are only of use to hydration. */
export function litHtml(value: unknown, isHydratable: boolean): string {
  const html = collectResultSync(render(value));
  return isHydratable ? html : html.replace(SHIELDED_NEWLINE, '$&\n').replace(MARKERS, '');
}
