/**
 * WebKitGTK, behind the part of Playwright's API that the specs use. Playwright drives only its own build of
 * WebKit, so this speaks W3C WebDriver. Input is real, and selectors are resolved by Playwright's own engine.
 *
 * A context is a browser process of its own, so that it has its own storage, on a display of its own, so that
 * it has the focus. WebDriver can neither run a script ahead of the page's nor see requests; a proxy does both.
 */
import { needs } from './limits.js';
import { startDriver } from './webkit/driver.js';
import { Page } from './webkit/page.js';
import { startProxy } from './webkit/proxy.js';

const NARROWEST_WINDOW = 450;

export function launch() {
  const drivers = [];
  const idle = [];

  async function takeDriver() {
    if (idle.length > 0) return idle.pop();
    drivers.push(startDriver());
    return drivers.at(-1);
  }

  async function newContext({ viewport = { width: 1280, height: 720 } }) {
    if (viewport.width < NARROWEST_WINDOW) needs('narrowViewport');
    const driver = await takeDriver();
    const proxy = await startProxy();
    const session = await driver.newSession(proxy.url).catch(async (error) => {
      await proxy.close();
      throw error;
    });
    const context = {
      newPage: () => Page.open({ context, session, proxy, viewport }),
      newCDPSession: () => needs('devtools'),
      async close() {
        await proxy.close();
        await session.close();
        idle.push(driver);
      },
    };
    return context;
  }

  async function close() {
    const started = await Promise.allSettled(drivers);
    await Promise.all(started.map(({ value }) => value?.close()));
  }

  return { newContext, close };
}
