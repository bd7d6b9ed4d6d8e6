import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { ensureEngine, findFirefox } from '../../scripts/engines.js';
import { temporaryFolders } from '../support/temporary-folders.js';

const machine = vi.hoisted(() => ({ system: '' }));
vi.mock('node:fs', async (original) => {
  const fs = await original();
  const readFileSync = (file, ...rest) =>
    file === '/etc/os-release' ? `ID=${machine.system}` : fs.readFileSync(file, ...rest);
  return { ...fs, readFileSync };
});

const newFolder = temporaryFolders();
let bin;

const addProgram = (name, script = '') =>
  writeFileSync(join(bin, name), `#!/bin/sh\n${script}`, { mode: 0o755 });

beforeEach(() => {
  bin = newFolder();
  machine.system = 'other';
  vi.stubEnv('PATH', bin);
  vi.stubEnv('FIREFOX_BIN', '');
  vi.spyOn(process, 'getuid').mockReturnValue(0);
});

afterEach(() => vi.unstubAllEnvs());

it('takes Firefox from FIREFOX_BIN, else from PATH', () => {
  for (const name of ['firefox', 'nightly']) addProgram(name);
  expect(findFirefox()).toBe(join(bin, 'firefox'));
  vi.stubEnv('FIREFOX_BIN', 'nightly');
  expect(findFirefox()).toBe(join(bin, 'nightly'));
});

it('says what to install where it cannot do so itself', () => {
  addProgram('WebKitWebDriver');
  expect(() => ensureEngine('webkit')).toThrow('apt-get install webkit2gtk-driver xvfb');
  expect(() => ensureEngine('firefox')).toThrow('apt-get install firefox-esr');
});

it('installs a missing engine on Debian, once', () => {
  machine.system = 'debian';
  addProgram('apt-get', `echo "$@" >> "${bin}/calls"; /bin/cp "$0" "${bin}/firefox-esr"`);
  ensureEngine('firefox');
  ensureEngine('firefox');
  expect(readFileSync(join(bin, 'calls'), 'utf8')).toBe(
    'update\ninstall --yes --no-install-recommends firefox-esr\n',
  );
});
