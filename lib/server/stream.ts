import { createWebStream } from '../html/web-stream.js';
import type { AsyncWriter } from '../html/writer.js';
import type { Failure, Hole, Output } from './draft.js';
import type { Page } from './page.js';

interface Place {
  readonly hole: Hole;
  readonly out: AsyncWriter;
}

/**
 * Makes a run and sends it, with a place kept for each hole. Fetches all start at once. The holes that wait for
 * the reader are filled one after another, and before those in `later`, a stack of the ones that follow them.
 */
export function send(page: Page, out: AsyncWriter, run: () => Output, later: Place[] = []): void {
  if (out.signal.aborted) return;
  const places: Place[] = [];
  try {
    for (const item of run()) {
      if (typeof item === 'string') out.write(item);
      else places.push({ hole: item, out: out.beginAsync({ timeout: 0 }) });
    }
  } catch (error) {
    out.error(error);
    return;
  }
  out.end();

  for (const place of places) if (place.hole.fetch) void fetchInto(page, place);
  for (const place of places.reverse()) if (!place.hole.fetch) later.push(place);
  const next = later.pop();
  next?.out.whenReady(() =>
    queueMicrotask(() => send(page, next.out, () => page.run(next.hole.fill), later)),
  );
}

async function fetchInto(page: Page, { hole, out }: Place): Promise<void> {
  let failure: Failure | undefined;
  try {
    await hole.fetch?.(out.signal);
  } catch (error) {
    failure = { error };
  }
  send(page, out, () => page.run(() => hole.fill(failure)));
}

/** Awaiting it waits for the first bytes without taking them, and gives the same stream. */
export type PageStream = ReadableStream<Uint8Array> & PromiseLike<ReadableStream<Uint8Array>>;

export function createPageStream(produce: (out: AsyncWriter) => void): PageStream {
  const reader = createWebStream(produce).getReader();
  let first: ReturnType<typeof reader.read> | undefined;
  let hasBegun = false;
  const begin = () => {
    first ??= reader.read();
    return first;
  };

  const stream = new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        const reading = hasBegun ? reader.read() : begin();
        hasBegun = true;
        const { done, value } = await reading;
        if (done) controller.close();
        else controller.enqueue(value);
      },
      cancel: (reason) => reader.cancel(reason),
    },
    { highWaterMark: 0 },
  );

  const then: PageStream['then'] = (onReady, onError) =>
    begin()
      .then(() => {
        // A promise cannot resolve to something that still has a `then`.
        Reflect.deleteProperty(stream, 'then');
        return stream;
      })
      .then(onReady, onError);
  return Object.assign(stream, { then });
}
