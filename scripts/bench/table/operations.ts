import type { ButtonId } from './data.js';

/** A button, or one of the two links of the row at an index. */
export type Click = ButtonId | { link: 'select' | 'remove'; row: number };

export interface Operation {
  title: string;
  /** Takes an empty table to where the timing starts. */
  setup: Click[];
  /** Each is timed apart. Short operations take several timings from one setup. */
  clicks: Click[];
  /** Takes so long that it gets fewer rounds. */
  slow?: boolean;
}

const links = (link: 'select' | 'remove'): Click[] => [4, 5, 6].map((row) => ({ link, row }));

export const OPERATIONS: Record<string, Operation> = {
  create: { title: 'Create 1,000', setup: [], clicks: ['create'] },
  replace: { title: 'Replace all', setup: ['create'], clicks: ['create'] },
  update: { title: 'Update every tenth', setup: ['create'], clicks: ['mark', 'mark'] },
  select: { title: 'Select', setup: ['create', { link: 'select', row: 1 }], clicks: links('select') },
  swap: { title: 'Swap', setup: ['create'], clicks: ['swap', 'swap', 'swap'] },
  remove: { title: 'Remove one', setup: ['create'], clicks: links('remove') },
  append: { title: 'Append 1,000', setup: ['create'], clicks: ['append'] },
  clear: { title: 'Clear', setup: ['create'], clicks: ['clear'] },
  create10k: { title: 'Create 10,000', setup: [], clicks: ['createMany'], slow: true },
};
