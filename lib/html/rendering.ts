import { PageEvents } from './events.js';

/** What all the writers of one page share: globals, events, and the news that the work is over. */
export class Rendering {
  readonly events: PageEvents;
  global: Record<string, unknown> = {};
  /** Set for a render that must be complete when it returns. */
  isSync = false;
  isStopped = false;
  reason: unknown;
  #controller?: AbortController;
  #cleanups?: Set<() => void>;

  constructor(stream: unknown) {
    this.events = new PageEvents(stream);
  }

  /** Made on demand, since it costs more than a small page does. */
  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.isStopped) this.#controller.abort(this.reason);
    return this.#controller.signal;
  }

  /** Calls `cleanup` if the work is stopped. Returns a function that withdraws it, and says if it was still due. */
  onStop(cleanup: () => void): () => boolean {
    if (this.isStopped) cleanup();
    this.#cleanups ??= new Set();
    this.#cleanups.add(cleanup);
    return () => !!this.#cleanups?.delete(cleanup);
  }

  stop(reason: unknown): void {
    if (this.isStopped) return;
    this.isStopped = true;
    this.reason = reason;
    for (const cleanup of this.#cleanups ?? []) cleanup();
    this.#cleanups = undefined;
    this.#controller?.abort(reason);
  }
}
