import { applyPatches, enablePatches, type Patch } from 'immer';

interface Step {
  readonly forward: Patch[];
  readonly back: Patch[];
}

type Replay = (draft: unknown) => unknown;

/** The steps that a store can undo and redo. Taking one gives the recipe that replays it. */
export class History {
  readonly #limit: number;
  readonly #done: Step[] = [];
  #undone: Step[] = [];

  constructor(limit: number) {
    enablePatches();
    this.#limit = limit;
  }

  get canUndo(): boolean {
    return this.#done.length > 0;
  }

  get canRedo(): boolean {
    return this.#undone.length > 0;
  }

  readonly record = (forward: Patch[], back: Patch[]): void => {
    // A recipe that returns the state it was given still has a patch.
    const isNoOp = forward.every(({ path, value }) => !path.length && value === back[0].value);
    if (isNoOp) return;
    this.#undone = [];
    if (this.#done.push({ forward, back }) > this.#limit) this.#done.shift();
  };

  undo(): Replay | undefined {
    const step = this.#done.pop();
    if (step) this.#undone.push(step);
    return step && replay(step.back);
  }

  redo(): Replay | undefined {
    const step = this.#undone.pop();
    if (step) this.#done.push(step);
    return step && replay(step.forward);
  }
}

/** immer freezes what it patches unless that is a draft, so a state that was replaced whole bypasses it. */
const replay =
  (patches: Patch[]): Replay =>
  (draft) =>
    patches[0].path.length ? applyPatches(draft as object, patches) : patches[0].value;
