/** What the Vite plugin's code imports in the development server. It is not for apps to call. */

export { beginRun, watchStart } from './view/hot/run.js';
