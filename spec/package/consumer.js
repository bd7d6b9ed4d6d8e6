import { cpSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/project.js';
import { run } from '../support/commands.js';
import { examplesOf, writeExamples } from '../support/markdown.js';
import { runExample } from '../support/run-example.js';

/** Copies what a clone would hold if everything in the working tree were committed. */
export async function copyWorkingTree(folder) {
  const listing = await run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], root);
  const files = listing.split('\0').filter((file) => file && existsSync(join(root, file)));
  for (const file of files) cpSync(join(root, file), join(folder, file));
  return folder;
}

/** Makes an empty folder an app that depends on the given packages. */
export async function installInto(app, ...packages) {
  writeFileSync(join(app, 'package.json'), '{ "private": true, "type": "module" }');
  await run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...packages], app);
  return app;
}

/** Bundles the README's first example from what the app has installed, and checks the results it states. */
export function runFirstExample(app, conditions = []) {
  const folder = join(app, ['example', ...conditions].join('-'));
  const [example] = writeExamples(examplesOf('README.md').slice(0, 1), folder);
  return runExample(example, { absWorkingDir: app, bundle: true, write: false, format: 'esm', conditions });
}
