/** The public API of the core. The kit is built on this, and on nothing else. */

export type { ViewEvent } from './events/scope.js';
export type { DomEvent, Listener } from './events/types.js';
export type { ClassName, Layout, Slotted, Style } from './layout/types.js';
export { Builder, builder } from './view/builder.js';
export { createClass } from './view/create-class.js';
export { fromOwner } from './view/from-owner.js';
export { flush } from './view/scheduler.js';
export { type EventRoute, trace } from './view/trace.js';
export type { ViewSpec } from './view/types.js';
export { Container, View } from './view/view.js';
