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

/** Standard output and error outlive any one page. */
const isStandard = ({ fd }: WritableLike): boolean => fd === 1 || fd === 2;

/** A stream that has ended is left alone: an error listener may have answered with a page of its own. */
function breakOff(stream: WritableLike): void {
  if (!isStandard(stream) && !stream.writableEnded) stream.destroy?.();
}

export function writableSink(stream: WritableLike): Sink {
  const isShared = isStandard(stream);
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
      breakOff(stream);
      return isHeard;
    },
  };
}

/** The part of Node's `Readable` that a page is pushed into. */
export interface ReadableLike {
  push(text: string | null): boolean;
  destroy(error?: Error): unknown;
  listenerCount(event: string): number;
  on(event: string, listener: () => void): unknown;
  pipe(destination: never, options?: never): unknown;
  readonly readableEnded: boolean;
}

/** Node's `pipe` leaves each end open when the other breaks: a reader would hang, or a render go on for nobody. */
function tieToDestinations(stream: ReadableLike): void {
  const pipe = stream.pipe.bind(stream);
  const destinations = new Set<WritableLike>();
  stream.pipe = (destination: WritableLike, options) => {
    destinations.add(destination);
    destination.on?.('close', () => {
      destinations.delete(destination);
      if (destinations.size === 0) stream.destroy();
    });
    return pipe(destination as never, options);
  };
  stream.on('close', () => {
    if (!stream.readableEnded) for (const destination of destinations) breakOff(destination);
  });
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
  tieToDestinations(stream);
  return stream;
}
