import { keepLeadingNewline } from '../html/escape.js';
import type { Nesting } from '../layout/nesting.js';
import type { ElementPiece, InstancePiece, Piece, ViewPiece } from '../layout/pieces.js';
import type { ServerSurface } from '../view/server-surface.js';
import type { Draft, Hole } from './draft.js';
import { litHtml } from './lit.js';
import { attributesHtml, controlText, type Markup, markupOf, textHtml, valueNamed } from './markup.js';
import { Stencil } from './stencil.js';

/** Writes the views that a layout holds. */
export interface ViewWriter {
  child(piece: ViewPiece, nesting: Nesting, parent: ServerSurface): void;
  instances(piece: InstancePiece, nesting: Nesting, parent: ServerSurface): void;
}

/** Writes elements, text and lists to a draft. */
export class ElementWriter {
  readonly #draft: Draft;
  readonly #views: ViewWriter;
  readonly #isStreaming: boolean;
  readonly #isHydratable: boolean;

  /** The values that the enclosing `select` has. */
  chosen: string[] | undefined;
  /** Nothing has been written since the start tag of a `pre` or `textarea`. */
  #dropsNewline = false;
  /** The views that have written their added children where their layout has a place for them. */
  #placed: Set<unknown> | undefined;

  constructor(draft: Draft, views: ViewWriter, isStreaming: boolean, isHydratable: boolean) {
    this.#draft = draft;
    this.#views = views;
    this.#isStreaming = isStreaming;
    this.#isHydratable = isHydratable;
  }

  /** A view's own element, whose attributes come from its host, followed by `markers`. */
  root({ shape, values }: ElementPiece, nesting: Nesting, surface: ServerSurface, markers: string): void {
    const { core, host } = surface;
    const markup = markupOf(shape, nesting, core);
    const head = host ? markupOf(host.shape, nesting, core) : markup;
    const headValues = host ? host.values : values;
    const attributes = attributesHtml(head, headValues, 0) + markers;
    if (markup.isSpecial) {
      this.#special(markup, values, 0, surface, attributes, valueNamed(head, headValues, 0, 'value'));
    } else {
      this.#draft.html += `${markup.start}${attributes}>`;
      this.#dropsNewline = false;
      this.#content(markup, values, 0, surface);
    }
    const { added } = core;
    if (added && !this.#placed?.delete(added)) this.#views.instances(added.piece, markup.inside, surface);
    this.#draft.html += markup.end;
  }

  #element(markup: Markup, values: unknown[], offset: number, surface: ServerSurface): void {
    const attributes = attributesHtml(markup, values, offset);
    if (markup.isSpecial) {
      this.#special(markup, values, offset, surface, attributes, valueNamed(markup, values, offset, 'value'));
    } else {
      this.#draft.html += `${markup.start}${attributes}>`;
      this.#dropsNewline = false;
      this.#content(markup, values, offset, surface);
    }
    this.#draft.html += markup.end;
  }

  /** The start tag and content of an element whose `value` or first character HTML spells in its own way. */
  #special(
    markup: Markup,
    values: unknown[],
    offset: number,
    surface: ServerSurface,
    attributes: string,
    value: unknown,
  ): void {
    const { tag } = markup.shape;
    const outer = this.chosen;
    if (tag === 'option' && outer) {
      const label = [values[offset + markup.bodyIndex]].flat().filter((part) => typeof part === 'string');
      if (outer.includes(String(value ?? label.join('').trim()))) attributes += ' selected';
    }
    if (tag === 'select') this.chosen = value === undefined ? undefined : [value].flat().map(controlText);
    this.#draft.html += `${markup.start}${attributes}>`;
    this.#dropsNewline = tag !== 'select' && tag !== 'option';
    if (tag === 'textarea' && value !== undefined) this.#text(controlText(value), markup.inside, surface);
    else this.#content(markup, values, offset, surface);
    this.#dropsNewline = false;
    this.chosen = outer;
  }

  #content(markup: Markup, values: unknown[], offset: number, surface: ServerSurface): void {
    const { bodyIndex, inside } = markup;
    if (bodyIndex >= 0) {
      const body = values[offset + bodyIndex] as string | Piece[];
      if (typeof body === 'string') this.#text(body, inside, surface);
      else this.list(body, 0, inside, surface);
      return;
    }
    if (markup.stencil === undefined) markup.stencil = Stencil.of(markup, values, offset);
    if (markup.stencil) {
      this.#draft.html += markup.stencil.fill(values, offset);
      this.#dropsNewline = false;
      return;
    }
    offset += markup.shape.head.valueCount;
    for (const child of markup.children) {
      this.#element(child, values, offset, surface);
      offset += child.shape.valueCount;
    }
  }

  list(pieces: Piece[], from: number, nesting: Nesting, surface: ServerSurface): void {
    for (let index = from; index < pieces.length && !this.#draft.failure; index++) {
      const piece = pieces[index];
      if (piece === undefined) continue;
      // Whether a view's added children have a place in its layout has to be known when its end tag is written.
      if (this.#isStreaming && this.#draft.isLongEnough && !surface.core.added && !this.#dropsNewline) {
        this.leaveHole(() => this.list(pieces, index, nesting, surface));
        return;
      }
      if (typeof piece === 'string') this.#text(piece, nesting, surface);
      else if (piece.kind === 'view') this.#views.child(piece, nesting, surface);
      else if (piece.kind === 'element')
        this.#element(markupOf(piece.shape, nesting, surface.core), piece.values, 0, surface);
      else if (piece.kind === 'group') this.list(piece.pieces, 0, nesting, surface);
      else if (piece.kind === 'lit') this.#write(litHtml(piece.value, this.#isHydratable && !nesting.isRaw));
      else {
        this.#placed = (this.#placed ?? new Set()).add(piece.key);
        this.#views.instances(piece, nesting, surface);
      }
    }
  }

  #text(text: string, nesting: Nesting, { core }: ServerSurface): void {
    nesting.checkText(text, core);
    this.#write(textHtml(text, nesting));
  }

  #write(html: string): void {
    this.#draft.html += this.#dropsNewline ? keepLeadingNewline(html) : html;
    this.#dropsNewline &&= !html;
  }

  /** The hole is filled as if from this place in the page. */
  leaveHole(write: Hole['fill'], fetch?: (signal: AbortSignal) => unknown): void {
    const { chosen } = this;
    const fill: Hole['fill'] = (failure) => {
      this.chosen = chosen;
      this.#dropsNewline = false;
      write(failure);
    };
    this.#draft.leave(fetch ? { fetch, fill } : { fill });
  }
}
