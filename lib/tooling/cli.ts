import { parseArgs } from 'node:util';
import { cleanAll, compileAll } from './cli-compile.js';
import { renderFile } from './cli-render.js';
import { createApp } from './starter/create.js';

const HELP = `Usage:
  viewright create <folder> [--server]
  viewright compile <paths...> [--strict] [--clean]
  viewright render <file> [--strict] [--data file.json]

create     Writes a new app, with Vite, routes and a test, into a new or empty folder.
  --server Has the app stream its pages from a server, and hydrate them.
compile    Writes page.marko.js beside each template in the files and folders given.
  --clean  Removes those files instead.
render     Prints a template's HTML.
  --data   A JSON file that holds the template's input.
--strict   Makes untidy HTML an error. Without it, warnings go to standard error.

The exit code is 1 if any file or folder is bad, and 2 if the command line is.`;

const OPTIONS = {
  clean: { type: 'boolean' },
  data: { type: 'string' },
  server: { type: 'boolean' },
  strict: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

/** The commands that take each option. */
const TAKEN_BY: Record<string, string[]> = {
  clean: ['compile'],
  data: ['render'],
  server: ['create'],
  strict: ['compile', 'render'],
};

function checkOptions(command: string, given: object): void {
  const stray = Object.keys(given).find((option) => !TAKEN_BY[option].includes(command));
  if (stray)
    throw new Error(`--${stray} goes with "${TAKEN_BY[stray].join('" or "')}", not with "${command}".`);
}

/** Reports its own faults, and answers whether there were none. */
type Command = () => boolean | Promise<boolean>;

function showHelp(): boolean {
  console.log(HELP);
  return true;
}

function commandFor(args: string[]): Command {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const [name, ...paths] = positionals;
  if (values.help || name === 'help') return showHelp;
  if (paths.includes('') || values.data === '') throw new Error('A path is empty.');
  switch (name) {
    case 'create':
      checkOptions(name, values);
      if (paths.length === 0) throw new Error('"create" needs a folder. This folder is ".".');
      if (paths.length > 1)
        throw new Error(
          `"create" takes one folder, and was given ${paths.length}. Quote a name with spaces.`,
        );
      return () => createApp(paths[0], values.server);
    case 'compile':
      checkOptions(name, values);
      if (paths.length === 0) throw new Error('"compile" needs a file or a folder. This folder is ".".');
      return () => (values.clean ? cleanAll(paths) : compileAll(paths, values.strict));
    case 'render':
      checkOptions(name, values);
      if (paths.length !== 1) throw new Error(`"render" takes one template, and was given ${paths.length}.`);
      return () => renderFile(paths[0], values.data, values.strict);
    default:
      throw new Error(name === undefined ? 'Name a command.' : `There is no command "${name}".`);
  }
}

/** Resolves to the exit code. */
export async function main(args: string[]): Promise<number> {
  let command: Command;
  try {
    command = commandFor(args);
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${HELP}`);
    return 2;
  }
  return (await command()) ? 0 : 1;
}
