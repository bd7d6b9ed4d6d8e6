import { isRendering, requestRender, type View } from '../../core.js';
import { escalate, invokeAndWait, isHeard, type Reply, replyOf } from '../../internal.js';
import { addressOf, isAddress, isRouteHash, type Mapping, parseUrl, pathOf, urlOf } from './address.js';
import { Arrival, type ArrivalProps, focusedNear } from './arrival.js';
import { currentEntry, rememberedUrl } from './entries.js';
import {
  andThen,
  askListeners,
  type Eventually,
  type Guard,
  MAX_REDIRECTS,
  redirectLoop,
  type Verdict,
} from './guards.js';
import { guardsAgainstLeaving } from './leaving.js';
import { savedPosition } from './positions.js';
import { enrol, notifyReaders, type Routed, routerAbove } from './routers.js';
import { type Follower, navigate, trailTo } from './session.js';
import { type Routing, Visit } from './visit.js';

export interface OutletProps extends Routing, ArrivalProps {
  /** The URL to start at, in place of the browser's or the request's. */
  url?: string | URL;
}

type RouterView = View<{ props: OutletProps }> & { state: Visit };

/**
 * Which visit one Router is on, and how it gets to the next. The routers of a page form a tree. The outermost
 * follow the session. One inside follows at once only while the page around it stays; otherwise it waits until
 * that page has rendered, and takes the new URL andThen, if it is still there.
 *
 * A visit that comes by a navigation has passed its guards. One that comes any other way, as the first does, is
 * put to them late: history has its URL already.
 */
export class Outlet implements Follower, Routed {
  readonly view: RouterView;
  readonly outer: Outlet | undefined;
  readonly inner = new Set<Outlet>();
  /** The visit whose page is on screen, which lags while a lazy route loads. */
  shown: Visit;
  /** What is left to do once the page of a navigation is on screen. */
  arrival: Arrival | undefined;
  isAsking = false;
  /** The first `navigate` event can be kept back until refs exist. */
  isSilent = false;

  readonly #reply: Reply | undefined;
  readonly #leave: () => void;
  /** The `url` prop, the browser's URL and the outer router's visit, as they were when last followed. */
  #givenUrl: string | undefined;
  #browserUrl: string | undefined;
  #outerVisit: Visit | undefined;
  #hasMoved = false;
  /** The URL of the navigation that its guards were last asked about. */
  #asked: URL | undefined;
  #announced: Visit | undefined;
  #admitting: AbortController | undefined;
  /** On a server, the URLs that it has been redirected from. */
  readonly #trail: URL[] = [];

