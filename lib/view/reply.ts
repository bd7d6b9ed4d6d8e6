import type { Core } from './core.js';
import type { HeadTag } from './head-tags.js';
import { coreOf, type View } from './view.js';

/** One request to a server, as its views see it: what they can learn of it, and say before its first byte. */
export interface Reply {
  readonly url: string | undefined;
  /** Makes the first byte wait for the page's data, except for that of the `deferred` views. */
  hold(): void;
  readonly deferred: WeakSet<object>;
  /** `undefined` takes an earlier one back. */
  redirect(location: string | undefined): void;
  /** The server asks these when the first byte is due. A `Head`'s status counts for more than the routers'. */
  head?: () => { tags: HeadTag[]; status: number | undefined };
  routedStatus?: () => number;
}

/** By root view. */
export const replies: WeakMap<Core, Reply> = /* @__PURE__ */ new WeakMap();

/** There is none in a browser. */
export function replyOf(view: View): Reply | undefined {
  let core = coreOf(view);
  while (core.parent) core = core.parent;
  return replies.get(core);
}
