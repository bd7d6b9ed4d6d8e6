/** A template as it is written, before any tag or attribute is given a meaning. */
import type { Root } from '../tree.js';
import type { Snippet } from './snippet.js';

export interface MarkupAttribute {
  name: string;
  /** Empty for a bare name. */
  value: Snippet;
  /** `code` is an unquoted expression, and `arguments` what stands in the brackets of `on-event()`. */
  form: 'text' | 'code' | 'arguments';
  start: number;
}

export interface MarkupElement {
  type: 'element';
  name: string;
  attributes: MarkupAttribute[];
  /** Between the bars of `<for|item, index|>`. */
  parameters?: Snippet;
  children: Markup[];
  start: number;
}

export type Markup = MarkupElement | { type: 'text' | 'comment' | 'declaration'; content: Snippet };

export interface MarkupFile extends Omit<Root, 'body'> {
  children: Markup[];
  /** The names that `import` and `static` declare. */
  bindings: Set<string>;
}

/** A capitalised tag that names something the file declares. */
export function namesBinding(name: string, { bindings }: MarkupFile): boolean {
  return /^[A-Z]/.test(name) && bindings.has(name);
}
