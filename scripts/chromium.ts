import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { findProgram, installDebianPackages, isProgram, isRootOnDebian, run } from './programs.js';
import { root } from './project.js';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

/** Chrome or Chromium from CHROME_BIN, else from PATH, else Playwright's own copy. */
export function findChromium(): string | undefined {
  return findProgram(COMMANDS, 'CHROME_BIN') ?? [chromium.executablePath()].find(isProgram);
}

/** Finds a browser, installing one if the machine has none. */
export function ensureChromium(): string {
  const present = findChromium();
  if (present) return present;

  console.log('The tests need Chrome or Chromium, and there is none on PATH or in CHROME_BIN.');
  if (isRootOnDebian()) {
    installDebianPackages(['chromium']);
  } else {
    console.log("Downloading Playwright's Chromium.");
    const playwright = join(root, 'node_modules/playwright-core/cli.js');
    run(process.execPath, [playwright, 'install', '--no-shell', 'chromium']);
  }

  const installed = findChromium();
  if (!installed) throw new Error('Could not get a browser. Install Chrome or Chromium, or set CHROME_BIN.');
  return installed;
}

/** For `--disable-features`, in the specs and the benchmarks. */
export const DISABLED_FEATURES = [
  // Each context is a window, which would load its address bar's pop-ups. They cost more than most tests do.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  // A process started in advance serves only the context that it was started for.
  'SpareRendererForSitePerProcess',
  // This list replaces Playwright's, so it repeats what keeps input, navigation and the network predictable.
  'AimEnabled',
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
  'ThirdPartyStoragePartitioning',
];
