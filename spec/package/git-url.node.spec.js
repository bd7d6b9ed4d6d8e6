import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { run } from '../support/commands.js';
import { temporaryFolders } from '../support/temporary-folders.js';
import { copyWorkingTree, installInto, runFirstExample } from './consumer.js';

const newFolder = temporaryFolders();

it("installs from a git URL and runs the README's first example", { timeout: 300_000 }, async () => {
  const repository = await copyWorkingTree(newFolder());
  const settings = ['user.name=spec', 'user.email=spec@localhost', 'commit.gpgsign=false'];
  const git = (...args) =>
    run('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], repository);
  await git('init');
  await git('add', '.');
  await git('commit', '--no-verify', '--message', 'The working tree');

  const app = await installInto(newFolder(), `git+${pathToFileURL(repository)}`);

  await expect(runFirstExample(app)).resolves.toBeUndefined();
});
