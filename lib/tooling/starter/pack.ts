/**
 * Viewright is on no registry, and the copy that runs the command may be one that npx is about to throw away. So a new
 * app gets that copy as a tarball. Unlike a link to a folder, a tarball shares lit-html and immer with the app.
 */
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface Tarball {
  name: string;
  content: Uint8Array;
}

/** The options overrule any that npm passes down from the user's own command or settings. */
const PACK = 'npm pack --pack-destination=. --dry-run=false --workspaces=false --loglevel=error';

/** Leaves out the scripts: npm would run the build, which an installed copy has no tools for. */
function stage(home: string, folder: string): void {
  const manifest = JSON.parse(readFileSync(join(home, 'package.json'), 'utf8'));
  const { scripts: _scripts, devDependencies: _tools, ...published } = manifest;
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(published, null, 2)}\n`);
  for (const name of [...manifest.files, 'README.md']) {
    // Some package managers install each file as a link, which npm would not pack.
    if (existsSync(join(home, name)))
      cpSync(join(home, name), join(folder, name), { recursive: true, dereference: true });
  }
}

/** Packs the copy of Viewright in the folder `home`, and changes nothing there. */
export function pack(home: string): Tarball {
  if (!existsSync(join(home, 'dist')))
    throw new Error(`This copy of Viewright has not been built. Run "npm run build" in ${home}.`);
  const folder = mkdtempSync(join(tmpdir(), 'viewright-pack-'));
  try {
    stage(home, folder);
    // On Windows npm is a batch file, which only a shell can run.
    const { status, stderr, error } = spawnSync(PACK, { cwd: folder, shell: true, encoding: 'utf8' });
    const name = readdirSync(folder).find((file) => file.endsWith('.tgz'));
    if (status !== 0 || !name)
      throw new Error(`"npm pack" could not pack Viewright for the app: ${error?.message ?? stderr.trim()}`);
    return { name, content: readFileSync(join(folder, name)) };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
