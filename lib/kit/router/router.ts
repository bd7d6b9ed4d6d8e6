import { Container, fromOwner, type Layout, requestRender } from '../../core.js';
import { addressOf, isAddress, isRouteHash, type Mapping, parseUrl, urlOf } from './address.js';
import { findAnchor, focusedNear, focusTarget, moveFocus, scrollToPosition } from './arrival.js';
import { followedUrl, isRouted } from './links.js';
import { matchRoute, noMatch, type Route, type RouteMatch, type Routes } from './match.js';
import { join, navigate, noteArrival, type Position, rememberedUrl, savedPosition } from './session.js';
import { Visit } from './visit.js';

export interface RouterProps extends Mapping {
  /** Layouts by path pattern. The first that fits is shown. */
  routes: Routes;
  notFound?: Route;
  /** Shown while a lazy route loads. Without it, the previous page stays. */
  pending?: Layout;
  /** The URL to start at, in place of the browser's. A server must give it. */
  url?: string | URL;
  /** A selector for what takes focus on a new page, or `false` to leave focus alone. */
  focus?: boolean | string;
  /** `false` leaves scrolling to the browser. */
  scroll?: boolean;
}

/** What is left to do once the page of a navigation is on screen. */
interface Arrival {
  readonly position: Position | undefined;
  readonly isNewPage: boolean;
  /** What had focus before the page was rendered. */
  readonly focused?: Element | null;
}

/** Shows the layout whose pattern fits the URL. Those layouts belong to its owner. */
export class Router extends Container<{ props: RouterProps; events: { navigate: [match: RouteMatch] } }> {
  static module = 'Router';
  static events = ['navigate'];

  /** A Visit cannot travel with the server's HTML, so hydration loads a lazy route for itself, as it must. */
  declare state: Visit;

  /** The `url` prop and the browser's URL, as they were when last followed. */
  #givenUrl = this.props.url?.toString();
  #browserUrl = globalThis.location?.href;
  #announced: Visit | undefined;
  #awaited: Visit | undefined;
  #arrival: Arrival | undefined;
  #stopFollowing: (() => void) | undefined;

  constructor(props?: Partial<RouterProps>) {
    super(props);
    checkProps(this.props);
    const url = this.#givenUrl ?? this.#browserUrl;
    if (url === undefined) throw new Error('Router needs a "url" on the server.');
    this.state = this.#visitUrl(url);
  }

