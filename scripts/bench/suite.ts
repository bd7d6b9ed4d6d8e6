/** What the command line asks of the suites. Each reads the options that apply to it. */
export interface Options {
  apps?: string[];
  ops?: string[];
  samples?: number;
  profile?: boolean;
  why?: boolean;
}

export interface Report {
  /** Printed, and with --write put in the suite's section of docs/performance.md. */
  markdown: string;
  /** The installed packages whose versions the figures depend on. */
  packages: string[];
  /** The browser that was used, if any. */
  browser?: string;
  /** Files that --write puts beside the page, by name. */
  files?: Record<string, string>;
}

export type Suite = (options: Options) => Promise<Report>;

/** The entries of `table` that are named, in the table's order; all of them when none is. */
export function choose<T>(kind: string, table: Record<string, T>, names: string[] = []): [string, T][] {
  const unknown = names.find((name) => !Object.hasOwn(table, name));
  if (unknown !== undefined) {
    throw new Error(`There is no ${kind} "${unknown}". Choose from: ${Object.keys(table).join(', ')}.`);
  }
  return Object.entries(table).filter(([name]) => names.length === 0 || names.includes(name));
}
