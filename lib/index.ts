export * from './core.js';
export { Await } from './kit/await.js';
export { HBox, VBox } from './kit/box.js';
export { Button } from './kit/button.js';
export { type Context, createContext } from './kit/context.js';
export type { RouteMatch, Routes } from './kit/router/match.js';
export { Router } from './kit/router/router.js';
export { Store } from './kit/store/store.js';
export { VirtualList } from './kit/virtual-list/virtual-list.js';
