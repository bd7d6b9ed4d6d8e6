import { chromium } from 'playwright-core';
import { findChromium } from '../../../scripts/chromium.js';

const DISABLED_FEATURES = [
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

export function launch() {
  const executablePath = findChromium();
  if (!executablePath)
    throw new Error('No Chrome or Chromium on PATH or in CHROME_BIN. `npm test` gets one.');
  const args = ['--disable-gpu', '--disable-quic', `--disable-features=${DISABLED_FEATURES}`];
  return chromium.launch({ executablePath, args });
}
