// Later versions of Playwright open every page with a command that Firefox ESR does not know.
import { firefox } from 'playwright-firefox-esr';
import { findFirefox } from '../../../scripts/engines.js';
import { traverse } from './history.js';
import { needs } from './limits.js';
import { logViolations } from './violations.js';

// One content process serves every test, which saves starting one for each.
const PREFERENCES = {
  'fission.autostart': false,
  'dom.ipc.processCount': 1,
  'dom.ipc.keepProcessesAlive.web': 1,
  'dom.ipc.processPrelaunch.enabled': false,
};

/**
 * Firefox counts clicks only within one command, and Playwright sends each press by itself. This reaches
 * into Playwright, whose version is pinned.
 */
function batchRepeatedClicks(page) {
  const { mouse, delegate } = page._connection.toImpl(page);
  const clickOnce = mouse.click.bind(mouse);
  mouse.click = async (progress, x, y, options = {}) => {
    if (!(options.clickCount > 1)) return clickOnce(progress, x, y, options);
    const click = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
    await mouse.move(progress, x, y);
    await delegate.rawMouse._performActions(progress, Array(options.clickCount).fill(click).flat());
  };
}

export async function launch() {
  const browser = await firefox.launch({
    channel: 'moz-firefox',
    executablePath: findFirefox(),
    firefoxUserPrefs: PREFERENCES,
  });
  return {
    async newContext(options) {
      const context = await browser.newContext(options);
      await context.addInitScript(logViolations);
      context.newCDPSession = () => needs('devtools');
      context.on('page', (page) => {
        // Playwright would send nothing, and say nothing of it.
        const tap = async () => needs('touch');
        for (const target of [page, page.touchscreen, Object.getPrototypeOf(page.locator('html'))])
          target.tap = tap;
        batchRepeatedClicks(page);
        page.goBack = () => traverse(page, -1);
        page.goForward = () => traverse(page, 1);
      });
      return context;
    },
    close: () => browser.close(),
  };
}
