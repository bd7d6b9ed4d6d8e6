import { addressOf, isRouteHash, type Mapping } from './address.js';

const isLink = (target: EventTarget): target is Element =>
  target instanceof Element && (target.localName === 'a' || target.localName === 'area');

function opensHere(link: Element): boolean {
  const target =
    link.getAttribute('target') ?? document.querySelector('base[target]')?.getAttribute('target');
  const isExternal = /(^|\s)external(\s|$)/i.test(link.getAttribute('rel') ?? '');
  return !link.hasAttribute('download') && !isExternal && (!target || target.toLowerCase() === '_self');
}

/** Attributes are read, since the properties of an SVG link are not strings. */
function destinationOf(link: Element): URL | undefined {
  const href = link.getAttribute('href') ?? link.getAttribute('xlink:href');
  try {
    return href === null ? undefined : new URL(href, link.baseURI);
  } catch {
    return undefined;
  }
}

/** Whether a URL is one of the router's pages, and not an anchor in this one or another document. */
export function isRouted(url: URL, mapping: Mapping): boolean {
  if (url.protocol !== location.protocol || url.host !== location.host) return false;
  const isThisPage = url.pathname === location.pathname && url.search === location.search;
  const isAnchor = isThisPage && url.href.includes('#');
  const fits = mapping.mode === 'hash' ? isAnchor && isRouteHash(url.hash) : !isAnchor;
  return fits && !!addressOf(url, mapping);
}

/** Where a click leads, if it is an ordinary one on an ordinary link. */
export function followedUrl(event: MouseEvent): URL | undefined {
  const isModified = event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
  if (event.defaultPrevented || isModified) return undefined;
  const link = event.composedPath().find(isLink);
  return link && opensHere(link) ? destinationOf(link) : undefined;
}
