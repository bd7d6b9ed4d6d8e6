import { engine } from './limits.js';

// Each driver takes a while to load, so only the one in use is imported.
const DRIVERS = {
  chromium: () => import('./chromium.js'),
  firefox: () => import('./firefox.js'),
  webkit: () => import('./webkit.js'),
};

/** Starts the engine. The result has `newContext(options)` and `close()`, as Playwright's browser does. */
export async function launch() {
  return (await DRIVERS[engine]()).launch();
}
