/** A user's project in a temporary folder, with the declarations of lib/ installed as the package has them. */
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../../scripts/project.js';

export const compilers = {
  'TypeScript 7': join(root, 'node_modules/typescript/bin/tsc'),
  'TypeScript 5.9': join(root, 'node_modules/typescript-5/bin/tsc'),
};

export const compilerOptions = {
  target: 'es2022',
  module: 'nodenext',
  lib: ['es2023', 'dom'],
  types: [],
  strict: true,
  skipLibCheck: true,
  noEmit: true,
};

export interface Project {
  folder: string;
  declarations: string;
}

export function createProject(): Project {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'viewright-types-')));
  const installed = join(folder, 'node_modules/viewright');
  const declarations = join(installed, 'dist/types');
  mkdirSync(installed, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  copyFileSync(join(root, 'package.json'), join(installed, 'package.json'));
  for (const name of ['lit-html', 'immer']) {
    symlinkSync(join(root, 'node_modules', name), join(folder, 'node_modules', name), 'junction');
  }
  const config = join(root, 'scripts/tsconfig.declarations.json');
  const args = [compilers['TypeScript 7'], '--project', config, '--outDir', declarations];
  execFileSync(process.execPath, args, { stdio: 'inherit' });
  return { folder, declarations };
}
