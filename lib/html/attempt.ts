/**
 * What was started by a piece of rendering that may yet throw: async parts, timers and requests for data. An
 * attempt is settled before the call that began it returns. One that is kept hands its work to the one around it.
 */
export class Attempt {
  readonly #outer: Attempt | undefined;
  /** Undefined once the attempt is settled. */
  #cleanups: (() => void)[] | undefined = [];

  constructor(outer: Attempt | undefined) {
    this.#outer = outer;
  }

  onDiscard(cleanup: () => void): void {
    if (this.#cleanups) this.#cleanups.push(cleanup);
    else this.#outer?.onDiscard(cleanup);
  }

  keep(): void {
    for (const cleanup of this.#settle()) this.#outer?.onDiscard(cleanup);
  }

  discard(): void {
    for (const cleanup of this.#settle()) cleanup();
  }

  #settle(): (() => void)[] {
    const cleanups = this.#cleanups ?? [];
    this.#cleanups = undefined;
    return cleanups;
  }
}
