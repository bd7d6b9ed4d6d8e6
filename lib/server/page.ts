/**
 * Writes views as HTML, in runs. A run is synchronous, and nothing of it is sent until it ends, so within one a
 * boundary can take back what its descendants wrote. A run leaves holes where it cannot go on: at a view that
 * waits for data, and in the lists that it is in the middle of once it has written enough. Later runs fill them.
 */

import { ROOT_MARKER, STATE_MARKER } from '../layout/markers.js';
import type { ElementPiece, InstancePiece, Piece, ViewPiece } from '../layout/pieces.js';
import { boundaryAt, type Core } from '../view/core.js';
import { construct, coreFor, rootOf } from '../view/making.js';
import { destroy, initialize } from '../view/phases.js';
import { Draft, type Failure, type Output } from './draft.js';
import { ElementWriter, type ViewWriter } from './elements.js';
import { newsInView } from './fallback.js';
import { markupOf } from './markup.js';
import type { Nesting } from './nesting.js';
import { stateAttribute } from './state.js';
import { ServerSurface } from './surface.js';

/**
 * A boundary that renders again makes its views anew, and so repeats the second renders of the boundaries inside
 * it. Each one that does this doubles the work.
 */
const MAX_DOUBLINGS = 8;

export class Page implements ViewWriter {
  readonly #isStreaming: boolean;
  readonly #isHydratable: boolean;
  readonly draft = new Draft();
  readonly #elements: ElementWriter;
  /** Takes the errors that no boundary does, between runs. */
  onError: (error: unknown) => void = console.error;

  #isRunning = false;
  /** The boundaries that this run is inside and began itself. */
  readonly #revocable: Core[] = [];
  /** How many times a boundary has rendered again. */
  #retries = 0;
  /** How many of the revocable boundaries are doubling the work. */
  #doublings = 0;
  /** What each boundary has shown. */
  #shown: Map<Core, ElementPiece> | undefined;

  constructor(isStreaming: boolean, isHydratable: boolean) {
    this.#isStreaming = isStreaming;
    this.#isHydratable = isHydratable;
    this.#elements = new ElementWriter(this.draft, this, isStreaming, isHydratable);
  }

  readonly report = (error: unknown): void => {
    if (this.#isRunning) this.draft.failure ??= { error };
    else this.onError(error);
  };

  /** Throws the first error that no boundary took. */
  run(write: () => void): Output {
    this.#isRunning = true;
    try {
      ServerSurface.during(this.report, write);
    } catch (error) {
      this.report(error);
    }
    this.#isRunning = false;
    const output = this.draft.take();
    if (this.draft.failure) throw this.draft.failure.error;
    return output;
  }

  view(surface: ServerSurface, nesting: Nesting): void {
    const { core } = surface;
    if (this.draft.failure) return;
    // A view may learn only as it initialises that it needs an `onPrefetch`.
    initialize(core);
    const refusal = surface.refusal(this.#isStreaming);
    if (refusal) this.report(refusal);
    if (this.draft.failure) return;
    if (core.self.onPrefetch) {
      const fetch = (signal: AbortSignal) => core.self.onPrefetch?.(signal);
      this.#elements.leaveHole((failure) => this.#contained(surface, nesting, failure), {
        fetch,
        view: core.self,
      });
    } else this.#contained(surface, nesting);
  }

  child(piece: ViewPiece, nesting: Nesting, parent: ServerSurface): void {
    const surface = new ServerSurface(coreFor(piece, parent.core), this.report);
    try {
      construct(surface.core);
    } catch (error) {
      parent.core.contain(error);
      return;
    }
    this.view(surface, nesting);
  }

  instances(piece: InstancePiece, nesting: Nesting, parent: ServerSurface): void {
    for (const surface of parent.viewsOf(piece)) this.view(surface, nesting);
  }

  /** Writes a view, or if it fails an empty element, as the browser would show. */
  #contained(surface: ServerSurface, nesting: Nesting, failure?: Failure): void {
    const { core } = surface;
    const length = this.draft.length;
    const html = this.draft.html;
    const hadChosen = !!this.#elements.choice?.isMade;
    try {
      if (failure) throw failure.error;
      if (!core.self.onError) this.#render(surface, nesting);
      else this.#boundary(surface, nesting, length, html, hadChosen);
    } catch (error) {
      this.#takeBack(length, html, hadChosen);
      core.escalate(error);
      if (!this.draft.failure) this.#failed(surface, nesting);
    }
  }

  #takeBack(length: number, html: string, hadChosen: boolean): void {
    const { choice } = this.#elements;
    if (choice) choice.isMade = hadChosen;
    this.draft.takeBack(length, html);
  }

  #boundary(
    surface: ServerSurface,
    nesting: Nesting,
    length: number,
    html: string,
    hadChosen: boolean,
  ): void {
    const { core } = surface;
    const retries = this.#retries;
    const doublings = this.#doublings;
    this.#revocable.push(core);
    try {
      this.#render(surface, nesting);
      if (!surface.isStale || this.draft.failure) return;
      if (this.#retries++ > retries && ++this.#doublings > MAX_DOUBLINGS) {
        this.report(surface.tooDeep('boundaries that fail and keep their children', MAX_DOUBLINGS + 1));
        return;
      }
      this.#takeBack(length, html, hadChosen);
      for (const child of core.children ?? [])
        if (child.givenProps && !core.added?.children.has(child)) destroy(child);
      this.#render(surface, nesting);
    } finally {
      this.#revocable.pop();
      this.#doublings = doublings;
    }
  }

  /** A boundary whose start has been sent cannot render again. What it would add goes where the failure is. */
  #failed(failed: ServerSurface, nesting: Nesting): void {
    const { core } = failed;
    const markup = markupOf(rootOf(core), nesting, core);
    const boundary = boundaryAt(core.parent) as Core;
    const surface = boundary.surface as ServerSurface;
    const marker = this.#isHydratable && core.self.onPrefetch ? ` ${STATE_MARKER}` : '';

    const before = this.#shown?.get(boundary);
    let news: Piece[] = [];
    if (before && surface.isStale && !this.#revocable.includes(boundary)) {
      const after = surface.render(true);
      this.#shown?.set(boundary, after);
      news = newsInView(after, before);
    }
    this.#elements.failed(failed, markup, marker, news, surface);
  }

  #render(surface: ServerSurface, nesting: Nesting): void {
    const { core } = surface;
    const piece = surface.render(!core.parent);
    if (core.self.onError) {
      this.#shown ??= new Map();
      this.#shown.set(core, piece);
    }
    this.#elements.root(piece, nesting, surface, this.#isHydratable ? markersOf(core) : '');
  }
}

const markersOf = ({ parent, self }: Core): string =>
  (parent ? '' : ` ${ROOT_MARKER}`) + (self.onPrefetch ? stateAttribute(self.state) : '');
