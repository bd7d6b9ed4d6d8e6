import { render } from '@lit-labs/ssr';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';

/** A lit-html value as HTML. The comments that mark its parts are only of use to hydration. */
export function litHtml(value: unknown, isHydratable: boolean): string {
  const html = collectResultSync(render(value));
  return isHydratable ? html : html.replace(/<!--\/?lit-(part|node)( [^>]*)?-->/g, '');
}
