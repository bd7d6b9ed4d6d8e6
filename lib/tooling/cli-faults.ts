import { getSystemErrorMap } from 'node:util';
import { CompileError } from '../compiler/source.js';

/** What to tell the user about an error that came up while working on `path`. */
export function describeFault(error: unknown, path: string): string {
  if (error instanceof CompileError) return error.message;
  if (!(error instanceof Error)) return `${path}: ${String(error)}`;
  const [, systemReason] = getSystemErrorMap().get((error as { errno?: number }).errno ?? 0) ?? [];
  return `${path}: ${systemReason ?? error.message}`;
}

/** Lets a command go on past a bad file, so that one run reports them all. */
export class Faults {
  readonly #reported = new Set<string>();
  count = 0;

  attempt(path: string, work: () => void): void {
    try {
      work();
    } catch (error) {
      // A broken tag library fails every template below it, and is shown once.
      const fault = describeFault(error, path);
      if (!this.#reported.has(fault)) console.error(`${fault}\n`);
      this.#reported.add(fault);
      this.count++;
    }
  }
}
