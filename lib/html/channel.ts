/**
 * Output is a chain of segments in page order. Each writer appends to one open segment; beginning an async
 * part closes that segment and links two more after it, one for the part and one for what follows. The
 * channel sends from the head of the chain as far as the first segment that is still open.
 */

import type { Rendering } from './rendering.js';

/** Where a channel's text goes. */
export interface Sink {
  /** Returns false when the reader is behind. Nothing more is sent until `resume` is called. */
  write(text: string): boolean;
  /** Follows a run of writes, for a sink that holds text back itself, as a compressor does. */
  flush?(): void;
  /** Calls `done` once the text has been handed over. */
  end(done: () => void): void;
  /** Breaks the output off so that it cannot be taken for whole. Returns whether its reader learns why. */
  fail(error: unknown): boolean;
  /** Called once, before any text. */
  connect?(source: Source): void;
  /** Called when the render has finished or stopped, for a sink that listens to something longer lived. */
  release?(): void;
}

/** What a sink can tell its channel. */
export interface Source {
  resume(): void;
  cancel(reason?: unknown): void;
  /** Cancels because the destination has failed. `isKnown` says that the error needs no logging. */
  lose(error: unknown, isKnown: boolean): void;
}

export class Segment {
  text = '';
  isOpen = true;
  next: Segment | undefined;

  constructor(next?: Segment) {
    this.next = next;
  }
}

interface Waiter {
  isPaused(): boolean;
  proceed(): void;
}

/** The most UTF-16 units in one write to a sink. */
const CHUNK_LENGTH = 16_384;
/** How much finished text may wait behind a pending part before its producers are asked to pause. */
const HOLD_LIMIT = 1_048_576;

const isHighSurrogate = (unit: number): boolean => unit >= 0xd800 && unit <= 0xdbff;

export class Channel implements Source {
  head: Segment | undefined = new Segment();
  /** All the text so far, in a channel that has no sink. */
  output = '';
  isFinished = false;
  hasSent = false;
  readonly rendering: Rendering;
  readonly #sink: Sink | undefined;
  readonly #onFinish: () => void;
  /** Taken from the chain, and not yet accepted by the sink. */
  #unsent = '';
  /** The length of the closed segments in the chain. */
  #held = 0;
  #isFull = false;
  #isSending = false;
  #isWaking = false;
  #isEnding = false;
  #isErrorHeard = false;
  /** How many callers of `withhold` are running, and whether anything was to be sent meanwhile. */
  #withholders = 0;
  #isSendDue = false;
  #waiters?: Set<Waiter>;

  constructor(rendering: Rendering, sink: Sink | undefined, onFinish: () => void) {
    this.rendering = rendering;
    this.#sink = sink;
    this.#onFinish = onFinish;
    sink?.connect?.(this);
    if (sink?.release) rendering.onStop(sink.release);
  }

  /** Whether the reader is behind. */
  get isFull(): boolean {
    return this.#isFull;
  }

  close(segment: Segment): void {
    segment.isOpen = false;
    this.#held += segment.text.length;
  }

