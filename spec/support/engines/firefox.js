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
        page.goBack = () => traverse(page, -1);
        page.goForward = () => traverse(page, 1);
      });
      return context;
    },
    close: () => browser.close(),
  };
}
