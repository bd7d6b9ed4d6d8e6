/**
 * Writes views as HTML, in runs. A run is synchronous, and nothing of it is sent until it ends, so within one a
 * boundary can take back what its descendants wrote. A run leaves holes where it cannot go on: at a view that
 * waits for data, and in the lists that it is in the middle of once it has written enough. Later runs fill them.
 */

import { keepLeadingNewline } from '../html/escape.js';
import { ROOT_MARKER, STATE_MARKER } from '../layout/markers.js';
import type { Nesting } from '../layout/nesting.js';
import type { ElementPiece, InstancePiece, Piece, ViewPiece } from '../layout/pieces.js';
import { boundaryAt, type Core } from '../view/core.js';
import { construct, coreFor, destroy, initialize, rootOf } from '../view/lifecycle.js';
import { ServerSurface } from '../view/server-surface.js';
import { newsInView } from './fallback.js';
import { litHtml } from './lit.js';
import { attributesHtml, controlText, type Markup, markupOf, textHtml, valueNamed } from './markup.js';
import { stateAttribute } from './state.js';

/** A streaming run stops at about this many characters, until the reader wants more. */
const RUN_LENGTH = 16_384;

export interface Hole {
  /** What it waits for. Without this, it waits only for the reader. */
  fetch?(signal: AbortSignal): unknown;
  /** Runs as a run. `failure` holds what `fetch` rejected with. */
  fill(failure?: { error: unknown }): void;
}

export type Output = (string | Hole)[];

/** The values that the enclosing `select` has. */
type Chosen = string[] | undefined;

export class Page {
  readonly #isStreaming: boolean;
  readonly #isHydratable: boolean;
  /** Takes the errors that no boundary does, between runs. */
  onError: (error: unknown) => void = console.error;

  #output: Output = [];
  /** What follows `#output`. */
  #html = '';
  #isRunning = false;
  #failure: { error: unknown } | undefined;
  /** Nothing has been written since the start tag of a `pre` or `textarea`. */
  #dropsNewline = false;
  #chosen: Chosen;
  /** The boundaries that this run is inside and began itself. */
  #revocable: Core[] = [];
  /** What each boundary has shown. */
  #shown: Map<Core, ElementPiece> | undefined;
  /** The views that have written their added children where their layout has a place for them. */
  #placed: Set<unknown> | undefined;

  constructor(isStreaming: boolean, isHydratable: boolean) {
    this.#isStreaming = isStreaming;
    this.#isHydratable = isHydratable;
  }

