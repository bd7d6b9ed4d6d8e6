import { Attempt } from './attempt.js';
import { Channel, Segment, type Sink } from './channel.js';
import { CannotWaitError, timeoutError } from './errors.js';
import { PageMember } from './page-member.js';
import { Rendering } from './rendering.js';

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

/** Writes a page whose parts may be finished in any order, and come out in the order they were begun. */
export class AsyncWriter extends PageMember {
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
  #attempt?: Attempt;
  /** Begun in an attempt that failed, so nothing that happens to it matters. */
  #isDiscarded = false;
  #decoder?: InstanceType<typeof TextDecoder>;
  #data?: Record<string, unknown>;
  #stopTimer?: () => void;

  private constructor(family: Family, segment: Segment, page: Channel, root?: AsyncWriter) {
    super(page);
    this.#family = family;
    this.#segment = segment;
    this.#page = page;
    this.#isEager = family.isEager;
    this.root = root ?? this;
  }

  /** With no sink, the text is kept for `getOutput`. */
  static create(sink?: Sink, { buffer = true, global, stream }: WriterOptions = {}): AsyncWriter {
    const rendering = new Rendering(stream);
    if (global) rendering.global = global;
    const channel = new Channel(rendering, sink, () => rendering.events.emit('finish'));
    const family = { channel, isEager: !buffer && !!sink, stream, unfinished: 1, lastSteps: [] };
    return new AsyncWriter(family, channel.head as Segment, channel);
  }

  get isAsyncWriter(): true {
    return true;
  }

  /** For renderers' own notes on this writer alone. */
  get data(): Record<string, unknown> {
    this.#data ??= {};
    return this.#data;
  }

  get stream(): unknown {
    return this.#family.stream;
  }

  /** Whether a producer should stop writing until `whenReady` calls it. */
  get paused(): boolean {
    return this.#family.channel.isPaused(this.#segment) || this.#page.isFull;
  }

  /** Writes HTML as it is. What is written after `end` is ignored. */
  write(html: unknown): this {
    if (html == null || !this.#segment.isOpen) return this;
    this.#segment.text += typeof html === 'string' ? html : this.#textOf(html);
    if (this.#isEager) this.#family.channel.send();
    return this;
  }

  w(html: unknown): this {
    return this.write(html);
  }

  /** Calls `proceed` as soon as this writer is not paused, which may be now. Never, once the work has stopped. */
  whenReady(proceed: () => void): void {
    if (this.#isDiscarded) return;
    if (this.paused)
      this.#page.wait({ isPaused: () => this.paused, proceed: () => this.#isDiscarded || proceed() });
    else proceed();
  }

  /** Like a listener on `signal`, for any number of them, that also runs if the attempt around it fails. Returns a function that withdraws it. */
  onAbort(cleanup: () => void): () => void {
    const withdraw = this.#page.rendering.onStop(cleanup);
    this.#attempt?.onDiscard(() => withdraw() && cleanup());
    return withdraw;
  }

  /** Reserves this place in the output for a new writer, and sends everything before it. */
  beginAsync(options?: AsyncOptions | number): AsyncWriter {
    const settings: AsyncOptions = typeof options === 'number' ? { timeout: options } : (options ?? {});
    const { name, last = false, timeout = last ? 0 : DEFAULT_TIMEOUT } = settings;
    this.#checkMayWait(name);
    const family = this.#family;
    const before = this.#segment;
    const part = new AsyncWriter(family, before, this.#page, this.root);
    this.#adopt(part);
    // A writer that has ended has no place to give, so the part is born ended too.
    if (!before.isOpen) return part;

    this.#segment = new Segment(before.next);
    part.#segment = before.next = new Segment(this.#segment);
    part.name = name;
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
    this.#adopt(writer);
    return this.#isDiscarded ? writer.end() : writer;
  }

  /** If `render` throws, what it wrote is taken back, what it began is stopped, and `recover` is called. */
  attempt(render: () => void, recover: (error: unknown) => void): void {
    const { channel } = this.#family;
    const outer = this.#attempt;
    const attempt = new Attempt(outer);
    const first = this.#segment;
    const { text } = first;
    channel.withhold(() => {
      this.#attempt = attempt;
      try {
        render();
        this.#attempt = outer;
        attempt.keep();
      } catch (error) {
        this.#attempt = outer;
        attempt.discard();
        channel.rewrite(first, this.#segment, text);
        if (error instanceof CannotWaitError || this.#page.rendering.isStopped) throw error;
        recover(error);
      }
    });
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

  /** Pipes the writer's stream, which must be readable too, on to another. */
  pipe(destination: unknown): this {
    const stream = this.stream as { pipe?(destination: unknown): unknown } | undefined;
    if (!stream?.pipe)
      throw new TypeError('pipe() needs a writer whose stream is readable, such as a PassThrough');
    stream.pipe(destination);
    return this;
  }

  flush(): this {
    this.#family.channel.send();
    return this;
  }

  end(html?: unknown): this {
    if (!this.#segment.isOpen) return this;
    const family = this.#family;
    this.write(html);
    if (this.#decoder) this.write(this.#decoder.decode());
    this.#stopTimer?.();
    family.channel.close(this.#segment);
    if (!this.#isLast && --family.unfinished === 0 && !this.#page.rendering.isStopped) this.#beginLast();
    family.channel.send();
    return this;
  }

  /** Fails the whole render: pending work stops, `error` is emitted, and the output is broken off. */
  error(error: unknown): this {
    if (this.#isDiscarded) return this;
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

  emit(event: string, ...args: unknown[]): this {
    if (event !== 'error') this.#page.rendering.events.emit(event, ...args);
    else if (!this.#isDiscarded) this.#page.fail(args[0]);
    return this;
  }

  /** Bytes are UTF-8. A stream that is piped in may divide a character between two writes. */
  #textOf(value: unknown): string {
    if (!(value instanceof Uint8Array)) return String(value);
    this.#decoder ??= new TextDecoder('utf-8', { ignoreBOM: true });
    return this.#decoder.decode(value, { stream: true });
  }

  #adopt(child: AsyncWriter): void {
    child.depth = this.depth;
    child.#attempt = this.#attempt;
    child.#isDiscarded = this.#isDiscarded;
    this.#attempt?.onDiscard(() => {
      child.#isDiscarded = true;
      child.end();
    });
  }

  #checkMayWait(name: string | undefined): void {
    if (this.#page.rendering.isSync || this.#isCapturing) throw new CannotWaitError(name, this.#isCapturing);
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
