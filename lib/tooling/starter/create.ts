/** `viewright create`. An app is the folder files/common, and over it files/browser or files/server. */
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, delimiter, dirname, join, relative, resolve } from 'node:path';
import { describeFault } from '../cli-faults.js';
import { manifestFor } from './manifest.js';
import { pack } from './pack.js';
import { checkVacant, type Files, writeAll } from './write.js';

function filesIn(folder: string): [string, Uint8Array][] {
  return (
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((name) => statSync(join(folder, name)).isFile())
      // npm leaves every .gitignore out of a package.
      .map((name) => [name === 'gitignore' ? '.gitignore' : name, readFileSync(join(folder, name))])
  );
}

function appFiles(folderName: string, hasServer: boolean): Files {
  const home = dirname(createRequire(import.meta.url).resolve('viewright/package.json'));
  const layers = ['common', hasServer ? 'server' : 'browser'];
  const { name, content } = pack(home);
  const tarball = `vendor/${name}`;
  return new Map<string, string | Uint8Array>([
    ...layers.flatMap((layer) => filesIn(join(home, 'lib/tooling/starter/files', layer))),
    [tarball, content],
    ['package.json', manifestFor(folderName, tarball, hasServer)],
  ]);
}

/** As `cd` takes it in the user's shell. */
function quoted(path: string): string {
  const word = path.startsWith('-') ? `./${path}` : path;
  if (/^[\p{Letter}\w./-]+$/u.test(word)) return word;
  return process.platform === 'win32' ? `"${word}"` : `'${word.replaceAll("'", "'\\''")}'`;
}

/** Vite and Vitest read a path as a URL, and npm puts it in PATH. */
export function warningAbout(folder: string): string | undefined {
  const trouble = ['#', '?', '%', delimiter].find((character) => folder.includes(character));
  return (
    trouble && `The app's path has a "${trouble}", which breaks its scripts. Move it to a path with none.`
  );
}

/** Reports its own fault, and answers whether there was none. */
export function createApp(path: string, hasServer = false): boolean {
  const folder = resolve(path);
  try {
    checkVacant(folder);
    writeAll(folder, appFiles(basename(folder), hasServer));
  } catch (error) {
    console.error(`${describeFault(error, path)}\nNothing was written.`);
    return false;
  }
  const steps = [...(relative('.', folder) ? [`cd ${quoted(path)}`] : []), 'npm install', 'npm run dev'];
  console.log(`Created an app in ${folder}. To run it:\n\n  ${steps.join('\n  ')}`);
  const warning = warningAbout(folder);
  if (warning) console.error(`\n${warning}`);
  return true;
}
