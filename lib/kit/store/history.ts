import { enablePatches } from 'immer';

/**
 * The states that a store can go back and forward to. Each shares with its neighbour all that the update between
 * them left alone, so a step costs only what that update copied.
 */
export class History<State> {
  readonly #limit: number;
  readonly #past: State[] = [];
  #future: State[] = [];

  constructor(limit: number) {
    // No step is a patch, but programs count on a store with history to turn immer's patches on.
    enablePatches();
    this.#limit = limit;
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  /** Notes the state that an update has just replaced. */
  record(previous: State): void {
    this.#future = [];
    if (this.#past.push(previous) > this.#limit) this.#past.shift();
  }

  undo(current: State): State {
    return step(current, this.#past, this.#future);
  }

  redo(current: State): State {
    return step(current, this.#future, this.#past);
  }
}

/** With no step to take, the state stays as it is. */
function step<State>(current: State, ahead: State[], behind: State[]): State {
  if (!ahead.length) return current;
  behind.push(current);
  return ahead.pop() as State;
}
