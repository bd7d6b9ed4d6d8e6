/** What the kit needs of the core beyond its public API. No entry point exports it, so it is free to change. */

export { HEAD_MARKER } from './layout/markers.js';
export { type HeadTag, headKey, tagsInSlot } from './view/head-tags.js';
export { escalate, invokeAndWait, isHeard, isHydrating, plannedProps } from './view/inspecting.js';
export { NEVER_KEPT, renewedFromOwner } from './view/renewal.js';
export { type Reply, replyOf } from './view/reply.js';
export { afterCommit } from './view/scheduler.js';
