import { type BuildOptions, rootCoreOf } from '../view/builder.js';
import type { Core } from '../view/core.js';
import { destroy } from '../view/phases.js';
import { type Reply, replies } from '../view/reply.js';
import type { Failure, Hole, Output } from './draft.js';
import { withHeadTags } from './head.js';
import { Nesting } from './nesting.js';
import { Page } from './page.js';
import { ServerSurface } from './surface.js';

export interface RenderOptions<Owner = object> extends BuildOptions<Owner> {
  /** Adds what `hydrate` needs. Without it the HTML is clean. */
  hydratable?: boolean;
  /** HTML to go before and after the layout's, such as the rest of the document. It is not escaped. */
  shell?: readonly [before: string, after: string];
  /** The URL that was asked for, whole or from its path on, for `Router` and `currentRoute`. */
  url?: string | URL | undefined;
}

/** One request, from its first run to the end of its views. */
export class PageRequest implements Reply {
  readonly page: Page;
  readonly url: string | undefined;
  readonly deferred = new WeakSet<object>();
  declare head?: NonNullable<Reply['head']>;
  declare routedStatus?: () => number;
  /** Where a router has been sent instead, and the status: both as they were when the first byte was due. */
  location: string | undefined;
  status = 200;
  /** Told of a redirect that comes in time. */
  onRedirect: (() => void) | undefined;

  readonly #options: RenderOptions;
  #root: Core | undefined;
  #hasBegun = false;

  constructor(options: RenderOptions, isStreaming: boolean) {
    this.page = new Page(isStreaming, !!options.hydratable);
    this.url = options.url?.toString();
    this.#options = options;
  }

  get isHeld(): boolean {
    return this.page.draft.isWhole;
  }

  hold(): void {
    if (!this.#hasBegun) this.page.draft.isWhole = true;
  }

  redirect(location: string | undefined): void {
    if (this.#hasBegun) return;
    this.location = location;
    this.onRedirect?.();
  }

  firstRun(layout: unknown): Output {
    const [before, after] = this.#options.shell ?? ['', ''];
    const { page } = this;
    const write = () => {
      const root = rootCoreOf(layout, this.#options, (core) => {
        replies.set(core, this);
        new ServerSurface(core, page.report);
      });
      if (!(root.surface instanceof ServerSurface) || root.isDying) {
        throw new Error(
          `Cannot render ${root.name} to HTML: it has been used already. Pass a layout, or a new view.`,
        );
      }
      this.#root = root;
      page.view(root.surface, Nesting.after(before));
    };
    return [before, ...page.run(write), after];
  }

  /** Fills every hole but those of deferred views, whose fetches it only starts. */
  async fill(output: Output, signal: AbortSignal): Promise<Output> {
    const fill = async (hole: Hole): Promise<Output> => {
      const fetched = (async () => hole.fetch?.(signal))();
      const failure = fetched.then(
        () => undefined,
        (error): Failure => ({ error }),
      );
      if (hole.view && this.deferred.has(hole.view)) return [{ ...hole, fetch: () => fetched }];
      const outcome = await failure;
      signal.throwIfAborted();
      return this.fill(
        this.page.run(() => hole.fill(outcome)),
        signal,
      );
    };
    return (await Promise.all(output.map((item) => (typeof item === 'string' ? item : fill(item))))).flat();
  }

  /** The first byte is due: nothing that views say from now on can change the head or the status. */
  begin(output: Output): Output {
    const { tags = [], status } = this.head?.() ?? {};
    const { hydratable = false } = this.#options;
    this.#hasBegun = true;
    this.page.draft.isWhole = false;
    this.status = status ?? this.routedStatus?.() ?? 200;
    if (!tags.length) return output;
    // The head is in the shell, unless the layout has its own. A fragment of a page has none.
    const [before, first, ...rest] = output as [string, string, ...Output];
    if (/^<(html|head)[\s>]/.test(first)) {
      const firstHole = output.findIndex((item) => typeof item !== 'string');
      const leading = output.splice(0, firstHole < 0 ? output.length : firstHole).join('');
      return [withHeadTags(leading, tags, hydratable), ...output];
    }
    return before ? [withHeadTags(before, tags, hydratable), first, ...rest] : output;
  }

  end(): void {
    this.page.onError = console.error;
    if (this.#root) destroy(this.#root);
  }
}