  readonly report = (error: unknown): void => {
    if (this.#isRunning) this.#failure ??= { error };
    else this.onError(error);
  };

  /** Throws the first error that no boundary took. */
  run(write: () => void): Output {
    this.#isRunning = true;
    try {
      ServerSurface.during(this.report, write);
      if (this.#failure) throw this.#failure.error;
      return [...this.#output, this.#html];
    } finally {
      this.#isRunning = false;
      this.#output = [];
      this.#html = '';
    }
  }

  view(surface: ServerSurface, nesting: Nesting): void {
    const { core } = surface;
    const refusal = surface.refusal(this.#isStreaming);
    if (refusal) this.report(refusal);
    if (this.#failure) return;
    initialize(core);
    if (core.self.onPrefetch) {
      const fetch = (signal: AbortSignal) => core.self.onPrefetch?.(signal);
      this.#leaveHole((failure) => this.#contained(surface, nesting, failure), fetch);
    } else this.#contained(surface, nesting);
  }

  /** Writes a view, or if it fails an empty element, as the browser would show. */
  #contained(surface: ServerSurface, nesting: Nesting, failure?: { error: unknown }): void {
    const { core } = surface;
    const holes = this.#output.length;
    const html = this.#html;
    const chosen = this.#chosen;
    try {
      if (failure) throw failure.error;
      if (!core.self.onError) this.#render(surface, nesting);
      else this.#boundary(surface, nesting, holes, html);
    } catch (error) {
      this.#takeBack(holes, html);
      this.#chosen = chosen;
      core.escalate(error);
      if (!this.#failure) this.#failed(surface, nesting);
    }
  }

  #boundary(surface: ServerSurface, nesting: Nesting, holes: number, html: string): void {
    const { core } = surface;
    this.#revocable.push(core);
    try {
      this.#render(surface, nesting);
      if (!surface.isStale || this.#failure) return;
      this.#takeBack(holes, html);
      for (const child of core.children ?? [])
        if (child.givenProps && !core.added?.children.has(child)) destroy(child);
      this.#render(surface, nesting);
    } finally {
      this.#revocable.pop();
    }
  }

  /** A boundary whose start has been sent cannot render again. What it would add goes where the failure is. */
  #failed({ core, host }: ServerSurface, nesting: Nesting): void {
    const markup = markupOf(rootOf(core), nesting, core);
    const boundary = boundaryAt(core.parent) as Core;
    const surface = boundary.surface as ServerSurface;
    const attributes = host ? attributesHtml(markupOf(host.shape, nesting, core), host.values, 0) : '';
    const marker = this.#isHydratable && core.self.onPrefetch ? ` ${STATE_MARKER}` : '';
    this.#html += `${markup.start}${attributes}${marker}>`;

    const before = this.#shown?.get(boundary);
    if (before && surface.isStale && !this.#revocable.includes(boundary)) {
      const after = surface.render(true);
      this.#shown?.set(boundary, after);
      this.#list(newsInView(after, before), 0, markup.inside, surface);
    }
    this.#html += markup.end;
  }

  #render(surface: ServerSurface, nesting: Nesting): void {
    const { core } = surface;
    const { shape, values } = surface.render(!core.parent);
    if (core.self.onError) {
      this.#shown ??= new Map();
      this.#shown.set(core, { kind: 'element', key: undefined, shape, values });
    }
    const { host } = surface;
    const markup = markupOf(shape, nesting, core);
    const head = host ? markupOf(host.shape, nesting, core) : markup;
    const headValues = host ? host.values : values;

    let attributes = attributesHtml(head, headValues, 0);
    if (this.#isHydratable && !core.parent) attributes += ` ${ROOT_MARKER}`;
    if (this.#isHydratable && core.self.onPrefetch) attributes += stateAttribute(core.self.state);
    if (markup.isSpecial)
      this.#special(markup, values, 0, surface, attributes, valueNamed(head, headValues, 0, 'value'));
    else {
      this.#html += `${markup.start}${attributes}>`;
      this.#dropsNewline = false;
      this.#content(markup, values, 0, surface);
    }
    const { added } = core;
    if (added && !this.#placed?.delete(added)) this.#instances(added.piece, markup.inside, surface);
    this.#html += markup.end;
  }

  #element(markup: Markup, values: unknown[], offset: number, surface: ServerSurface): void {
    const attributes = attributesHtml(markup, values, offset);
    if (markup.isSpecial) {
      this.#special(markup, values, offset, surface, attributes, valueNamed(markup, values, offset, 'value'));
    } else {
      this.#html += `${markup.start}${attributes}>`;
      this.#dropsNewline = false;
      this.#content(markup, values, offset, surface);
    }
    this.#html += markup.end;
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
    const outer = this.#chosen;
    if (tag === 'option' && outer) {
      const label = [values[offset + markup.bodyIndex]].flat().filter((part) => typeof part === 'string');
      if (outer.includes(String(value ?? label.join('').trim()))) attributes += ' selected';
    }
    if (tag === 'select') this.#chosen = value === undefined ? undefined : [value].flat().map(controlText);
    this.#html += `${markup.start}${attributes}>`;
    this.#dropsNewline = tag !== 'select' && tag !== 'option';
    if (tag === 'textarea' && value !== undefined) this.#text(controlText(value), markup.inside, surface);
    else this.#content(markup, values, offset, surface);
    this.#dropsNewline = false;
    this.#chosen = outer;
  }

  #content(markup: Markup, values: unknown[], offset: number, surface: ServerSurface): void {
    const { bodyIndex, inside } = markup;
    if (bodyIndex >= 0) {
      const body = values[offset + bodyIndex] as string | Piece[];
      if (typeof body === 'string') this.#text(body, inside, surface);
      else this.#list(body, 0, inside, surface);
      return;
    }
    offset += markup.shape.head.valueCount;
    for (const child of markup.children) {
      this.#element(child, values, offset, surface);
      offset += child.shape.valueCount;
    }
  }

  #list(pieces: Piece[], from: number, nesting: Nesting, surface: ServerSurface): void {
    for (let index = from; index < pieces.length && !this.#failure; index++) {
      const piece = pieces[index];
      if (piece === undefined) continue;
      // Whether a view's added children have a place in its layout has to be known when its end tag is written.
      if (this.#isStreaming && this.#isLongEnough && !surface.core.added && !this.#dropsNewline) {
        this.#leaveHole(() => this.#list(pieces, index, nesting, surface));
        return;
      }
      if (typeof piece === 'string') this.#text(piece, nesting, surface);
      else if (piece.kind === 'view') this.#child(piece, nesting, surface);
      else if (piece.kind === 'element')
        this.#element(markupOf(piece.shape, nesting, surface.core), piece.values, 0, surface);
      else if (piece.kind === 'group') this.#list(piece.pieces, 0, nesting, surface);
      else if (piece.kind === 'lit') this.#write(litHtml(piece.value, this.#isHydratable && !nesting.isRaw));
      else {
        this.#placed = (this.#placed ?? new Set()).add(piece.key);
        this.#instances(piece, nesting, surface);
      }
    }
  }

  /** Once one list has stopped, all that enclose it do, so that views always render in page order. */
  get #isLongEnough(): boolean {
    const last = this.#output.at(-1) as Hole | undefined;
    return this.#html.length > RUN_LENGTH || (!!last && !last.fetch);
  }

  #child(piece: ViewPiece, nesting: Nesting, parent: ServerSurface): void {
    const surface = new ServerSurface(coreFor(piece, parent.core), this.report);
    try {
      construct(surface.core);
    } catch (error) {
      parent.core.contain(error);
      return;
    }
    this.view(surface, nesting);
  }

  #instances(piece: InstancePiece, nesting: Nesting, parent: ServerSurface): void {
    for (const surface of parent.viewsOf(piece)) this.view(surface, nesting);
  }

  #text(text: string, nesting: Nesting, { core }: ServerSurface): void {
    nesting.checkText(text, core);
    this.#write(textHtml(text, nesting));
  }

  #write(html: string): void {
    this.#html += this.#dropsNewline ? keepLeadingNewline(html) : html;
    this.#dropsNewline &&= !html;
  }

  #leaveHole(write: Hole['fill'], fetch?: (signal: AbortSignal) => unknown): void {
    const chosen = this.#chosen;
    const fill: Hole['fill'] = (failure) => {
      this.#chosen = chosen;
      this.#dropsNewline = false;
      write(failure);
    };
    this.#output.push(this.#html, fetch ? { fetch, fill } : { fill });
    this.#html = '';
  }

  #takeBack(holes: number, html: string): void {
    this.#output.length = holes;
    this.#html = html;
  }
}
