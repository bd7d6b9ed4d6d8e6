import { fault } from '../diagnostics/fault.js';
import type { DirectChange } from '../dom/direct.js';
import { mergeHosts } from '../layout/hosts.js';
import { type ElementPiece, elementPiece, type InstancePiece, type Props } from '../layout/pieces.js';
import { MAX_DEPTH } from '../layout/rules.js';
import type { Core, Surface } from '../view/core.js';
import { announce } from '../view/dispatch.js';
import { instanceOf } from '../view/instance.js';
import { planOwn, produce, rootOf } from '../view/making.js';
import type { Movable } from '../view/movable.js';
import { initialize } from '../view/phases.js';
import { MAX_ROUNDS, runaway } from '../view/scheduler.js';
import { surfaces } from '../view/surface.js';

/** A view with no DOM. It renders when the server comes to it, and nothing is ever committed. */
export class ServerSurface implements Surface {
  readonly core: Core;
  readonly report: (error: unknown) => void;
  /** Its state or props have changed since it rendered. */
  isStale = false;
  #direct: Props | undefined;

  /** While `work` runs, views that are built or first used get a surface of this kind. */
  static during<Result>(report: (error: unknown) => void, work: () => Result): Result {
    const { create } = surfaces;
    surfaces.create = (core) => new ServerSurface(core, report);
    try {
      return work();
    } finally {
      surfaces.create = create;
    }
  }

  constructor(core: Core, report: (error: unknown) => void) {
    this.core = core;
    this.report = report;
    core.surface = this;
  }

  get isOnServer(): true {
    return true;
  }

  /** The attributes of the view's element. */
  get host(): ElementPiece | undefined {
    const { core } = this;
    const host = mergeHosts(core.host, core.givenHost);
    if (!this.#direct) return host;
    const { className, style } = this.#direct;
    return mergeHosts(planOwn(core, 'host', { className, style }), host);
  }

  getNode(): never {
    throw fault(
      this.core,
      'cannot call getNode() on the server: use the onSetup hook, which runs only in a browser',
    );
  }

  change({ content, className, style }: DirectChange): void {
    const before = this.#direct;
    this.#direct = {
      content: content ?? before?.content,
      className: className ?? before?.className,
      style: [before?.style, style],
    };
  }

  refresh(): void {
    if (!this.core.isStaging) initialize(this.core);
    this.isStale = true;
  }

  invalidate(): void {
    this.isStale = true;
  }

  validate(): void {
    this.isStale = false;
  }

  removeNode(): void {}
  end(): void {}

  /** Renders until the view's state holds still, and returns its element with the layout in it. */
  render(beginsHere: boolean): ElementPiece {
    const { core } = this;
    if (beginsHere) announce(core, 'before render');
    let rounds = 0;
    do {
      if (++rounds > MAX_ROUNDS) throw runaway(core);
      produce(core);
    } while (this.isStale);
    if (beginsHere) announce(core, 'render');

    const { staged } = core;
    const content = this.#direct?.content;
    const isEmpty = !staged?.values.length && !staged?.shape.children.length;
    return (isEmpty && content ? planOwn(core, 'staged', { content }) : staged) ?? elementPiece(rootOf(core));
  }

  /** The views that an instance piece stands for, each on this view's server. */
  viewsOf({ key, author }: InstancePiece): ServerSurface[] {
    const isAdded = key === (author as Core).added;
    return [...(key as Movable).children].map((child) => {
      if (child.surface && !child.surface.isOnServer)
        throw fault(child, 'is in a DOM, and cannot be rendered to HTML');
      if (!isAdded) instanceOf(child).giveTo(this.core, author);
      return (child.surface as ServerSurface | undefined) ?? new ServerSurface(child, this.report);
    });
  }

  tooDeep(what: string, limit: number): Error {
    return fault(this.core, `nests ${what} deeper than ${limit}`);
  }

  /** Why this view cannot be rendered at all, if it cannot. */
  refusal(canWait: boolean): Error | undefined {
    const { core } = this;
    if (core.depth > MAX_DEPTH) return this.tooDeep('views', MAX_DEPTH);
    if (canWait || !core.self.onPrefetch) return undefined;
    return fault(core, 'has to wait for data, which renderToString cannot: use renderToStream');
  }
}
