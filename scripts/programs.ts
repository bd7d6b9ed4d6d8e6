import { spawnSync } from 'node:child_process';
import { accessSync, constants, readFileSync, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The program that an environment variable names, as a path or a command. Else the first of `commands` on PATH. */
export function findProgram(commands: string[], variable?: string): string | undefined {
  const chosen = variable && process.env[variable];
  if (!chosen) return commands.flatMap(placesOnPath).find(isProgram);

  const found = [chosen, ...placesOnPath(chosen)].find(isProgram);
  if (!found) throw new Error(`${variable} is "${chosen}", which is not a program. Correct it or unset it.`);
  return found;
}

function placesOnPath(command: string): string[] {
  const file = process.platform === 'win32' ? `${command}.exe` : command;
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, file));
}

export function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function isRootOnDebian(): boolean {
  if (process.getuid?.() !== 0) return false;
  try {
    return /^ID="?debian"?$/m.test(readFileSync('/etc/os-release', 'utf8'));
  } catch {
    return false;
  }
}

/** A failed step explains itself on the terminal; what counts is whether a browser is there afterwards. */
export function run(command: string, args: string[]): void {
  spawnSync(command, args, { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
}

export function installDebianPackages(packages: string[]): void {
  console.log(`Installing from Debian: ${packages.join(', ')}.`);
  run('apt-get', ['update']);
  run('apt-get', ['install', '--yes', '--no-install-recommends', ...packages]);
}
