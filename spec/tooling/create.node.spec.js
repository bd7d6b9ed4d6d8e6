/** What `viewright create` refuses. The apps that it makes are tried in spec/package/starter.browser.spec.js. */
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { resolveConfig } from 'vite';
import { afterEach, expect, it, vi } from 'vitest';
import { main } from '../../lib/tooling/cli.js';
import { warningAbout } from '../../lib/tooling/starter/create.js';
import { packageNameFor } from '../../lib/tooling/starter/manifest.js';
import { pack } from '../../lib/tooling/starter/pack.js';
import { writeAll } from '../../lib/tooling/starter/write.js';
import { serverRendering } from '../../lib/vite.js';
import { temporaryFolders } from '../support/temporary-folders.js';

const newFolder = temporaryFolders();
const listing = (folder) => readdirSync(folder, { recursive: true }).sort();

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

it.each([
  ['.', 'it holds dangling, hidden, notes.txt'],
  ['hidden', 'it holds .git'],
  ['notes.txt', 'This is a file'],
  ['notes.txt/app', 'not a directory'],
  ['dangling', 'a link to nothing'],
])('refuses the folder %s, and changes nothing', async (name, reason) => {
  const folder = newFolder();
  writeFileSync(join(folder, 'notes.txt'), 'Mine');
  mkdirSync(join(folder, 'hidden/.git'), { recursive: true });
  symlinkSync(join(folder, 'gone'), join(folder, 'dangling'));
  const before = listing(folder);
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});

  expect(await main(['create', join(folder, name)])).toBe(1);
  expect(error.mock.calls).toEqual([[expect.stringContaining(reason)]]);
  expect([listing(folder), readFileSync(join(folder, 'notes.txt'), 'utf8')]).toEqual([before, 'Mine']);
});

it.each(['.', 'new/app'])('takes back what it wrote to %s if a later file fails', (name) => {
  const folder = newFolder();
  const files = new Map([
    ['src/app.ts', ''],
    ['src/app.ts/impossible', ''],
  ]);
  expect(() => writeAll(join(folder, name), files)).toThrow('ENOTDIR');
  expect(listing(folder)).toEqual([]);
});

it('keeps a file that appeared while it was packing', () => {
  const folder = newFolder();
  writeFileSync(join(folder, 'b'), 'Mine');
  expect(() => writeAll(folder, new Map(Object.entries({ a: '', b: '' })))).toThrow('EEXIST');
  expect([listing(folder), readFileSync(join(folder, 'b'), 'utf8')]).toEqual([['b'], 'Mine']);
});

it('says why Viewright cannot be packed', () => {
  const home = newFolder();
  writeFileSync(join(home, 'package.json'), '{ "name": "viewright", "version": "1.0.0", "files": ["dist"] }');
  expect(() => pack(home)).toThrow('has not been built');
  mkdirSync(join(home, 'dist'));
  vi.stubEnv('PATH', home);
  expect(() => pack(home)).toThrow(/"npm pack" could not pack.*npm/s);
});

it.each([
  ['my-app', 'my-app'],
  ["Zoë's App (2)", 'zoe-s-app-2'],
  ['._-hidden', 'hidden'],
  ['日本語', 'app'],
  ['', 'app'],
  ['Viewright', 'viewright-app'],
  ['node_modules', 'node_modules-app'],
  ['http', 'http-app'],
  ['a'.repeat(255), 'a'.repeat(214)],
])('names the package of the folder %j', (folder, name) => {
  expect(packageNameFor(folder)).toBe(name);
});

it('warns of a path that the tools cannot work in', () => {
  expect(warningAbout('/code/c#/app')).toContain('has a "#"');
  expect(warningAbout('/code/50% off')).toContain('has a "%"');
  expect(warningAbout("/code/Zoë's [app] & co")).toBeUndefined();
});

it('names a missing server entry', async () => {
  const plugins = [serverRendering('src/sever.ts')];
  await expect(resolveConfig({ root: newFolder(), configFile: false, plugins }, 'serve')).rejects.toThrow(
    'was given "src/sever.ts", but there is no file',
  );
  expect(() => serverRendering()).toThrow('needs the path');
});
