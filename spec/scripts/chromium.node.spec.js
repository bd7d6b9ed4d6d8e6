import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { findChromium } from '../../scripts/chromium.js';
import { temporaryFolders } from '../support/temporary-folders.js';

const newFolder = temporaryFolders();
let bin;

beforeEach(() => {
  bin = newFolder();
  for (const name of ['google-chrome', 'nightly']) writeFileSync(join(bin, name), '', { mode: 0o755 });
  writeFileSync(join(bin, 'chromium'), 'Not executable');
  vi.stubEnv('PATH', bin);
  vi.stubEnv('CHROME_BIN', '');
});

afterEach(() => vi.unstubAllEnvs());

it('finds a browser that can be run on PATH', () => {
  expect(findChromium()).toBe(join(bin, 'google-chrome'));
});

it('prefers CHROME_BIN, as a path or as a command', () => {
  for (const setting of [join(bin, 'nightly'), 'nightly']) {
    vi.stubEnv('CHROME_BIN', setting);
    expect(findChromium()).toBe(join(bin, 'nightly'));
  }
});

it('refuses a CHROME_BIN that is not a program', () => {
  vi.stubEnv('CHROME_BIN', bin);
  expect(findChromium).toThrow(`CHROME_BIN is "${bin}"`);
});
