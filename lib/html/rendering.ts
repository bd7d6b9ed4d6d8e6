export type WriterListener = (...args: never[]) => unknown;

interface Subscription {
  listener: WriterListener;
  once: boolean;
}

/** What all the writers of one page share: globals, events, and the news that the work is over. */
export class Rendering {
  global: Record<string, unknown> = {};
  /** Set for a render that must be complete when it returns. */
  isSync = false;
  isStopped = false;
  reason: unknown;
  #controller?: AbortController;
  #cleanups?: Set<() => void>;
  #subscriptions?: Map<string, Subscription[]>;

  /** Made on demand, since it costs more than a small page does. */
  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.isStopped) this.#controller.abort(this.reason);
    return this.#controller.signal;
  }

  /** Calls `cleanup` if the work is stopped. Returns a function that withdraws it. */
  onStop(cleanup: () => void): () => void {
    if (this.isStopped) cleanup();
    this.#cleanups ??= new Set();
    this.#cleanups.add(cleanup);
    return () => this.#cleanups?.delete(cleanup);
  }

  stop(reason: unknown): void {
    if (this.isStopped) return;
    this.isStopped = true;
    this.reason = reason;
    for (const cleanup of this.#cleanups ?? []) cleanup();
    this.#cleanups = undefined;
    this.#controller?.abort(reason);
  }

  subscribe(event: string, listener: WriterListener, { once = false, first = false } = {}): void {
    this.#subscriptions ??= new Map();
    const others = this.#subscriptions.get(event) ?? [];
    this.#subscriptions.set(event, first ? [{ listener, once }, ...others] : [...others, { listener, once }]);
  }

  unsubscribe(event: string, listener: WriterListener): void {
    const remaining = this.#subscriptions?.get(event)?.filter((each) => each.listener !== listener);
    if (remaining) this.#subscriptions?.set(event, remaining);
  }

  /** Returns whether anyone was listening. */
  emit(event: string, ...args: unknown[]): boolean {
    const subscriptions = this.#subscriptions?.get(event);
    if (!subscriptions?.length) return false;
    for (const { listener, once } of subscriptions) {
      if (once) this.unsubscribe(event, listener);
      listener(...(args as never[]));
    }
    return true;
  }
}
