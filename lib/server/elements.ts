import { keepLeadingNewline, styleGuard } from '../html/escape.js';
import type { ElementPiece, InstancePiece, LitPiece, Piece, ViewPiece } from '../layout/pieces.js';
import { controlText } from '../layout/values.js';
import { CachedHtml } from './cached-html.js';
import { Choice } from './choice.js';
import type { Draft, Hole } from './draft.js';
import { litHtml } from './lit.js';
import { attributesHtml, controlValue, escapedText, type Markup, markupOf } from './markup.js';
import type { Nesting } from './nesting.js';
import type { ServerSurface } from './surface.js';
import { textBody } from './text-body.js';

/** Writes the views that a layout holds. */
export interface ViewWriter {
  child(piece: ViewPiece, nesting: Nesting, parent: ServerSurface): void;
  instances(piece: InstancePiece, nesting: Nesting, parent: ServerSurface): void;
}

/**
 * Children that are being written. A page can be 400 views of 400 levels each, far more than the call stack holds,
 * so only views recurse. The open levels of one layout are a chain, from the innermost out.
 */
class Level {
  /** Pieces, or else the child elements in a shape, whose values come next in `values`. */
  readonly items: Piece[] | Markup[];
  readonly nesting: Nesting;
  readonly values: unknown[] | undefined;
  offset: number;
  index = 0;
  outer: Level | undefined = undefined;
  /** The end tag that follows the last item. */
  end = '';

  constructor(items: Piece[] | Markup[], nesting: Nesting, values?: unknown[], offset = 0) {
    this.items = items;
    this.nesting = nesting;
    this.values = values;
    this.offset = offset;
  }
}

/** Where an element's attributes come from. Those of a view's element are its host's, followed by markers. */
type Head = readonly [markup: Markup, values: unknown[], offset: number, markers: string];

/** Writes elements, text and lists to a draft. */
export class ElementWriter {
  readonly #draft: Draft;
  readonly #views: ViewWriter;
  readonly #isStreaming: boolean;
  readonly #isHydratable: boolean;

  /** That of the last `select` to begin, if it has a value. None can stand in another. */
  choice: Choice | undefined;
  /** Nothing has been written since the start tag of a `pre`. */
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
    let level: Level | undefined;
    if (markup.isSpecial) level = this.#special(markup, values, 0, surface, [head, headValues, 0, markers]);
    else {
      this.#tag(`${markup.start}${attributesHtml(head, headValues, 0)}${markers}>`);
      level = this.#content(markup, values, 0, surface);
    }
    if (level) this.#walk(level, surface);
    const { added } = core;
    if (added && !this.#placed?.delete(added)) this.#views.instances(added.piece, markup.inside, surface);
    this.#tag(markup.end);
  }

  /** The element of a view that has failed, holding `pieces` that `author` wrote. */
  failed(
    { core, host }: ServerSurface,
    markup: Markup,
    markers: string,
    pieces: Piece[],
    author: ServerSurface,
  ): void {
    const head: Head = [
      host ? markupOf(host.shape, markup.outside, core) : markup,
      host?.values ?? [],
      0,
      markers,
    ];
    this.choice = markup.shape.tag === 'select' ? undefined : this.choice;
    if (markup.inside.isRaw) pieces = this.#textOnly(markup, pieces, author, head);
    else this.#tag(`${markup.start}${attributesHtml(head[0], head[1], 0)}${markers}>`);
    // What follows the start tag of a void element stands beside it.
    this.#walk(new Level(pieces, markup.end ? markup.inside : markup.outside), author);
    this.#tag(markup.end);
  }

  #walk(level: Level | undefined, surface: ServerSurface): void {
    const draft = this.#draft;
    while (level && !draft.failure) {
      const { items, nesting, values } = level;
      if (level.index === items.length) {
        if (level.end) this.#tag(level.end);
        level = level.outer;
        continue;
      }
      let inner: Level | undefined;
      if (values) {
        const child = items[level.index++] as Markup;
        inner = this.#element(child, values, level.offset, surface);
        level.offset += child.shape.valueCount;
      } else {
        const piece = items[level.index] as Piece;
        // Whether a view's added children have a place in its layout has to be known when its end tag is written.
        if (piece && this.#isStreaming && draft.isLongEnough && !surface.core.added && !this.#dropsNewline) {
          this.leaveHole(this.#walk.bind(this, level, surface));
          return;
        }
        level.index++;
        if (piece === undefined) continue;
        if (typeof piece === 'string') this.#text(piece, nesting, surface);
        else if (piece.kind === 'view') this.#views.child(piece, nesting, surface);
        else if (piece.kind === 'element')
          inner = this.#element(markupOf(piece.shape, nesting, surface.core), piece.values, 0, surface);
        else if (piece.kind === 'group') inner = new Level(piece.pieces, nesting);
        else if (piece.kind === 'lit') this.#lit(piece, nesting);
        else {
          this.#placed = (this.#placed ?? new Set()).add(piece.key);
          this.#views.instances(piece, nesting, surface);
        }
      }
      if (inner) {
        inner.outer = level;
        level = inner;
      }
    }
  }

