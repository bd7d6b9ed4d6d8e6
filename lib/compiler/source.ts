import { relative } from 'node:path';

const FRAME_LINES = 2;
const FRAME_WIDTH = 120;

/** A fault in a template or a tag library. The message holds the place, the reason and the frame. */
export class CompileError extends Error {
  override name = 'CompileError';
  readonly file: string;
  /** Lines and columns count from 1. */
  readonly line: number;
  readonly column: number;
  readonly reason: string;
  readonly frame: string;

  constructor(reason: string, file: string, line: number, column: number, frame: string) {
    const nearby = relative(process.cwd(), file);
    super(`${nearby.startsWith('..') ? file : nearby}:${line}:${column}: ${reason}\n${frame}`);
    this.file = file;
    this.line = line;
    this.column = column;
    this.reason = reason;
    this.frame = frame;
  }
}

/** How many of the ascending numbers are at most `limit`. */
export function countUpTo(ascending: number[], limit: number): number {
  let low = 0;
  let high = ascending.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ascending[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The text of a file, without a byte-order mark and with `\n` for every line end. */
export class Source {
  readonly path: string;
  readonly text: string;
  readonly #lineStarts = [0];

  constructor(path: string, text: string) {
    this.path = path;
    this.text = text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
    for (const { index } of this.text.matchAll(/\n/g)) this.#lineStarts.push(index + 1);
  }

  /** The line counts from 1 and the column from 0, as in source maps. */
  locate(offset: number): { line: number; column: number } {
    const line = countUpTo(this.#lineStarts, offset);
    return { line, column: offset - this.#lineStarts[line - 1] };
  }

  offsetOf(line: number, column: number): number {
    return this.#lineStarts[line - 1] + column;
  }

  error(reason: string, offset: number): CompileError {
    const { line, column } = this.locate(Math.max(0, Math.min(offset, this.text.length)));
    return new CompileError(reason, this.path, line, column + 1, this.#frame(line, column));
  }

  #frame(line: number, column: number): string {
    const last = Math.min(line + FRAME_LINES, this.#lineStarts.length);
    const width = String(last).length;
    const left = column < FRAME_WIDTH ? 0 : column - FRAME_WIDTH / 2;
    const rows: string[] = [];
    for (let row = Math.max(1, line - FRAME_LINES); row <= last; row++) {
      const whole = this.text.slice(this.#lineStarts[row - 1], this.#lineStarts[row]).replace('\n', '');
      const shown = whole.slice(left, left + FRAME_WIDTH).replace(/(?!\t)\p{Cc}/gu, '\uFFFD');
      rows.push(`${row === line ? '>' : ' '} ${String(row).padStart(width)} | ${shown}`.trimEnd());
      const gap = shown.slice(0, column - left).replace(/[^\t]/g, ' ');
      if (row === line) rows.push(`  ${' '.repeat(width)} | ${gap}^`);
    }
    return rows.join('\n');
  }
}
