import { parseArgs } from 'node:util';
import { cleanAll, compileAll } from './cli-compile.js';
import { renderFile } from './cli-render.js';

const HELP = `Usage:
  viewright compile <paths...> [--strict] [--clean]
  viewright render <file> [--strict] [--data file.json]

compile    Writes page.marko.js beside each template in the files and folders given.
  --clean  Removes those files instead.
render     Prints a template's HTML.
  --data   A JSON file that holds the template's input.
--strict   Makes untidy HTML an error. Without it, warnings go to standard error.

The exit code is 1 if any file is bad, and 2 if the command line is.`;

const OPTIONS = {
  clean: { type: 'boolean' },
  data: { type: 'string' },
  strict: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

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
    case 'compile':
      if (values.data) throw new Error('--data goes with "render", not with "compile".');
      if (paths.length === 0) throw new Error('"compile" needs a file or a folder. This folder is ".".');
      return () => (values.clean ? cleanAll(paths) : compileAll(paths, values.strict));
    case 'render':
      if (values.clean) throw new Error('--clean goes with "compile", not with "render".');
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
