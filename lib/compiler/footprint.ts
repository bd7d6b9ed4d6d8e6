/**
 * The paths that a compile looked at, whether or not it found them or came to an end. A change to any of them may
 * change the outcome, so they are what a watcher watches.
 */
export interface Footprint {
  files: Set<string>;
  /** Their lists of names matter. */
  folders: Set<string>;
}

export const emptyFootprint = (): Footprint => ({ files: new Set(), folders: new Set() });

/** Compiling is synchronous, so there is one at a time. */
let current: Footprint | undefined;

export function noteLookAt(kind: keyof Footprint, path: string): void {
  current?.[kind].add(path);
}

/** For a result that comes from a cache: notes again what was looked at to make it. */
export function retrace({ files, folders }: Footprint): void {
  if (!current) return;
  for (const file of files) current.files.add(file);
  for (const folder of folders) current.folders.add(folder);
}

/** Adds what `work` looks at to `footprint`, and to any that is being taken around it. */
export function tracing<Result>(footprint: Footprint, work: () => Result): Result {
  const outer = current;
  current = footprint;
  try {
    return work();
  } finally {
    current = outer;
    retrace(footprint);
  }
}
