import type { Source } from './source.js';

/** Something in a template that compiles, but is probably a mistake. The fields are those of a CompileError. */
export interface CompileWarning {
  /** The place, the reason and the frame. */
  message: string;
  file: string;
  line: number;
  column: number;
  reason: string;
  frame: string;
}

export type Warn = (reason: string, offset: number) => void;

const MAX_WARNINGS = 100;

export function printWarning({ message }: CompileWarning): void {
  console.warn(`Warning: ${message}\n`);
}

/** Locates the warnings of one compilation and hands them on, up to a limit. */
export function warningsOf(source: Source, deliver: (warning: CompileWarning) => void): Warn {
  let count = 0;
  return (given, offset) => {
    if (++count > MAX_WARNINGS + 1) return;
    const text =
      count > MAX_WARNINGS ? `Only the first ${MAX_WARNINGS} warnings of a file are shown.` : given;
    const { message, file, line, column, reason, frame } = source.error(text, offset);
    deliver({ message, file, line, column, reason, frame });
  };
}
