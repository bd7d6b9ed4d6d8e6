/**
 * The content of an element whose descendants are all in its shape, as fixed HTML with gaps. Most values in a
 * layout are literals, but nothing says which. So this takes each to be fixed until it sees another in its
 * place, and is then cut again with a gap there. Every value is compared at every use, so what it has
 * seen before never changes what it writes.
 */

import { attributeHtml, escapedText, type Markup } from './markup.js';

/** The HTML outlives its request, so it keeps no value longer than this. */
const MAX_FIXED_LENGTH = 200;

/** The place of an attribute or a text. */
interface Field {
  /** Which of the element's values it is. */
  readonly index: number;
  /** An attribute's HTML as far as its opening quote. Text has none. */
  readonly start: string;
  /** A field only moves along this list, so the HTML is cut a bounded number of times. */
  stage: 'fixed' | 'varying' | 'optional';
  /** The value, while it is fixed. */
  value: string | undefined;
  /** For a gap, the fixed HTML that leads up to it. */
  lead: string;
}

function fieldHtml({ start }: Field, value: string | undefined): string {
  if (value === undefined) return '';
  return start ? `${start}${attributeHtml(value)}"` : escapedText(value);
}

/** Whether an element is written in the same way wherever it stands, and holds no list. */
function isRegular({ shape, attributes, bodyIndex, children, inside, isSpecial }: Markup): boolean {
  if (isSpecial || attributes.some(({ binding }) => binding.kind === 'live')) return false;
  return bodyIndex < 0
    ? children.every(isRegular)
    : shape.bindings[bodyIndex].kind === 'text' && inside.takesText;
}

function contentParts(
  { shape, bodyIndex, children }: Markup,
  offset: number,
  values: unknown[],
): (string | Field)[] {
  const field = (index: number, start: string): Field => {
    const value = values[index] as string | undefined;
    return value && value.length > MAX_FIXED_LENGTH
      ? { index, start, stage: 'varying', value: undefined, lead: '' }
      : { index, start, stage: 'fixed', value, lead: '' };
  };
  if (bodyIndex >= 0) return [field(offset + bodyIndex, '')];

  let next = offset + shape.head.valueCount;
  return children.flatMap((child) => {
    const at = next;
    next += child.shape.valueCount;
    const attributes = child.attributes.map(({ index, start }) => field(at + index, start));
    return [child.start, ...attributes, '>', ...contentParts(child, at, values), child.end];
  });
}

export class CachedHtml {
  /** Null if the content of `markup` has no elements, or has one that is not regular. */
  static of(markup: Markup, values: unknown[], offset: number): CachedHtml | null {
    const { children } = markup;
    if (!children.length || !children.every(isRegular)) return null;
    return new CachedHtml(contentParts(markup, 0, values.slice(offset, offset + markup.shape.valueCount)));
  }

  readonly #parts: (string | Field)[];
  #fixed: Field[] = [];
  #gaps: Field[] = [];
  /** What follows the last gap. */
  #end = '';

  private constructor(parts: (string | Field)[]) {
    this.#parts = parts;
    this.#cut();
  }

  fill(values: unknown[], offset: number): string {
    for (const { index, value } of this.#fixed) {
      if (values[offset + index] !== value) return this.#refit(values, offset);
    }
    let html = '';
    for (const gap of this.#gaps) {
      const value = values[offset + gap.index] as string | undefined;
      html += gap.lead;
      if (gap.stage === 'optional') html += fieldHtml(gap, value);
      else if (value === undefined) return this.#refit(values, offset);
      else html += gap.start ? attributeHtml(value) : escapedText(value);
    }
    return html + this.#end;
  }

  #refit(values: unknown[], offset: number): string {
    for (const field of [...this.#fixed, ...this.#gaps]) {
      const value = values[offset + field.index];
      if (field.stage === 'optional' || (field.stage === 'fixed' && value === field.value)) continue;
      field.stage = value === undefined ? 'optional' : 'varying';
      field.value = undefined;
    }
    this.#cut();
    return this.fill(values, offset);
  }

  /** `join` gives flat strings. Those from `+` are trees, which would be walked again for every page. */
  #cut(): void {
    let run: string[] = [];
    this.#fixed = [];
    this.#gaps = [];
    for (const part of this.#parts) {
      if (typeof part === 'string') run.push(part);
      else if (part.stage === 'fixed') {
        this.#fixed.push(part);
        run.push(fieldHtml(part, part.value));
      } else {
        // An attribute that is always there leaves its name and quotes to the fixed HTML on either side.
        const isQuoted = part.stage === 'varying' && part.start;
        this.#gaps.push(part);
        part.lead = [...run, isQuoted ? part.start : ''].join('');
        run = isQuoted ? ['"'] : [];
      }
    }
    this.#end = run.join('');
  }
}
