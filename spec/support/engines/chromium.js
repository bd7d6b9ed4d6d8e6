import { chromium } from 'playwright-core';
import { findChromium } from '../../../scripts/chromium.js';

export function launch() {
  const executablePath = findChromium();
  if (!executablePath)
    throw new Error('No Chrome or Chromium on PATH or in CHROME_BIN. `npm test` gets one.');
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}
