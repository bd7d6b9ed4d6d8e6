import { fault } from '../diagnostics/fault.js';
import { noteCurrentEvent } from '../events/dom-listener.js';
import type { Core } from './core.js';

/** A flush that still has work after this many rounds is a loop. */
export const MAX_ROUNDS = 100;

export interface Job {
  readonly core: Core;
  refresh(onlyCommit?: boolean): void;
}

/** For each job, whether it has only to commit what it has staged. */
const pending = new Map<Job, boolean>();
let nextFlush: Promise<void> | undefined;
let isFlushing = false;

/** How many renders are under way, one inside another. */
let openRenders = 0;
let afterwards: (() => void)[] = [];

export function schedule(job: Job, onlyCommit = false): void {
  pending.set(job, onlyCommit && (pending.get(job) ?? true));
  nextFlush ??= Promise.resolve().then(() => {
    flush();
    nextFlush = undefined;
  });
}

export function unschedule(job: Job): void {
  if (pending.size) pending.delete(job);
}

export const isScheduled = (job: Job): boolean => pending.has(job);

export const hasPendingRenders = (): boolean => pending.size > 0;

/** Settles once every pending render is committed. It never rejects. */
export const settled = (): Promise<void> => nextFlush ?? Promise.resolve();

/** Commits every pending render now, parents first. In a render or its hooks it does nothing: they follow. */
export function flush(): void {
  if (isFlushing || openRenders) return;
  isFlushing = true;
  try {
    // The round after the limit belongs to the error boundaries.
    for (let round = 1; pending.size && round <= MAX_ROUNDS + 2; round++) {
      const jobs = [...pending.keys()]
        .map((job) => ({ job, depth: job.core.depth }))
        .sort((a, b) => a.depth - b.depth);
      for (const { job } of jobs) {
        // A parent's render may have taken care of it.
        const onlyCommit = pending.get(job);
        if (!pending.delete(job)) continue;
        if (round === MAX_ROUNDS + 1) job.core.escalate(runaway(job.core));
        else job.core.guard(() => job.refresh(onlyCommit));
      }
    }
    pending.clear();
  } finally {
    isFlushing = false;
  }
}

export const runaway = (core: Core): Error =>
  fault(
    core,
    `keeps updating, and was stopped after ${MAX_ROUNDS} renders`,
    __DEV__ && 'Does its render or onUpdate change state every time?',
  );

/** Runs a render. What it passes to `afterCommit` waits until the outermost render has reached the DOM. */
export function batch(render: () => void): void {
  if (!openRenders++) noteCurrentEvent();
  try {
    render();
  } finally {
    if (--openRenders === 0) {
      const tasks = afterwards;
      const wasFlushing = isFlushing;
      afterwards = [];
      // A view cannot render inside its own `onUpdate`, so a flush from there would never finish.
      isFlushing = true;
      try {
        for (const task of tasks) task();
      } finally {
        isFlushing = wasFlushing;
      }
    }
  }
}

export function afterCommit(task: () => void): void {
  if (openRenders) afterwards.push(task);
  else task();
}