  constructor(view: RouterView) {
    const outer = routerAbove(view.parent) as Outlet | undefined;
    const given = view.props.url?.toString();
    this.view = view;
    this.outer = outer;
    this.#reply = replyOf(view);
    this.#givenUrl = given;
    this.#browserUrl = this.#reply ? undefined : location.href;
    this.#outerVisit = outer?.shown;

    // A `url` says where the app began. A router that comes later starts where the app is now.
    const inherited = outer && (given === undefined || outer.#outermost.#hasMoved) && outer.shown.url;
    const url = inherited || (given ?? this.#reply?.url ?? this.#browserUrl);
    if (url === undefined) throw new Error('Router needs a "url" on the server.');
    this.shown = view.state = this.#visitTo(url);
    outer?.inner.add(this);
    this.#leave = enrol(this);
  }

  get visit(): Visit {
    return this.view.state;
  }

  get mapping(): Mapping {
    return this.visit.mapping;
  }

  get isOutermost(): boolean {
    return !this.outer;
  }

  get managesScroll(): boolean {
    return this.view.props.scroll !== false;
  }

  get #outermost(): Outlet {
    return this.outer ? this.outer.#outermost : this;
  }

  end(): void {
    this.outer?.inner.delete(this);
    this.#admitting?.abort();
    this.#leave();
  }

  go(url: string | URL, replace?: boolean): void {
    const target = this.#resolve(url, this.visit);
    if (!target) this.#enter(this.#visitTo(String(url)));
    else if (this.#reply) void this.#redirect(target);
    else void navigate(target, { kind: replace ? 'replace' : 'push', caller: this.#outermost });
  }

  /** The browser may have moved while this router was not set up. */
  catchUp(): void {
    const { href } = currentEntry();
    if (!this.outer && href !== this.#browserUrl) this.follow(new URL(href));
  }

  guardsFor(url: URL): Guard[] {
    const next = this.#visitTo(this.#routedUrl(url));
    // A router inside takes what the wildcard matched, and the page around it stays.
    const isLeaving =
      !next.sharesPageWith(this.shown) ||
      (!this.inner.size && next.match.params['*'] !== this.shown.match.params['*']);
    const ask = (signal: AbortSignal) => this.#ask(next, signal);
    this.#asked = url;
    return [
      ...(isLeaving ? guardsAgainstLeaving(this, next) : []),
      ...(this.#isOn(next) ? [] : [{ ask }]),
      ...[...this.inner].flatMap((inner) => {
        if (isLeaving) return [];
        return inner.#covers(url) ? inner.guardsFor(url) : guardsAgainstLeaving(inner, next);
      }),
    ];
  }

  setAsking(isAsking: boolean): void {
    if (isAsking !== this.isAsking) requestRender(this.view);
    this.isAsking = isAsking;
  }

  follow(url: URL): void {
    const { visit: current, arrival } = this;
    const routed = this.#routedUrl(url);
    const next = this.#visitTo(routed);
    const isNewPage = next.match.path !== current.match.path || (!!arrival?.isNewPage && !arrival.hasBegun);
    this.#browserUrl = url.href;
    this.#hasMoved = true;
    arrival?.end();
    this.arrival = arrival && new Arrival(savedPosition(), isNewPage, focusedNear(this.view.getNode()));

    if (this.#isOn(next)) {
      Object.assign(current, { url: next.url, address: next.address });
      this.#changed();
    } else this.#enter(next, url === this.#asked);
    // A listener may have gone on to another URL.
    if (this.visit.url === routed && next.sharesPageWith(this.shown))
      for (const inner of [...this.inner]) if (inner.#covers(url)) inner.follow(url);
  }

  /** At each render: the outer router may show another URL, and the owner give another `url`, base or routes. */
  followProps(): void {
    const given = this.view.props.url?.toString();
    const outerVisit = this.outer?.shown;
    const url =
      (outerVisit !== this.#outerVisit && outerVisit?.url) ||
      (given !== this.#givenUrl && given) ||
      this.visit.url;
    this.#hasMoved ||= given !== this.#givenUrl;
    this.#givenUrl = given;
    this.#outerVisit = outerVisit;
    const next = url && this.#visitTo(url);
    if (next && !next.isAt(this.visit)) this.#enter(next);
  }

  fail(error: Error): void {
    escalate(this.view, error);
  }

  /** Puts the visit to the guards late. */
  admit(): void {
    const { visit } = this;
    const admitting = new AbortController();
    const refuse = () => {
      visit.access = 'refused';
      this.#changed();
    };
    this.#admitting = admitting;
    visit.access = 'asking';
    const work = andThen(this.#ask(visit, admitting.signal), (verdict) => {
      if (admitting.signal.aborted) return;
      if (verdict === false) return refuse();
      if (verdict === true) {
        visit.loading = undefined;
        return this.#open();
      }
      // The redirect may be cancelled in its turn.
      const { url } = this.#outermost.visit;
      return andThen(this.#redirect(verdict), () => {
        if (url === this.#outermost.visit.url && visit === this.visit) refuse();
      });
    });
    if (!(work instanceof Promise)) return;
    const loading = work.then(() => {
      if (visit.loading === loading) visit.loading = undefined;
    });
    visit.loading = loading;
  }

  announce(): void {
    const { visit } = this;
    if (this.isSilent || this.#announced === visit || visit.access !== 'open') return;
    this.#announced = visit;
    this.view.invoke('navigate', visit.match);
  }

  #visitTo(url: URL | string): Visit {
    return new Visit((typeof url === 'string' && parseUrl(url)) || url, this.view.props, this.outer?.shown);
  }

  #isOn(next: Visit): boolean {
    const { visit } = this;
    return next.isAt(visit) && visit.access === 'open' && !visit.hasFailed;
  }

  #covers(url: URL): boolean {
    return !!addressOf(this.#routedUrl(url), this.mapping);
  }

  /** In hash mode an anchor takes the route's place in the URL, so its entry has to remember the route. */
  #routedUrl(url: URL): URL {
    const isAnchor = this.mapping.mode === 'hash' && url.hash && !isRouteHash(url.hash);
    return isAnchor ? new URL(rememberedUrl(`${this.visit.url ?? url}`)) : url;
  }

  #enter(next: Visit, hasPassed?: boolean): void {
    this.#admitting?.abort();
    this.view.state = next;
    if (hasPassed) this.#open();
    else {
      this.#changed();
      this.admit();
    }
  }

  #open(): void {
    this.visit.access = 'open';
    this.#changed();
    this.announce();
  }

  #changed(): void {
    if (!isRendering(this.view)) requestRender(this.view);
    if (!this.#reply) notifyReaders();
  }

  #ask(next: Visit, signal: AbortSignal): Eventually<Verdict> {
    if (!isHeard(this.view, 'beforenavigate')) return true;
    const resolve = (url: string | URL, isExternal?: boolean): Verdict => {
      if (isExternal) return this.#leaveApp(new URL(url));
      const target = this.#resolve(url, next);
      if (!target || (this.#reply && target.origin !== next.url?.origin))
        throw new Error(
          `Router cannot redirect to "${url}": give a path, or for another site { external: true }.`,
        );
      return target;
    };
    const facts = { to: next.match, address: next.target, from: this.#announced?.match, signal };
    return askListeners(facts, resolve, (navigation) =>
      invokeAndWait(this.view, 'beforenavigate', navigation),
    );
  }

  /** Returns `undefined` for text that is no URL. */
  #resolve(url: string | URL, { address, mapping, url: from }: Visit): URL | undefined {
    const text = String(url);
    const outermost = this.#outermost;
    if (this.outer && text.startsWith('~/')) return outermost.#resolve(text.slice(1), outermost.visit);

    const here = this.#reply ? (from ?? (parseUrl('/') as URL)) : new URL(currentEntry().href);
    const target = parseUrl(
      mapping.mode === 'hash' && isRouteHash(text) ? text.slice(1) : text,
      address?.href,
    );
    if (!target || isAddress(target)) return target && urlOf(target, mapping, here);
    // A server that was given only a path does not know its origin.
    const isOwn = target.origin === here.origin || (!!this.#reply && isAddress(here));
    if (isOwn && addressOf(target, outermost.mapping)) return target;
    throw new Error(
      `Router cannot go to "${text}", which is outside the app: use location.assign, or in a guard { external: true }.`,
    );
  }

  /** The navigation is cancelled, so that the guarded page stays shut while the other site loads. */
  #leaveApp({ protocol, href }: URL): false {
    if (!/^https?:$/.test(protocol)) throw new Error(`Router cannot redirect to a ${protocol} URL.`);
    if (this.#reply) this.#reply.redirect(href);
    else location.assign(href);
    return false;
  }

  #redirect(target: URL): Eventually<void> {
    const from = this.visit.url ?? target;
    if (!this.#reply)
      return navigate(target, { kind: 'replace', trail: trailTo(from), caller: this.#outermost });
    if (this.#trail.push(from) > MAX_REDIRECTS) {
      this.#reply.redirect(undefined);
      return this.fail(redirectLoop(this.#trail));
    }
    // A server never sees the hash, so the browser would only ask for the same page again.
    if (this.mapping.mode !== 'hash') this.#reply.redirect(pathOf(target));
    if (this.#covers(target)) this.#enter(this.#visitTo(target));
    return this.visit.url === target ? this.visit.loading : undefined;
  }
}
