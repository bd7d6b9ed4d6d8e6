/** Sinks for Node's streams. They are described by shape, so that this module loads anywhere. */

import type { Sink, Source } from './channel.js';

/** A Node writable stream, such as an HTTP response, or any object with a `write` method. */
export interface WritableLike {
  write(text: string): unknown;
  end?(): unknown;
  flush?(): unknown;
  destroy?(): unknown;
  on?(event: string, listener: (error?: unknown) => void): unknown;
  emit?(event: string, error: unknown): unknown;
  listenerCount?(event: string): number;
  readonly destroyed?: boolean;
  readonly writableEnded?: boolean;
  readonly writableFinished?: boolean;
  readonly fd?: unknown;
}

export function writableSink(stream: WritableLike): Sink {
  // Standard output and error outlive any one page.
  const isShared = stream.fd === 1 || stream.fd === 2;
  let source: Source;
  let isWatchingDrain = false;

  return {
    connect(given) {
      source = given;
      if (stream.destroyed) source.cancel();
      else if (!isShared) stream.on?.('close', () => stream.writableFinished || source.cancel());
    },
    write(text) {
      if (stream.write(text) !== false || !stream.on) return true;
      if (!isWatchingDrain) stream.on('drain', () => source.resume());
      isWatchingDrain = true;
      return false;
    },
    flush: () => stream.flush?.(),
    end(done) {
      const willSayWhen = !isShared && stream.writableFinished === false;
      if (willSayWhen) stream.on?.('finish', done);
      if (!isShared) stream.end?.();
      if (!willSayWhen) done();
    },
    fail(error) {
      // An `error` event that nobody hears would end the process.
      const isHeard = !!stream.listenerCount?.('error');
      if (isHeard) stream.emit?.('error', error);
      // A listener may have answered with an error page of its own.
      if (!isShared && !stream.writableEnded) stream.destroy?.();
      return isHeard;
    },
  };
}

/** The part of Node's `Readable` that a page is pushed into. */
export interface ReadableLike {
  push(text: string | null): boolean;
  destroy(error?: Error): unknown;
  listenerCount(event: string): number;
}

export type ReadableClass<Stream> = new (options: {
  read(): void;
  destroy(error: Error | null, done: (error: Error | null) => void): void;
}) => Stream;

/** A readable stream, of the class given, whose first read calls `start`. */
export function createReadable<Stream extends ReadableLike>(
  Readable: ReadableClass<Stream>,
  start: (sink: Sink, stream: Stream) => void,
): Stream {
  let source: Source | undefined;
  const sink: Sink = {
    connect(given) {
      source = given;
    },
    write: (text) => stream.push(text),
    end(done) {
      stream.push(null);
      done();
    },
    fail(error) {
      const isHeard = stream.listenerCount('error') > 0;
      const cause = error instanceof Error ? error : new Error(String(error), { cause: error });
      stream.destroy(isHeard ? cause : undefined);
      return isHeard;
    },
  };
  const stream: Stream = new Readable({
    read: () => (source ? source.resume() : start(sink, stream)),
    destroy(error, done) {
      source?.cancel(error ?? undefined);
      done(error);
    },
  });
  return stream;
}
