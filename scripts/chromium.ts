import { spawnSync } from 'node:child_process';
import { accessSync, constants, readFileSync, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { root } from './project.js';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

/** Chrome or Chromium from CHROME_BIN, else from PATH, else Playwright's own copy. */
export function findChromium(): string | undefined {
  const chosen = process.env.CHROME_BIN;
  if (!chosen) return [...COMMANDS.flatMap(placesOnPath), chromium.executablePath()].find(isProgram);

  const found = [chosen, ...placesOnPath(chosen)].find(isProgram);
  if (!found) throw new Error(`CHROME_BIN is "${chosen}", which is not a program. Correct it or unset it.`);
  return found;
}

/** Finds a browser, installing one if the machine has none. */
export function ensureChromium(): string {
  const present = findChromium();
  if (present) return present;

  console.log('The tests need Chrome or Chromium, and there is none on PATH or in CHROME_BIN.');
  if (isRootOnDebian()) {
    console.log("Installing Debian's chromium package.");
    run('apt-get', ['update']);
    run('apt-get', ['install', '--yes', '--no-install-recommends', 'chromium']);
  } else {
    console.log("Downloading Playwright's Chromium.");
    const playwright = join(root, 'node_modules/playwright-core/cli.js');
    run(process.execPath, [playwright, 'install', '--no-shell', 'chromium']);
  }

  const installed = findChromium();
  if (!installed) throw new Error('Could not get a browser. Install Chrome or Chromium, or set CHROME_BIN.');
  return installed;
}

function placesOnPath(command: string): string[] {
  const file = process.platform === 'win32' ? `${command}.exe` : command;
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, file));
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function isRootOnDebian(): boolean {
  if (process.getuid?.() !== 0) return false;
  try {
    return /^ID="?debian"?$/m.test(readFileSync('/etc/os-release', 'utf8'));
  } catch {
    return false;
  }
}

/** A failed step explains itself on the terminal; what counts is whether a browser is there afterwards. */
function run(command: string, args: string[]): void {
  spawnSync(command, args, { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
}
