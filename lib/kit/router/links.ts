import { addressOf, isRouteHash, type Mapping } from './address.js';

const isLink = (target: EventTarget): target is Element => /^(a|area)$/.test((target as Element).localName);

function opensHere(link: Element): boolean {
  const target =
    link.getAttribute('target') ?? document.querySelector('base[target]')?.getAttribute('target');
  const isBeingEdited = (link as HTMLElement).isContentEditable;
  const isExternal = /(^|\s)external(\s|$)/i.test(link.getAttribute('rel') ?? '');
  return (
    !link.hasAttribute('download') &&
    !isExternal &&
    !isBeingEdited &&
    (!target || target.toLowerCase() === '_self')
  );
}

/** Attributes are read, since the properties of an SVG link are not strings. */
function destinationOf(link: Element, { mode }: Mapping): URL | undefined {
  const href = link.getAttribute('href') ?? link.getAttribute('xlink:href');
  try {
    if (href === null) return undefined;
    // Under a `base` element the browser would take `#/cards` for a part of another document.
    return new URL(href, mode === 'hash' && isRouteHash(href.trim()) ? location.href : link.baseURI);
  } catch {
    return undefined;
  }
}

/** Whether a URL is one of the router's pages, and not an anchor in this one or another document. */
function isRouted(url: URL, mapping: Mapping): boolean {
  if (url.protocol !== location.protocol || url.host !== location.host) return false;
  const isThisPage = url.pathname === location.pathname && url.search === location.search;
  const isAnchor = isThisPage && url.href.includes('#');
  const fits = mapping.mode === 'hash' ? isAnchor && isRouteHash(url.hash) : !isAnchor;
  return fits && !!addressOf(url, mapping);
}

/** Where a click leads, if it is an ordinary one on an ordinary link to one of a router's pages. */
export function followedUrl(event: MouseEvent, mapping: Mapping): URL | undefined {
  const isModified = event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
  if (event.defaultPrevented || isModified) return undefined;
  const link = event.composedPath().find(isLink);
  const url = link && opensHere(link) ? destinationOf(link, mapping) : undefined;
  return url && isRouted(url, mapping) ? url : undefined;
}

/**
 * Calls `follow` with each click after its last listener, any of which may prevent the default. That is on the
 * window, unless one of them stops the click on its way. Returns the function that ends it.
 */
export function afterClicks(follow: (event: MouseEvent) => void): () => void {
  const watch = (click: MouseEvent) => {
    const path = click.composedPath();
    if (!path.some(isLink)) return;
    const check = (event: Event) => event === click && event.cancelBubble && follow(click);
    const each = (method: 'addEventListener' | 'removeEventListener') => {
      for (const target of path.slice(0, -1))
        for (const capture of [true, false])
          EventTarget.prototype[method].call(target, 'click', check, capture);
    };
    each('addEventListener');
    setTimeout(() => each('removeEventListener'));
    check(click);
  };
  window.addEventListener('click', watch, true);
  window.addEventListener('click', follow);
  return () => {
    window.removeEventListener('click', watch, true);
    window.removeEventListener('click', follow);
  };
}
