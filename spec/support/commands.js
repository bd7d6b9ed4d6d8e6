import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { root } from '../../scripts/project.js';

export const TSC = join(root, 'node_modules/typescript/bin/tsc');

// A command runs as it would in a user's shell, not as a step of this project's `npm test` or of a git hook.
const INHERITED =
  /^(NODE_ENV|NODE_OPTIONS|NODE_PATH|npm_config_local_prefix|GIT_(DIR|INDEX_FILE|WORK_TREE))$/;
export const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name)));

/** Resolves to what the command printed, or rejects with all of its output. */
export function run(command, args, cwd) {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env }, (error, stdout) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`));
      else resolve(stdout);
    });
  });
}
