import type { Source } from './channel.js';
import { AsyncWriter, type WriterOptions } from './writer.js';

/**
 * A web stream of UTF-8 bytes. `produce` is called at the first read, and must see to it that its writer is
 * ended. What it throws becomes the stream's error.
 */
export function createWebStream(
  produce: (out: AsyncWriter) => void,
  options?: WriterOptions,
): ReadableStream<Uint8Array> {
  const encoder = new TextEncoder();
  let source: Source | undefined;

  function start(controller: ReadableStreamDefaultController<Uint8Array>): void {
    const out = AsyncWriter.create(
      {
        connect(given) {
          source = given;
        },
        write(text) {
          controller.enqueue(encoder.encode(text));
          // With a high-water mark of zero, only a waiting read leaves the queue empty.
          return controller.desiredSize === 0;
        },
        end(done) {
          controller.close();
          done();
        },
        fail(error) {
          controller.error(error);
          return true;
        },
      },
      options,
    );
    try {
      produce(out);
    } catch (error) {
      out.error(error);
    }
  }

  return new ReadableStream<Uint8Array>(
    {
      pull: (controller) => (source ? source.resume() : start(controller)),
      cancel: (reason) => source?.cancel(reason),
    },
    { highWaterMark: 0 },
  );
}
