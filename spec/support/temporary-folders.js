import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

/** Returns a function that makes empty folders outside the project. They go when the spec file is done. */
export function temporaryFolders() {
  const folders = [];
  afterAll(() => {
    for (const folder of folders) rmSync(folder, { recursive: true, force: true });
  });
  return () => {
    folders.push(realpathSync(mkdtempSync(join(tmpdir(), 'viewright-'))));
    return folders.at(-1);
  };
}
