/** Writers of the `async-writer` package, which Marko 2's manual has programs make for themselves. */

import type { Sink } from './channel.js';

export interface ForeignWriter {
  readonly global: Record<string, unknown>;
  readonly stream: unknown;
  readonly _isSync?: boolean;
  beginAsync(options: { timeout: number }): ForeignWriter;
  write(text: string): unknown;
  flush(): unknown;
  end(): unknown;
  error(error: unknown): unknown;
}

export const isForeignWriter = (target: object): target is ForeignWriter =>
  typeof (target as { isAsyncWriter?: unknown }).isAsyncWriter === 'function';

/** Writes at the writer's present place, and leaves it open. */
export function foreignSink(writer: ForeignWriter): Sink {
  const part = writer._isSync ? writer : writer.beginAsync({ timeout: 0 });
  return {
    write(text) {
      part.write(text);
      return true;
    },
    end(done) {
      if (part !== writer) part.end();
      done();
    },
    // Its `flush` takes the setting of a file stream for a method.
    flush: () => typeof (part.stream as { flush?: unknown }).flush === 'boolean' || part.flush(),
    fail(error) {
      try {
        part.error(error);
        return true;
      } catch {
        // It throws when nothing listens.
        return false;
      }
    },
  };
}
