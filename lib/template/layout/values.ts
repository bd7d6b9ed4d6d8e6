/** What `${}` and `$!{}` give in a layout. */

import { SafeHtml, toText } from '../../html/escape.js';
import { isLit } from '../../layout/nodes.js';
import { TO_PIECE } from '../../layout/pieces.js';
import type { TemplateLayout } from './nodes.js';
import { rawHtml } from './raw-html.js';
import { toHtml } from './to-html.js';
import { type LayoutWriter, layoutOf } from './writer.js';

/** A macro's result or an include's body. It stays nodes, and keeps its listeners, unless used as a string. */
class Markup extends SafeHtml {
  readonly nodes: TemplateLayout;

  constructor(nodes: TemplateLayout) {
    super('');
    this.nodes = nodes;
  }

  override toString(): string {
    return toHtml(this.nodes, (what) => {
      throw new Error(`Markup that holds ${what} cannot be used as a string`);
    });
  }
}

/** A value as part of an attribute. Markup that is all text gives that text, with no character references. */
export function textOf(value: unknown): string {
  const parts: unknown[] | undefined =
    value instanceof Markup ? (value.nodes as unknown[]).flat(Infinity) : undefined;
  return parts?.every((part) => typeof part !== 'object') ? parts.join('') : toText(value);
}

export const markupOf = (out: LayoutWriter, body: (out: LayoutWriter) => void): SafeHtml =>
  new Markup(layoutOf(body, out));

/** Markup, slots, views and lit-html values are shown as such. JSON can forge none of them, and is text. */
export function shown(value: unknown): TemplateLayout[0] {
  if (typeof value !== 'object' || value === null) return toText(value);
  if (value instanceof Markup) return value.nodes;
  if (value instanceof SafeHtml) return rawHtml(String(value));
  return TO_PIECE in value || isLit(value) ? value : String(value);
}

export function shownRaw(value: unknown, isSvg = false): TemplateLayout[0] {
  const layout = shown(value);
  return typeof layout === 'string' ? rawHtml(layout, isSvg) : layout;
}

/** The values in the body are already escaped. */
export const commentOf = (body: SafeHtml): TemplateLayout[0] => rawHtml(`<!--${textOf(body)}-->`);