  /** Writes all of an element, or else its start, and returns the rest. */
  #element(markup: Markup, values: unknown[], offset: number, surface: ServerSurface): Level | undefined {
    let level: Level | undefined;
    if (markup.isSpecial)
      level = this.#special(markup, values, offset, surface, [markup, values, offset, '']);
    else {
      this.#tag(`${markup.start}${attributesHtml(markup, values, offset)}>`);
      level = this.#content(markup, values, offset, surface);
    }
    if (level) level.end = markup.end;
    else this.#tag(markup.end);
    return level;
  }

  /** Writes an element's content if that is text or cached HTML, and otherwise returns it. */
  #content(markup: Markup, values: unknown[], offset: number, surface: ServerSurface): Level | undefined {
    const { bodyIndex, inside, children } = markup;
    if (bodyIndex >= 0) {
      const body = values[offset + bodyIndex] as string | Piece[];
      if (typeof body !== 'string') return new Level(body, inside);
      this.#text(body, inside, surface);
    } else if (children.length) {
      if (markup.cachedHtml === undefined) markup.cachedHtml = CachedHtml.of(markup, values, offset);
      if (!markup.cachedHtml)
        return new Level(children, inside, values, offset + markup.shape.head.valueCount);
      this.#tag(markup.cachedHtml.fill(values, offset));
    }
    return undefined;
  }

  /** The same, with the start tag, for an element whose `value` or text HTML spells in its own way. */
  #special(
    markup: Markup,
    values: unknown[],
    offset: number,
    surface: ServerSurface,
    head: Head,
  ): Level | undefined {
    const { shape, inside, bodyIndex } = markup;
    const [own, ownValues, ownOffset, markers] = head;
    const value = controlValue(own, ownValues, ownOffset);
    if (inside.isRaw || shape.tag === 'option') {
      const body = bodyIndex < 0 ? '' : (values[offset + bodyIndex] as string | Piece[]);
      const isValue = shape.tag === 'textarea' && value !== undefined;
      const others = this.#textOnly(markup, isValue ? controlText(value) : body, surface, head, value);
      return others.length ? new Level(others, inside) : undefined;
    }
    this.#tag(`${markup.start}${attributesHtml(own, ownValues, ownOffset)}${markers}>`);
    if (shape.tag === 'select') this.choice = value === undefined ? undefined : new Choice(value);
    else this.#dropsNewline = true;
    return this.#content(markup, values, offset, surface);
  }

  /** Writes the start tag and the text of an element that holds nothing else. Returns what else it was given. */
  #textOnly(
    { shape: { tag }, start, inside }: Markup,
    content: string | Piece[],
    { core }: ServerSurface,
    [head, values, offset, markers]: Head,
    value?: unknown,
  ): Piece[] {
    const { html, text, others } = textBody(content, inside, core, this.#isHydratable);
    const choice = inside.isInSelect ? this.choice : undefined;
    const guard = tag === 'style' && !inside.isSurelyHtml ? styleGuard(html) : '';
    const attributes = attributesHtml(head, values, offset, !!choice) + markers;
    const selected = choice?.picks(value as string | undefined, text) ? ' selected' : '';
    this.#tag(
      `${guard}${start}${attributes}${selected}>${tag === 'textarea' ? keepLeadingNewline(html) : html}`,
    );
    return others;
  }

  #lit({ value }: LitPiece, nesting: Nesting): void {
    const html = litHtml(value, this.#isHydratable);
    this.#write(nesting.isInSelect && this.choice ? this.choice.markIn(html) : html);
  }

  #text(text: string, nesting: Nesting, { core }: ServerSurface): void {
    nesting.checkText(text, core);
    this.#write(escapedText(text));
  }

  #tag(html: string): void {
    this.#draft.html += html;
    this.#dropsNewline = false;
  }

  #write(html: string): void {
    this.#draft.html += this.#dropsNewline ? keepLeadingNewline(html) : html;
    this.#dropsNewline &&= !html;
  }

  /** The hole is filled as if from this place in the page. */
  leaveHole(write: Hole['fill'], wait?: Omit<Hole, 'fill'>): void {
    const { choice } = this;
    const fill: Hole['fill'] = (failure) => {
      this.choice = choice;
      this.#dropsNewline = false;
      write(failure);
    };
    this.#draft.leave({ ...wait, fill });
  }
}
