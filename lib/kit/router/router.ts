import { Container, fromOwner, type Layout, type LayoutProp, requestRender, View } from '../../core.js';
import { afterCommit, isHeard, isHydrating, renewOwnersLayouts, replyOf } from '../../internal.js';
import { parseUrl } from './address.js';
import { Arrival } from './arrival.js';
import type { Navigation } from './guards.js';
import type { Route, RouteMatch } from './match.js';
import { Outlet, type OutletProps } from './outlet.js';
import { savedPosition } from './positions.js';
import { notifyReaders } from './routers.js';
import { join } from './session.js';
import { Visit } from './visit.js';

export interface RouterProps extends OutletProps {
  notFound?: Route;
  /** Shown while a lazy route loads. Without it, the previous page stays. */
  pending?: LayoutProp;
}

/** Shows the layout whose pattern fits the URL. Those layouts belong to its owner. */
export class Router extends Container<{
  props: RouterProps;
  events: { navigate: [match: RouteMatch]; beforenavigate: [navigation: Navigation] };
}> {
  static module = 'Router';
  static events = ['navigate', 'beforenavigate'];

  /** A Visit cannot travel with the server's HTML, so hydration loads a lazy route for itself, as it must. */
  declare state: Visit;

  #started: Outlet | undefined;
  /** Which pattern's page is on screen. */
  #page: string | undefined;
  /** The visit that a render is due for, and the wait after which it is. */
  #awaited: { visit: Visit; loading: Promise<void> } | undefined;
  /** Where it was told to go on a server, before any request had it. */
  readonly #early: (string | URL)[] = [];
  #leave: (() => void) | undefined;

  constructor(props?: Partial<RouterProps>) {
    super(props);
    checkProps(this.props);
    const url = `${this.props.url ?? globalThis.location?.href ?? '/'}`;
    this.state = new Visit(parseUrl(url) ?? url, this.props, undefined);
    // After `onInitialize`, where a subclass may add its own listeners.
    View.prototype.listen.call(this, 'initialize', () => this.#outlet);
    View.prototype.listen.call(this, 'destroy', () => this.#started?.end());
  }

  render(): void {
    checkProps(this.props);
    const outlet = this.#outlet;
    if (outlet.isSilent && !isHydrating(this)) {
      // The first `navigate` has to find the owner's refs, and may yet redirect. The page follows in this commit.
      afterCommit(() => {
        outlet.isSilent = false;
        outlet.announce();
        this.refresh();
      });
      return;
    }
    outlet.followProps();
    const { visit } = outlet;
    const layout = visit.layout(this.#route, this.owner);
    this.setHost({ 'aria-busy': visit.isPending || outlet.isAsking || undefined });
    if (!visit.isPending) this.#show(layout, visit);
    else if (this.props.pending !== undefined) this.#show(this.props.pending);
    // In a browser the failure follows the commit that takes the previous page away.
    if (this.#awaited?.visit !== visit) visit.throwFailure();
  }

  onUpdate(): void {
    const outlet = this.#outlet;
    const { visit } = outlet;
    const { loading } = visit;
    outlet.isSilent = false;
    outlet.announce();
    notifyReaders();
    if (visit !== outlet.visit) return;
    if (!visit.isPending) {
      this.#arrive();
      visit.throwFailure();
    } else if (loading && this.#awaited?.loading !== loading) {
      this.#awaited = { visit, loading };
      void loading.then(() => visit === outlet.visit && requestRender(this));
    }
  }

  onSetup(): void {
    const outlet = this.#outlet;
    this.#leave = join(outlet);
    outlet.arrival = new Arrival(savedPosition(), false);
    outlet.catchUp();
    if (outlet.visit === outlet.shown && !outlet.visit.isPending) this.#arrive();
  }

  onTeardown(): void {
    this.#leave?.();
    this.#outlet.arrival?.end();
    this.#leave = this.#outlet.arrival = undefined;
  }

  /** Goes to a path as `routes` spell it, to a reference relative to the current one, or to a whole URL of the app. */
  go(url: string | URL, { replace }: { replace?: boolean } = {}): this {
    if (this.#started || globalThis.location || replyOf(this)) this.#outlet.go(url, replace);
    else this.#early.push(url);
    return this;
  }

  get #outlet(): Outlet {
    if (this.#started) return this.#started;
    const outlet = new Outlet(this);
    const isOnServer = !!replyOf(this);
    this.#started = outlet;
    // With a `url`, as on a server, the listener has to hear before anything is sent.
    outlet.isSilent = !isOnServer && this.props.url === undefined && isHeard(this, 'navigate');
    outlet.admit();
    for (const url of this.#early.splice(0)) outlet.go(url);
    if (isOnServer || isHydrating(this)) this.#prepare();
    return outlet;
  }

  get #route(): Route {
    const { routes, notFound = 'Not found' } = this.props;
    const { match, access } = this.state;
    return match.pattern === undefined || access === 'refused' ? notFound : routes[match.pattern];
  }

  /** Only a guard or a route that takes time makes the server wait, so `renderToString` can render all others. */
  #prepare(): void {
    this.state.prepare(this.#route, this.owner);
    if (!this.state.loading) return;
    this.onPrefetch = async () => {
      while (this.state.loading) {
        await this.state.loading;
        this.state.prepare(this.#route, this.owner);
      }
    };
  }

  /** Without a visit, the layout is `pending`. */
  #show(layout: Layout, visit?: Visit): void {
    const outlet = this.#outlet;
    const page = JSON.stringify([visit?.match.pattern, visit?.access]);
    if (page !== (this.#page ?? page) && !replyOf(this)) renewOwnersLayouts(this);
    this.setLayout(fromOwner(this, layout));
    this.#page = page;
    if (!visit || visit === outlet.shown) return;
    outlet.shown = visit;
    for (const inner of outlet.inner) requestRender(inner.view as View);
  }

  #arrive(): void {
    const { arrival, visit } = this.#outlet;
    if (arrival && !arrival.hasBegun) arrival.begin(this.getNode(), visit.address?.hash ?? '', this.props);
  }
}

function checkProps({ routes, mode = 'history' }: RouterProps): void {
  if (!routes || typeof routes !== 'object' || Array.isArray(routes))
    throw new TypeError('Router needs "routes": an object of layouts by path pattern.');
  if (mode !== 'history' && mode !== 'hash')
    throw new TypeError(`Router has no mode "${mode}": use "history" or "hash".`);
}
