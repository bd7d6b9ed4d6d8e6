import { Channel, Segment, type Sink } from './channel.js';
import { Rendering, type WriterListener } from './rendering.js';

export interface AsyncOptions {
  /** Milliseconds until the render fails if the part has not ended. 10,000 by default; 0 for no limit. */
  timeout?: number;
  /** Names the part in errors. */
  name?: string;
  /** The part means to wait for `onLast`, so it does not hold that up, and has no default timeout. */
  last?: boolean;
}

export interface WriterOptions {
  /** False sends each write at once. By default text waits for a flush, an async part or the end. */
  buffer?: boolean;
  global?: Record<string, unknown>;
  /** What renderers find as `out.stream`. */
  stream?: unknown;
}

/** What a writer shares with the async parts begun from it. */
interface Family {
  channel: Channel;
  isEager: boolean;
  stream: unknown;
  /** The writers that have yet to end, other than the `last` ones. */
  unfinished: number;
  lastSteps: ((next: () => void) => void)[];
}

export const DEFAULT_TIMEOUT = 10_000;

export function timeoutError(name: string | undefined, timeout: number): Error {
  const error = new Error(`Async fragment ${name ? `(${name}) ` : ''}timed out after ${timeout}ms`);
  error.name = 'TimeoutError';
  return error;
}

/** Writes a page whose parts may be finished in any order, and come out in the order they were begun. */
export class AsyncWriter {
  /** The writer that this part, or its ancestor, was begun from. */
  readonly root: AsyncWriter;
  name: string | undefined;
  /** How many templates are being rendered around this place. Parts inherit it. */
  depth = 0;
  readonly #family: Family;
  /** The channel of the whole page, which differs from the family's in a detached writer. */
  readonly #page: Channel;
  #segment: Segment;
  #isEager: boolean;
  #isLast = false;
  #isCapturing = false;
  #data?: Record<string, unknown>;
  #stopTimer?: () => void;

  private constructor(family: Family, segment: Segment, page: Channel, root?: AsyncWriter) {
    this.#family = family;
    this.#segment = segment;
    this.#page = page;
    this.#isEager = family.isEager;
    this.root = root ?? this;
  }

  /** With no sink, the text is kept for `getOutput`. */
  static create(sink?: Sink, { buffer = true, global, stream }: WriterOptions = {}): AsyncWriter {
    const rendering = new Rendering();
    if (global) rendering.global = global;
    const channel = new Channel(rendering, sink, () => rendering.emit('finish'));
    const family = { channel, isEager: !buffer && !!sink, stream, unfinished: 1, lastSteps: [] };
    return new AsyncWriter(family, channel.head as Segment, channel);
  }

  get isAsyncWriter(): true {
    return true;
  }

  /** Shared by every template and renderer of the page. */
  get global(): Record<string, unknown> {
    return this.#page.rendering.global;
  }

  set global(global: Record<string, unknown>) {
    this.#page.rendering.global = global;
  }

  get attributes(): Record<string, unknown> {
    return this.global;
  }

  /** For renderers' own notes on this writer alone. */
  get data(): Record<string, unknown> {
    this.#data ??= {};
    return this.#data;
  }

  get stream(): unknown {
    return this.#family.stream;
  }

  /** The same object for every writer of one page, as a key for what they share. */
  get page(): object {
    return this.#page;
  }

  get isSync(): boolean {
    return this.#page.rendering.isSync;
  }

  /** Aborts when the reader leaves or the render fails. */
  get signal(): AbortSignal {
    return this.#page.rendering.signal;
  }

  /** Whether a producer should stop writing until `whenReady` calls it. */
  get paused(): boolean {
    return this.#family.channel.isPaused(this.#segment) || this.#page.isFull;
  }

  getAttributes(): Record<string, unknown> {
    return this.global;
  }

  getAttribute(name: string): unknown {
    return this.global[name];
  }

