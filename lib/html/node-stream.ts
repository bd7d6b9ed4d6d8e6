/** Sinks for Node's streams. They are described by shape, so that this module loads anywhere. */

import type { Sink, Source } from './channel.js';
import type { StreamEvents } from './events.js';

type Listener = (error?: unknown) => void;

/** A Node writable stream, such as an HTTP response, or any object with a `write` method. */
export interface WritableLike {
  write(text: string): unknown;
  end?(): unknown;
  /** Called if it is a method, as a compressor's is. A file stream has a setting of this name. */
  flush?: unknown;
  destroy?(): unknown;
  on?(event: string, listener: Listener): unknown;
  emit?(event: string, error: unknown): unknown;
  listenerCount?(event: string): number;
  readonly destroyed?: boolean;
  readonly writableEnded?: boolean;
  readonly writableFinished?: boolean;
  readonly fd?: unknown;
}

interface Http2Stream extends WritableLike {
  readonly rstCode: number;
  readonly closed: boolean;
  readonly headRequest?: boolean;
  destroy(error?: Error): unknown;
}

/** The stream itself, or the one under a response. Only that one tells whether the reader is still there. */
function http2StreamOf(stream: WritableLike): Http2Stream | undefined {
  const candidates = [stream, (stream as { stream?: unknown }).stream] as (Http2Stream | undefined)[];
  return candidates.find((candidate) => typeof candidate?.rstCode === 'number');
}

const hasLeft = (stream: WritableLike): boolean => !!(stream.destroyed || http2StreamOf(stream)?.closed);

/** The errors by which a stream says that its reader has gone, which is no fault of the program's. */
const LEAVING = /^(EPIPE|ECONNRESET|ERR_HTTP2_STREAM_ERROR)$/;

/** Standard output and error outlive any one page. In a worker thread they have no descriptor. */
function isStandard(stream: WritableLike): boolean {
  const { fd, isTTY } = stream as { fd?: unknown; isTTY?: boolean };
  if (fd === 1 || fd === 2 || isTTY) return true;
  // The name is asked first, because reading `process.stdout` opens it.
  return (
    stream.constructor?.name === 'WritableWorkerStdio' &&
    (stream === process.stdout || stream === process.stderr)
  );
}

/** A stream that has ended is left alone: an error listener may have answered with a page of its own. */
function breakOff(stream: WritableLike): void {
  if (isStandard(stream) || stream.writableEnded) return;
  const http2 = http2StreamOf(stream);
  if (!http2) {
    stream.destroy?.();
    return;
  }
  // Without an error, HTTP/2 would tell the reader that all went well.
  http2.on?.('error', () => {});
  http2.destroy(new Error('The page was broken off, because its render failed'));
}

export function writableSink(stream: WritableLike): Sink {
  const isShared = isStandard(stream);
  const http2 = http2StreamOf(stream);
  const removers: (() => void)[] = [];
  let source: Source;
  let isWatchingDrain = false;

  function watch(emitter: WritableLike, event: string, listener: Listener): void {
    emitter.on?.(event, listener);
    removers.push(() => (emitter as StreamEvents).removeListener?.(event, listener));
  }

  function release(): void {
    for (const remove of removers.splice(0)) remove();
  }

  function onError(error: unknown): void {
    // The answer to a HEAD request refuses any body.
    const isLeaving =
      http2?.headRequest || LEAVING.test(`${(error as { code?: unknown } | undefined)?.code}`);
    // One of the listeners is this one.
    source.lose(error, isLeaving || (stream.listenerCount?.('error') ?? 0) > 1);
  }

  return {
    connect(given) {
      source = given;
      const leave = () => source.cancel();
      if (hasLeft(stream)) return leave();
      watch(stream, 'error', onError);
      if (!isShared) watch(stream, 'close', leave);
      if (http2 && http2 !== stream) watch(http2, 'close', leave);
    },
    release,
    write(text) {
      if (stream.write(text) !== false || !stream.on) return true;
      if (!isWatchingDrain) watch(stream, 'drain', () => source.resume());
      isWatchingDrain = true;
      return false;
    },
    flush() {
      if (typeof stream.flush === 'function') stream.flush();
    },
    end(done) {
      const willSayWhen = !isShared && !!stream.on && stream.writableFinished === false;
      // An HTTP/2 response emits `finish` however its stream has closed.
      if (willSayWhen) watch(stream, 'finish', () => (http2?.rstCode ? source.cancel() : done()));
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
    if (destinations.size === 0 && hasLeft(destination)) stream.destroy();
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
