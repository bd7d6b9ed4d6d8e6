import type { Layout } from '../../core.js';
import type { Page, Route, RouteMatch } from './match.js';

const isLazy = (value: unknown): value is PromiseLike<Page> =>
  typeof (value as PromiseLike<Page> | undefined)?.then === 'function';

/**
 * One stay at one address. A route that gives a layout is asked at every render; one that gives a promise, once.
 * A promise settles into its own visit, so a late one cannot reach the screen.
 */
export class Visit {
  /** There is none for a URL that is malformed or outside the base. */
  address: URL | undefined;
  readonly match: RouteMatch;
  /** Set until a lazy route has settled. */
  loading: Promise<void> | undefined;
  hasFailed = false;
  #loaded: { page: Page } | undefined;
  #failure: { error: unknown } | undefined;
  #prepared: { layout: Layout } | undefined;

  constructor(address: URL | undefined, match: RouteMatch) {
    this.address = address;
    this.match = match;
  }

  /** Asks the route ahead of the first render, to learn whether it is lazy. */
  prepare(route: Route, owner: unknown): void {
    try {
      const layout = this.layout(route, owner);
      if (!this.loading) this.#prepared = { layout };
    } catch {
      // The render asks again, and fails as any render does.
    }
  }

  layout(route: Route, owner: unknown): Layout {
    const prepared = this.#prepared;
    this.#prepared = undefined;
    if (prepared || this.loading) return prepared?.layout;
    const source = this.#loaded ? this.#loaded.page : route;
    const result = typeof source === 'function' ? source.call(owner, this.match) : source;
    if (!isLazy(result)) return result as Layout;
    this.loading = this.#load(result);
    return undefined;
  }

  /** Throws what the route failed with, once. */
  throwFailure(): void {
    const failure = this.#failure;
    this.#failure = undefined;
    if (failure) throw failure.error;
  }

  async #load(promise: PromiseLike<Page>): Promise<void> {
    try {
      this.#loaded = { page: await promise };
    } catch (error) {
      this.hasFailed = true;
      this.#failure = { error };
      this.#loaded = { page: undefined };
    }
    this.loading = undefined;
  }
}
