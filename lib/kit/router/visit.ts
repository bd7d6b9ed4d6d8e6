import type { Layout } from '../../core.js';
import { addressOf, type Mapping, pathOf, prefixOf } from './address.js';
import {
  matchRoute,
  noMatch,
  type Page,
  pathBeforeWildcard,
  type Route,
  type RouteMatch,
  type Routes,
} from './match.js';

export interface Routing extends Mapping {
  /** Layouts by path pattern. The first that fits is shown. */
  routes: Routes;
  /** Takes its mode and parameters from the Router above, and for its base what comes before that one's `*`. */
  nested?: boolean;
}

const isLazy = (value: unknown): value is PromiseLike<Page> =>
  typeof (value as PromiseLike<Page> | undefined)?.then === 'function';

const namedParams = ({ params: { '*': _rest, ...named } }: RouteMatch): RouteMatch['params'] => named;

/**
 * One stay at one address. A route that gives a layout is asked at every render; one that gives a promise, once.
 * A promise settles into its own visit, so a late one cannot reach the screen.
 */
export class Visit {
  /** The whole URL. There is none for text that is malformed. */
  url: URL | undefined;
  /** There is none for a URL that is malformed or outside the base. */
  address: URL | undefined;
  readonly mapping: Mapping;
  readonly match: RouteMatch;
  /** Its route runs only while it is `open`. */
  access: 'unasked' | 'asking' | 'open' | 'refused' = 'unasked';
  /** Set until its guards have answered, and again until a lazy route has settled. */
  loading: Promise<void> | undefined;
  hasFailed = false;
  #loaded: { page: Page } | undefined;
  #failure: { error: unknown } | undefined;
  #prepared: { layout: Layout } | undefined;

  /** `outer` is the visit of the Router around this one. */
  constructor(url: URL | string, props: Routing, outer: Visit | undefined) {
    const above = props.nested ? outer : undefined;
    const base = above ? prefixOf(above.mapping.base) + pathBeforeWildcard(above.match) : '';
    this.mapping = { mode: props.mode ?? above?.mapping.mode ?? 'history', base: props.base ?? base };
    this.url = typeof url === 'string' ? undefined : url;
    this.address = this.url && addressOf(this.url, this.mapping);
    const match = this.address
      ? matchRoute(props.routes, this.address)
      : noMatch(this.url?.pathname ?? `${url}`);
    this.match = above ? { ...match, params: { ...namedParams(above.match), ...match.params } } : match;
  }

  /** The address as the router's `go` takes it. */
  get target(): string {
    return this.address ? pathOf(this.address) : this.match.path;
  }

  /** Whether the two differ in no more than an anchor. */
  isAt({ match, address, mapping }: Visit): boolean {
    return (
      match.path === this.match.path &&
      match.pattern === this.match.pattern &&
      address?.search === this.address?.search &&
      prefixOf(mapping.base).toLowerCase() === prefixOf(this.mapping.base).toLowerCase()
    );
  }

  /** Whether the two differ in no more than the query, and what the wildcard matched. */
  sharesPageWith({ match }: Visit): boolean {
    const isSame = JSON.stringify(namedParams(match)) === JSON.stringify(namedParams(this.match));
    return isSame && match.pattern === this.match.pattern;
  }

  /** Asks the route ahead of the first render, to learn whether it is lazy. */
  prepare(route: Route, owner: unknown): void {
    try {
      const layout = this.layout(route, owner);
      if (!this.isPending) this.#prepared = { layout };
    } catch {
      // The render asks again, and fails as any render does.
    }
  }

  get isPending(): boolean {
    return !!this.loading || this.access === 'unasked' || this.access === 'asking';
  }

  layout(route: Route, owner: unknown): Layout {
    const prepared = this.#prepared;
    this.#prepared = undefined;
    if (prepared || this.isPending) return prepared?.layout;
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
