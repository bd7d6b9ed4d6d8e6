import { setTimeout as pause } from 'node:timers/promises';

/** Tries until the result is truthy, and resolves to it. `describe` says what never happened. */
export async function until(attempt, timeout, describe) {
  const deadline = Date.now() + timeout;
  for (;;) {
    const result = await attempt();
    if (result) return result;
    if (Date.now() > deadline) throw new Error(`Waited ${timeout} ms for ${describe()}.`);
    await pause(25);
  }
}