  /** Writes HTML as it is. What is written after `end` is ignored. */
  write(html: unknown): this {
    if (html == null || !this.#segment.isOpen) return this;
    this.#segment.text += typeof html === 'string' ? html : String(html);
    if (this.#isEager) this.#family.channel.send();
    return this;
  }

  w(html: unknown): this {
    return this.write(html);
  }

  /** Calls `proceed` as soon as this writer is not paused, which may be now. Never, once the work has stopped. */
  whenReady(proceed: () => void): void {
    if (this.paused) this.#page.wait({ isPaused: () => this.paused, proceed });
    else proceed();
  }

  /** Like a listener on `signal`, for any number of them. Returns a function that withdraws it. */
  onAbort(cleanup: () => void): () => void {
    return this.#page.rendering.onStop(cleanup);
  }

  /** Reserves this place in the output for a new writer, and sends everything before it. */
  beginAsync(options?: AsyncOptions | number): AsyncWriter {
    const settings: AsyncOptions = typeof options === 'number' ? { timeout: options } : (options ?? {});
    const { name, last = false, timeout = last ? 0 : DEFAULT_TIMEOUT } = settings;
    this.#checkMayWait(name);
    const family = this.#family;
    const before = this.#segment;
    const part = new AsyncWriter(family, before, this.#page, this.root);
    // A writer that has ended has no place to give, so the part is born ended too.
    if (!before.isOpen) return part;

    this.#segment = new Segment(before.next);
    part.#segment = before.next = new Segment(this.#segment);
    part.name = name;
    part.depth = this.depth;
    part.#isLast = last;
    if (!last) family.unfinished++;
    if (timeout > 0) part.#failAfter(timeout);
    family.channel.close(before);
    this.emit('beginAsync', { writer: part, parentWriter: this });
    family.channel.send();
    return part;
  }

  /** A writer outside the page's order, with its globals, events and fate. `done` gets what was written. */
  detach(done: (html: string) => void, name?: string): AsyncWriter {
    this.#checkMayWait(name);
    const channel: Channel = new Channel(this.#page.rendering, undefined, () => done(channel.output));
    const family = { channel, isEager: false, stream: this.stream, unfinished: 1, lastSteps: [] };
    const writer = new AsyncWriter(family, channel.head as Segment, this.#page);
    writer.depth = this.depth;
    return writer;
  }

  /** Returns what `render` writes to this writer, in place of sending it. */
  captureString(render: () => void, thisArg?: unknown): string {
    const outer = this.#segment;
    const wasEager = this.#isEager;
    const wasCapturing = this.#isCapturing;
    const captured = new Segment();
    this.#segment = captured;
    this.#isEager = false;
    this.#isCapturing = true;
    try {
      render.call(thisArg);
      return captured.text;
    } finally {
      this.#segment = outer;
      this.#isEager = wasEager;
      this.#isCapturing = wasCapturing;
    }
  }

  /** Forbids async parts from here on. */
  sync(): void {
    this.#page.rendering.isSync = true;
  }

  flush(): this {
    this.#family.channel.send();
    return this;
  }

  end(html?: unknown): this {
    if (!this.#segment.isOpen) return this;
    const family = this.#family;
    this.write(html);
    this.#stopTimer?.();
    family.channel.close(this.#segment);
    if (!this.#isLast && --family.unfinished === 0 && !this.#page.rendering.isStopped) this.#beginLast();
    family.channel.send();
    return this;
  }

  /** Fails the whole render: pending work stops, `error` is emitted, and the output is broken off. */
  error(error: unknown): this {
    if (!this.#page.rendering.isSync) {
      this.#page.fail(error);
      return this;
    }
    this.#page.abandon(error);
    throw error;
  }

  /** Stops the render for an error that is being thrown to its caller, and so needs no event. */
  abandon(error: unknown): void {
    this.#page.abandon(error);
  }

  /** The text so far, up to the first pending part. Empty for a writer that has a stream. */
  getOutput(): string {
    const { channel } = this.#family;
    channel.send();
    return channel.output;
  }

  /** Runs `step` when only `last` parts remain. Steps run in turn: each calls `next` when it is done. */
  onLast(step: (next: () => void) => void): this {
    this.#family.lastSteps.push(step);
    return this;
  }

  on(event: string, listener: WriterListener): this {
    return this.#listen(event, listener, {});
  }

  once(event: string, listener: WriterListener): this {
    return this.#listen(event, listener, { once: true });
  }

  prependListener(event: string, listener: WriterListener): this {
    return this.#listen(event, listener, { first: true });
  }

  removeListener(event: string, listener: WriterListener): this {
    this.#page.rendering.unsubscribe(event, listener);
    return this;
  }

  emit(event: string, ...args: unknown[]): this {
    if (event === 'error') this.#page.fail(args[0]);
    else this.#page.rendering.emit(event, ...args);
    return this;
  }

  #listen(event: string, listener: WriterListener, options: { once?: boolean; first?: boolean }): this {
    if (event === 'finish' && this.#page.isFinished) listener();
    else this.#page.rendering.subscribe(event, listener, options);
    return this;
  }

  #checkMayWait(name: string | undefined): void {
    if (!this.#page.rendering.isSync && !this.#isCapturing) return;
    const subject = name ? `The async fragment "${name}"` : 'beginAsync()';
    throw new Error(
      this.#isCapturing
        ? `${subject} is not allowed in content that is captured as a string`
        : `${subject} is not allowed when using renderSync(). Use render() or stream().`,
    );
  }

  #failAfter(timeout: number): void {
    const timer = setTimeout(() => this.error(timeoutError(this.name, timeout)), timeout);
    const withdraw = this.onAbort(() => clearTimeout(timer));
    this.#stopTimer = () => {
      clearTimeout(timer);
      withdraw();
    };
  }

  #beginLast(): void {
    const { channel, lastSteps } = this.#family;
    const next = (): void => {
      try {
        lastSteps.shift()?.(next);
      } catch (error) {
        this.error(error);
      }
    };
    if (channel === this.#page) this.emit('last');
    next();
  }
}
