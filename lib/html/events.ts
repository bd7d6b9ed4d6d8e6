/**
 * The events of one page. In Marko 2 a writer and its stream are one emitter, so programs listen on either. Here
 * the stream's events are relayed to the writer's listeners, and the writer's are repeated on the stream. The
 * listeners stay with the page, since a stream such as standard output serves many pages.
 */

export type WriterListener = (...args: never[]) => unknown;

type Relay = (...args: unknown[]) => void;

/** What is used of a stream that is an event emitter. */
export interface StreamEvents {
  on?(event: string, listener: Relay): unknown;
  removeListener?(event: string, listener: Relay): unknown;
  emit?(event: string, ...args: unknown[]): unknown;
}

interface Subscription {
  listener: WriterListener;
  once: boolean;
}

const FROM_STREAM = new Set(['end', 'close', 'drain', 'data']);
/** These mean something to a stream, so a writer must not say them in its name. */
const NOT_REPEATED = new Set([...FROM_STREAM, 'finish', 'error', 'abort', 'pipe', 'unpipe']);

export class PageEvents {
  readonly #stream: StreamEvents | undefined;
  #subscriptions?: Map<string, Subscription[]>;
  #relays?: Map<string, Relay>;

  constructor(stream: unknown) {
    this.#stream = (stream ?? undefined) as StreamEvents | undefined;
  }

  subscribe(event: string, listener: WriterListener, { once = false, first = false } = {}): void {
    this.#subscriptions ??= new Map();
    const others = this.#subscriptions.get(event) ?? [];
    this.#subscriptions.set(event, first ? [{ listener, once }, ...others] : [...others, { listener, once }]);
    if (others.length > 0 || !FROM_STREAM.has(event)) return;
    const relay: Relay = (...args) => this.#tell(event, args);
    this.#relays ??= new Map();
    this.#relays.set(event, relay);
    this.#stream?.on?.(event, relay);
  }

  unsubscribe(event: string, listener: WriterListener): void {
    const remaining = this.#subscriptions?.get(event)?.filter((each) => each.listener !== listener);
    if (!remaining) return;
    this.#subscriptions?.set(event, remaining);
    const relay = this.#relays?.get(event);
    if (relay && remaining.length === 0) this.#stream?.removeListener?.(event, relay);
  }

  count(event: string): number {
    return this.#subscriptions?.get(event)?.length ?? 0;
  }

  /** Returns whether anyone was listening on the writer. */
  emit(event: string, ...args: unknown[]): boolean {
    if (this.#stream?.on && !NOT_REPEATED.has(event)) this.#stream.emit?.(event, ...args);
    return this.#tell(event, args);
  }

  #tell(event: string, args: unknown[]): boolean {
    const subscriptions = this.#subscriptions?.get(event);
    if (!subscriptions?.length) return false;
    for (const { listener, once } of subscriptions) {
      if (once) this.unsubscribe(event, listener);
      listener.apply(this.#stream, args as never[]);
    }
    return true;
  }
}