  /** The segment at the head pauses only for the reader, so that something can always make progress. */
  isPaused(segment: Segment): boolean {
    if (this.rendering.isStopped) return true;
    if (!this.#sink) return false;
    if (this.#withholders > 0 && this.#held + segment.text.length >= HOLD_LIMIT) {
      this.#isSendDue = true;
      return true;
    }
    if (segment === this.head && segment.text.length >= CHUNK_LENGTH) this.#transfer();
    return this.#isFull || (segment !== this.head && this.#held + segment.text.length >= HOLD_LIMIT);
  }

  wait(waiter: Waiter): void {
    this.#waiters ??= new Set();
    this.#waiters.add(waiter);
  }

  /** Sends all that is ready, and wakes the producers that may go on. */
  send(): void {
    this.#isSendDue = this.#withholders > 0;
    if (this.#isSendDue) return;
    this.#transfer();
    if (this.#waiters?.size && !this.#isSending) this.#wake(this.#waiters);
    if (this.head || this.#unsent || this.#isEnding || this.#isSending || this.rendering.isStopped) return;
    this.#isEnding = true;
    if (this.#sink) this.#sink.end(() => this.#finish());
    else this.#finish();
  }

  /** Sends nothing while `work` runs, so that what it writes can still be taken back. */
  withhold(work: () => void): void {
    this.#withholders++;
    try {
      work();
    } finally {
      this.#withholders--;
      if (this.#isSendDue) this.send();
    }
  }

  /** Puts `text` in place of all from `first` to `last`, none of which may have been sent. */
  rewrite(first: Segment, last: Segment, text: string): void {
    for (
      let segment: Segment | undefined = first;
      segment;
      segment = segment === last ? undefined : segment.next
    ) {
      const kept = segment === first ? text : '';
      if (!segment.isOpen) this.#held -= segment.text.length - kept.length;
      segment.text = kept;
    }
  }

  resume(): void {
    this.#isFull = false;
    this.send();
  }

  cancel(reason?: unknown): void {
    if (this.isFinished || this.rendering.isStopped) return;
    this.rendering.stop(reason ?? new DOMException('The reader left', 'AbortError'));
    queueMicrotask(() => this.rendering.events.emit('abort', this.rendering.reason));
  }

  lose(error: unknown, isKnown: boolean): void {
    if (this.isFinished || this.rendering.isStopped) return;
    this.cancel(error);
    queueMicrotask(() => {
      if (!this.rendering.events.emit('error', error) && !isKnown) console.error(error);
    });
  }

  /** The news waits for a microtask, so that a listener added just after the render began still gets it. */
  fail(error: unknown): void {
    const { events, isStopped, reason } = this.rendering;
    if (isStopped) {
      // Node's `pipe` listens for errors, and emits one again if it was the only listener.
      if (error === reason && events.count('error') === 0) this.#isErrorHeard = false;
      return;
    }
    this.rendering.stop(error);
    queueMicrotask(() => {
      this.#isErrorHeard = events.count('error') > 0;
      try {
        events.emit('error', error);
      } finally {
        if (!this.#sink?.fail(error) && !this.#isErrorHeard) console.error(error);
      }
    });
  }

  /** For an error that the caller is about to catch. A sink that has had nothing yet is left for it to use. */
  abandon(error: unknown): void {
    this.rendering.stop(error);
    if (this.hasSent) this.#sink?.fail(error);
  }

  #finish(): void {
    this.isFinished = true;
    this.#sink?.release?.();
    this.#onFinish();
  }

  #transfer(): void {
    if (this.#isSending || this.#withholders > 0 || this.rendering.isStopped) return;
    if (!this.#sink) {
      this.output += this.#takeReady();
      return;
    }
    this.#isSending = true;
    try {
      this.#unsent += this.#takeReady();
      this.#writeChunks(this.#sink);
    } catch (error) {
      this.fail(error);
    } finally {
      this.#isSending = false;
    }
  }

  #takeReady(): string {
    let ready = '';
    while (this.head) {
      const segment: Segment = this.head;
      ready += segment.text;
      if (!segment.isOpen) this.#held -= segment.text.length;
      segment.text = '';
      if (segment.isOpen) break;
      this.head = segment.next;
    }
    return ready;
  }

  /** Each chunk is encoded by itself, so none may end with the first half of a surrogate pair. */
  #writeChunks(sink: Sink): void {
    let hasWritten = false;
    while (this.#unsent && !this.#isFull && !this.rendering.isStopped) {
      let length = Math.min(this.#unsent.length, CHUNK_LENGTH);
      const isLast = !this.head && length === this.#unsent.length;
      if (!isLast && isHighSurrogate(this.#unsent.charCodeAt(length - 1))) length--;
      if (length === 0) break;
      const chunk = this.#unsent.slice(0, length);
      this.#unsent = this.#unsent.slice(length);
      this.hasSent = hasWritten = true;
      // Set first, because the sink may call `resume` from inside `write`.
      this.#isFull = true;
      if (sink.write(chunk)) this.#isFull = false;
    }
    if (hasWritten) sink.flush?.();
  }

  /** Producers run one after another, never inside each other, however many are waiting. */
  #wake(waiters: Set<Waiter>): void {
    if (this.#isWaking) return;
    this.#isWaking = true;
    try {
      let hasWoken: boolean;
      do {
        hasWoken = false;
        for (const waiter of waiters) {
          if (this.#isFull) return;
          if (waiter.isPaused()) continue;
          waiters.delete(waiter);
          waiter.proceed();
          hasWoken = true;
        }
      } while (hasWoken);
    } finally {
      this.#isWaking = false;
    }
  }
}
