/** What the Vite plugin's code imports in the development server. It is not for apps to call. */

export { beginRun } from './view/hot/run.js';
