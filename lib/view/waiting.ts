/** The views that hydration has left as the server wrote them, until they have fetched their data. */
export const hydrationWaits: Set<Promise<void>> = /* @__PURE__ */ new Set();
