/** What a shape looks like as HTML, worked out once for each place where it stands. */

import { escapeAttribute, escapeText } from '../html/escape.js';
import type { Binding } from '../layout/binding.js';
import type { ViewPiece } from '../layout/pieces.js';
import type { Shape } from '../layout/shape.js';
import { controlText } from '../layout/values.js';
import type { Nesting } from './nesting.js';

interface Attribute {
  /** Which of the element's values it is. */
  readonly index: number;
  readonly binding: Binding;
  /** As far as its opening quote. */
  readonly start: string;
}

export interface Markup {
  readonly shape: Shape;
  readonly start: string;
  readonly end: string;
  readonly attributes: Attribute[];
  /** Which of the element's values is its text, or its list of children. Otherwise -1. */
  readonly bodyIndex: number;
  readonly children: Markup[];
  /** The place where the element stands, and the one inside it. */
  readonly outside: Nesting;
  readonly inside: Nesting;
  /** A form control's value, a first line break or raw text changes how its content is written. */
  readonly isSpecial: boolean;
  /** Made when the content is first written. Null if it cannot have one. */
  cachedHtml: { fill(values: unknown[], offset: number): string } | null | undefined;
}

const cache = new WeakMap<Shape, WeakMap<Nesting, Markup>>();

/** The rows of a list ask for the same two shapes in turn: their content's and their host's. */
let latest: Markup | undefined;
let previous: Markup | undefined;

export function markupOf(shape: Shape, nesting: Nesting, author: ViewPiece['author']): Markup {
  if (latest?.shape === shape && latest.outside === nesting) return latest;
  if (previous?.shape === shape && previous.outside === nesting) return previous;
  const markup = cache.get(shape)?.get(nesting) ?? createMarkup(shape, nesting, author);
  previous = latest;
  latest = markup;
  return markup;
}

function createMarkup(shape: Shape, nesting: Nesting, author: ViewPiece['author']): Markup {
  const { tag, bindings } = shape;
  const inside = nesting.enter(tag, author);
  nesting.checkAttributes(shape, author);
  const markup: Markup = {
    shape,
    start: `<${tag}`,
    end: shape.isVoid && !inside.isForeign ? '' : `</${tag}>`,
    attributes: bindings
      .map((binding, index) => ({ index, binding, start: ` ${binding.name}="` }))
      .filter(({ binding }) => /attribute|url|class|style|live/.test(binding.kind)),
    bodyIndex: bindings.findIndex(({ kind }) => kind === 'text' || kind === 'children'),
    children: shape.children.map((child) => markupOf(child, inside, author)),
    outside: nesting,
    inside,
    isSpecial: inside.isRaw || (!inside.isForeign && /^(select|option|pre|listing)$/.test(tag)),
    cachedHtml: undefined,
  };
  cache.set(shape, (cache.get(shape) ?? new WeakMap()).set(nesting, markup));
  return markup;
}

/** The parser would turn a bare carriage return into a line feed. */
const keepReturns = (html: string): string => (html.includes('\r') ? html.replaceAll('\r', '&#13;') : html);

const unsafeInAttribute = /[&<>"'\n\r]/;
const unsafeInText = /[&<\r]/;

export const attributeHtml = (text: string): string =>
  unsafeInAttribute.test(text) ? keepReturns(escapeAttribute(text)) : text;

export const escapedText = (text: string): string =>
  unsafeInText.test(text) ? keepReturns(escapeText(text)) : text;

/** `isChosenFor` is for an option whose `select` has a value, which overrules the option's own `selected`. */
export function attributesHtml(
  { attributes, shape }: Markup,
  values: unknown[],
  offset: number,
  isChosenFor = false,
): string {
  let html = '';
  for (const { index, binding, start } of attributes) {
    const value = values[offset + index];
    if (value === undefined) continue;
    if (binding.kind !== 'live') html += `${start}${attributeHtml(value as string)}"`;
    else if (binding.name !== 'value') html += value && !isChosenFor ? ` ${binding.name}` : '';
    else if (shape.tag === 'input' || (shape.tag.includes('-') && typeof value !== 'object')) {
      html += `${start}${attributeHtml(controlText(value))}"`;
    }
  }
  return html;
}

/** A control's live `value`, or an option's attribute, whose name has no case. */
export function controlValue({ attributes, shape }: Markup, values: unknown[], offset: number): unknown {
  const attribute = attributes.find(({ binding: { kind, name } }) =>
    shape.tag === 'option' ? name.toLowerCase() === 'value' : kind === 'live',
  );
  return attribute && values[offset + attribute.index];
}
