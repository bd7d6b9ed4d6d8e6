import { View } from '../../core.js';
import { plannedProps, replyOf } from '../../internal.js';
import { parseUrl, pathOf } from './address.js';
import type { RouteMatch } from './match.js';
import { Router, type RouterProps } from './router.js';
import { ancestry, noteReader, type Routed, routerAbove, routerOf, routerWithin } from './routers.js';
import { Visit } from './visit.js';

export interface CurrentRoute extends RouteMatch {
  /** The URL as a link to it would spell it: with the base, and in hash mode the `#`. */
  readonly href: string;
  /** What to give `go` to come back here: the path, with its query and hash. */
  readonly address: string;
  /** The router's `go`. */
  go(url: string | URL, options?: { replace?: boolean }): void;
}

const isRouter = (Class: object): boolean =>
  Class === Router || Object.prototype.isPrototypeOf.call(Router, Class);

/** What a router with these props is going to start on. */
function firstVisit(view: View, props: RouterProps): Visit {
  const reply = replyOf(view);
  const url = props.url?.toString() ?? (reply ? reply.url : location.href);
  if (url === undefined) {
    const name = View.prototype.module.call(view);
    throw new Error(`${name} reads the route before any Router has one: give the server's render a "url".`);
  }
  return new Visit(parseUrl(url) ?? url, props, undefined);
}

/** A page that is being left never sees the parameters of the next. One that stays sees a new query at once. */
function visitSeenInside({ visit, shown }: Routed): Visit {
  const isStaying = visit.match.path === shown.match.path && visit.sharesPageWith(shown);
  return isStaying && !visit.isPending ? visit : shown;
}

function visitSeenBy(view: View): Visit {
  const above = routerAbove(view);
  if (above) return visitSeenInside(above);
  for (const link of ancestry(view)) {
    const beside = routerWithin(link);
    if (beside) return beside.visit;
    // A navigation bar renders before the router that follows it.
    const props = plannedProps(link, isRouter) as RouterProps | undefined;
    if (props?.routes) return firstVisit(view, props);
  }
  return routerOf(view)?.visit ?? firstVisit(view, { routes: {} });
}

function factsFor(view: View): Omit<CurrentRoute, 'go'> {
  const { match, url, mapping, target } = visitSeenBy(view);
  return {
    ...match,
    address: target,
    href: !url ? match.path : mapping.mode === 'hash' ? url.hash || '#/' : pathOf(url),
  };
}

/** The route of the Router above the view, or else of the one beside it. The view renders again when it changes. */
export function currentRoute(view: View): CurrentRoute {
  if (!(view instanceof View)) throw new TypeError('currentRoute needs a view as its argument.');
  const facts = factsFor(view);
  let seen = JSON.stringify(facts);
  // A view that read the route in a listener will not read it again as it renders, so each change counts once.
  const hasChanged = () => {
    const before = seen;
    seen = JSON.stringify(factsFor(view));
    return seen !== before;
  };
  if (!replyOf(view)) noteReader(view, hasChanged);
  return {
    ...facts,
    go(url, { replace } = {}) {
      const router = routerOf(view);
      if (!router)
        throw new Error(`${View.prototype.module.call(view)} cannot go to "${url}": there is no Router yet.`);
      router.go(url, replace);
    },
  };
}
