import { existsSync, lstatSync, mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Contents, by path within a folder. */
export type Files = Map<string, string | Uint8Array>;

const NAMES_SHOWN = 3;

/** Throws unless `folder` is missing or empty. */
export function checkVacant(folder: string): void {
  if (!lstatSync(folder, { throwIfNoEntry: false })) return;
  if (!existsSync(folder)) throw new Error('This is a link to nothing. Name a new or empty folder.');
  if (!statSync(folder).isDirectory()) throw new Error('This is a file. Name a new or empty folder.');
  const names = readdirSync(folder).sort();
  if (names.length === 0) return;
  const more = names.length > NAMES_SHOWN ? ` and ${names.length - NAMES_SHOWN} more` : '';
  const held = names.slice(0, NAMES_SHOWN).join(', ') + more;
  throw new Error(`This folder is not empty: it holds ${held}. Name a new or empty folder.`);
}

/** Writes every file or none. It replaces no file, and on a failure removes only what it made. */
export function writeAll(folder: string, files: Files): void {
  const made: string[] = [];
  function makeFolder(path: string): void {
    if (existsSync(path)) return;
    if (dirname(path) !== path) makeFolder(dirname(path));
    mkdirSync(path);
    made.push(path);
  }
  try {
    for (const [name, content] of files) {
      const file = join(folder, name);
      makeFolder(dirname(file));
      writeFileSync(file, '', { flag: 'wx' });
      made.push(file);
      writeFileSync(file, content);
    }
  } catch (error) {
    for (const path of made.reverse()) rmSync(path, { recursive: true, force: true });
    throw error;
  }
}
