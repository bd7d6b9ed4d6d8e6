/** What the kit needs of the core beyond its public API. No entry point exports it, so it is free to change. */
export type { IsUnchecked } from './events/typing.js';
export { unshadowed } from './events/unshadowed.js';
export type { FedBy, RouteMatch } from './layout/types.js';
export { keepOutOfPlace, moveInto, takeOffPage } from './view/elsewhere.js';
export { freezeViewsIn } from './view/freezing.js';
export { HEAD_MARKER, type HeadTag, headKey, tagsInSlot } from './view/head-tags.js';
export {
  declarationsOf,
  escalate,
  invokeAndWait,
  isHeard,
  isHydrating,
  plannedProps,
  precedes,
  watchRenders,
} from './view/inspecting.js';
export { renewOwnersLayouts } from './view/renewal.js';
export { type Reply, replyOf } from './view/reply.js';
export { afterCommit } from './view/scheduler.js';
export { type SlottedChild, slottedChildren } from './view/slotted-child.js';
export { hydrationWaits } from './view/waiting.js';
