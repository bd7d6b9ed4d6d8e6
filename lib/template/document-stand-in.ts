/**
 * lit-html's browser build asks `document` for a tree walker as it loads. A browser bundle that renders strings
 * may run where there is none, as in a worker, so one stands in from this module's loading until lit-html's is over.
 */

const isNeeded = !('document' in globalThis);
if (isNeeded) Object.assign(globalThis, { document: { createTreeWalker() {} } });

export function removeStandIn(): void {
  if (isNeeded) Reflect.deleteProperty(globalThis, 'document');
}