  onInitialize(): void {
    // On a server, the listener has to hear before anything is sent.
    if (this.#givenUrl !== undefined) this.#announce();
    const visit = this.state;
    visit.prepare(this.#route, this.owner);
    // Only a lazy route makes the server wait, so `renderToString` can render all others.
    if (visit.loading) this.onPrefetch = async () => visit.loading;
  }

  render(): void {
    checkProps(this.props);
    this.#followProps();
    const { state: visit, props } = this;
    const layout = visit.layout(this.#route, this.owner);
    this.setHost({ 'aria-busy': !!visit.loading || undefined });
    if (!visit.loading) this.setLayout(fromOwner(this, layout));
    else if (props.pending !== undefined) this.setLayout(fromOwner(this, props.pending));
    // In a browser the failure follows the commit that takes the previous page away.
    if (this.#awaited !== visit) visit.throwFailure();
  }

  onUpdate(): void {
    const visit = this.state;
    this.#announce();
    if (visit !== this.state) return;
    if (!visit.loading) {
      this.#arrive();
      visit.throwFailure();
    } else if (this.#awaited !== visit) {
      this.#awaited = visit;
      void visit.loading.then(() => visit === this.state && requestRender(this));
    }
  }

  onSetup(): void {
    const clicks = this.listen('click.window', (event: Event) => this.#intercept(event as MouseEvent));
    const leave = join({
      follow: (position) => this.#followBrowser(position),
      managesScroll: this.props.scroll !== false,
    });
    this.#stopFollowing = () => {
      clicks.remove();
      leave();
    };
    this.#arrival ??= { position: savedPosition(), isNewPage: false };
    if (location.href !== this.#browserUrl) this.#followBrowser(savedPosition());
    else if (!this.state.loading) this.#arrive();
  }

  onTeardown(): void {
    this.#stopFollowing?.();
    this.#stopFollowing = undefined;
  }

  /** Goes to a path as `routes` spell it, to a reference relative to the current one, or to a whole URL of the app. */
  go(url: string | URL, { replace }: { replace?: boolean } = {}): this {
    const text = String(url);
    const isHashLink = this.props.mode === 'hash' && isRouteHash(text);
    const target = parseUrl(isHashLink ? text.slice(1) : text, this.state.address?.href);
    if (!target) this.#show(new Visit(undefined, noMatch(text)));
    else if (!globalThis.location) this.#show(isAddress(target) ? this.#visit(target) : this.#visitUrl(text));
    else {
      const destination = isAddress(target) ? urlOf(target, this.props) : target;
      if (destination.origin !== location.origin || !addressOf(destination, this.props))
        throw new Error(`Router cannot go to "${text}", which is outside the app: use location.assign.`);
      navigate(destination, replace);
      if (!this.#stopFollowing) this.#followBrowser(undefined);
    }
    return this;
  }

  get #route(): Route {
    const { routes, notFound = 'Not found' } = this.props;
    const { pattern } = this.state.match;
    return pattern === undefined ? notFound : routes[pattern];
  }

  #visit(address: URL): Visit {
    return new Visit(address, matchRoute(this.props.routes, address));
  }

  #visitUrl(text: string): Visit {
    const url = parseUrl(text);
    const address = url && addressOf(url, this.props);
    return address ? this.#visit(address) : new Visit(undefined, noMatch(url?.pathname ?? text));
  }

  #show(visit: Visit): void {
    this.state = visit;
    requestRender(this);
    this.#announce();
  }

  #announce(): void {
    if (this.#announced === this.state) return;
    this.#announced = this.state;
    this.invoke('navigate', this.state.match);
  }

  /** The owner may have given another `url`, or routes among which another fits. */
  #followProps(): void {
    const url = this.props.url?.toString();
    const given = url === undefined || url === this.#givenUrl ? undefined : this.#visitUrl(url);
    if (given && (!given.address || given.address.href !== this.state.address?.href)) this.state = given;
    this.#givenUrl = url;
    const { address, match } = this.state;
    const visit = address && this.#visit(address);
    if (visit && visit.match.pattern !== match.pattern) this.state = visit;
  }

  #followBrowser(position: Position | undefined): void {
    const { state: current } = this;
    const isAnchor = this.props.mode === 'hash' && location.hash && !isRouteHash(location.hash);
    // In hash mode an anchor takes the route's place in the URL, so its entry has to remember the route.
    const url = isAnchor ? rememberedUrl(this.#browserUrl) : location.href;
    const visit = this.#visitUrl(url);
    this.#browserUrl = url;

    const isSamePath = visit.match.path === current.match.path;
    const isNewPage = !isSamePath || !!this.#arrival?.isNewPage;
    const isOnlyHash = isSamePath && visit.address?.search === current.address?.search;
    this.#arrival = { position, isNewPage, focused: focusedNear(this.getNode()) };
    if (isOnlyHash && !current.hasFailed) {
      current.address = visit.address;
      requestRender(this);
    } else this.#show(visit);
  }

  #intercept(event: MouseEvent): void {
    const url = followedUrl(event);
    if (!url || !isRouted(url, this.props)) return;
    event.preventDefault();
    navigate(url);
  }

  #arrive(): void {
    if (!this.#arrival || !this.#stopFollowing) return;
    const { position, isNewPage, focused } = this.#arrival;
    const { focus = true, scroll = true } = this.props;
    const page = this.getNode();
    const anchor = findAnchor(page, this.state.address?.hash ?? '');
    this.#arrival = undefined;

    if (scroll && position) scrollToPosition(position);
    else if (scroll && anchor) anchor.scrollIntoView();
    else if (scroll && isNewPage) scrollToPosition([0, 0]);
    noteArrival();

    const active = focusedNear(page);
    const hasPlacedFocus = active !== focused && page.contains(active);
    if (focus && isNewPage && !hasPlacedFocus) moveFocus(focusTarget(page, focus, anchor));
  }
}

function checkProps({ routes, mode = 'history' }: RouterProps): void {
  if (!routes || typeof routes !== 'object' || Array.isArray(routes))
    throw new TypeError('Router needs "routes": an object of layouts by path pattern.');
  if (mode !== 'history' && mode !== 'hash')
    throw new TypeError(`Router has no mode "${mode}": use "history" or "hash".`);
}
