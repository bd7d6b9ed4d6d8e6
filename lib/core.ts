/** The public API of the core. The kit is built on this, and on nothing else. */

export type { ViewEvent } from './events/scope.js';
export type { ClassName, Layout, Listener, Style } from './layout/types.js';
export { Builder, builder } from './view/builder.js';
export { createClass } from './view/create-class.js';
export { flush } from './view/scheduler.js';
export { Container, View, type ViewSpec } from './view/view.js';
