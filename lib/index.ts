export * from './core.js';
export { Await } from './kit/await.js';
export { HBox, VBox } from './kit/box.js';
export { Button } from './kit/button.js';
