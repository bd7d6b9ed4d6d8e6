import type { Channel } from './channel.js';
import type { WriterListener } from './events.js';

/** The members of a writer that are the same for all the writers of a page: globals, events and fate. */
export class PageMember {
  readonly #page: Channel;

  constructor(page: Channel) {
    this.#page = page;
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

  getAttributes(): Record<string, unknown> {
    return this.global;
  }

  getAttribute(name: string): unknown {
    return this.global[name];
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
    this.#page.rendering.events.unsubscribe(event, listener);
    return this;
  }

  listenerCount(event: string): number {
    return this.#page.rendering.events.count(event);
  }

  #listen(event: string, listener: WriterListener, options: { once?: boolean; first?: boolean }): this {
    if (event === 'finish' && this.#page.isFinished) listener();
    else this.#page.rendering.events.subscribe(event, listener, options);
    return this;
  }
}
