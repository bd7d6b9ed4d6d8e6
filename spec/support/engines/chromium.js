import { chromium } from 'playwright-core';
import { DISABLED_FEATURES, findChromium } from '../../../scripts/chromium.js';

export function launch() {
  const executablePath = findChromium();
  if (!executablePath)
    throw new Error('No Chrome or Chromium on PATH or in CHROME_BIN. `npm test` gets one.');
  const args = ['--disable-gpu', '--disable-quic', `--disable-features=${DISABLED_FEATURES}`];
  return chromium.launch({ executablePath, args });
}
