/** The public API of the core. The kit is built on this, and on nothing else. */

// immer keeps its plugins in its module, and an app's own immer may be another copy than ours.
export { enableMapSet } from 'immer';
export type { ViewEvent } from './diagnostics/author.js';
export { enableGestures } from './events/gestures/enable.js';
export type { DomEvent, GestureEvent, Listener } from './events/types.js';
export type { ClassName, Layout, LayoutProp, Slotted, Style } from './layout/types.js';
export { Builder, builder } from './view/builder.js';
export { createClass } from './view/create-class.js';
export type { ElementRef } from './view/element-ref.js';
export { fromOwner, isRendering, layoutFor, nextState, requestRender } from './view/extending.js';
export { idFor } from './view/ids.js';
export { flush } from './view/scheduler.js';
export { type EventRoute, trace } from './view/trace.js';
export type { Recipe, ViewSpec } from './view/types.js';
export { Container, View } from './view/view.js';
