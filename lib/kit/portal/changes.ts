/**
 * A Portal's target is somebody else's element, which may be emptied or made anew at any time. While a document has
 * such Portals, each is asked after every change to it whether it is still in place.
 */

const watches = /* @__PURE__ */ new WeakMap<
  Document,
  { observer: MutationObserver; checks: Set<() => void> }
>();

/** Returns the function that ends it. */
export function afterChangesTo(page: Document, check: () => void): () => void {
  const checks = watches.get(page)?.checks ?? new Set();
  const observer =
    watches.get(page)?.observer ??
    new MutationObserver(() => {
      for (const each of [...checks]) each();
    });
  watches.set(page, { observer, checks });
  if (!checks.size) observer.observe(page, { childList: true, subtree: true });
  checks.add(check);
  return () => {
    if (checks.delete(check) && !checks.size) observer.disconnect();
  };
}
