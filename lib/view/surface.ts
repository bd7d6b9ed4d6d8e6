import type { Author } from '../diagnostics/author.js';
import { fault } from '../diagnostics/fault.js';
import { remove } from '../dom/arrange.js';
import { reselectAround } from '../dom/controls.js';
import { changeDirectly, type DirectChange } from '../dom/direct.js';
import { ElementMount } from '../dom/element-mount.js';
import { HTML, namespaceInside, namespaceOf } from '../dom/elements.js';
import type { BindingState, ChildrenUpdate, Mount, MountingView } from '../dom/mount.js';
import { unshadowed } from '../events/unshadowed.js';
import { samePiece, sameSlots } from '../layout/compare.js';
import { mergeHosts } from '../layout/hosts.js';
import {
  type ElementPiece,
  elementPiece,
  type InstancePiece,
  type Piece,
  type ViewPiece,
  valueFor,
} from '../layout/pieces.js';
import { checkBase, MAX_DEPTH } from '../layout/rules.js';
import { Shape } from '../layout/shape.js';
import { boundaryAt, type Core, type Surface } from './core.js';
import { announce } from './dispatch.js';
import { construct, coreFor, produce, receiveProps, rootOf } from './making.js';
import { destroy, initialize, markBuilt, setup } from './phases.js';
import { RefHolder } from './refs.js';
import { afterCommit, batch, type Job, schedule, unschedule } from './scheduler.js';

/** The key of an instance piece: something that knows how to mount itself. */
export interface Mountable {
  mountIn(parent: Core, pass: ChildrenUpdate, author: Author): Mount;
}

/** How a view makes the view that stands for a plain element with a ref. */
export const PLAIN_CORE: unique symbol = Symbol();

/** Set from when views have nested too deep until that render ends: a view that recurses twice never would. */
let isTooDeep = false;

/**
 * A view in the DOM: it renders the view, and commits what the view has staged to its element. To its parent's
 * layout it is a Mount, and to its own the MountingView.
 */
export class DomSurface implements Surface, Mount, MountingView, Job {
  declare readonly core: Core;
  key: unknown;
  /** The `view` node that it stands for in its parent's layout, until it is destroyed. */
  piece: ViewPiece | undefined;
  /** Set if the element has a place of its own, and not one in its parent's layout. */
  placedIn: Node | undefined;
  /** The element and the layout in it. */
  #body: ElementMount | undefined;
  /** The attributes and listeners of the same element. */
  #host: ElementMount | undefined;
  /** The one that its element inherits. */
  namespace: string | undefined;
  /** Kept while the view stands nowhere, and so its namespace is only a guess. */
  #shown: ElementPiece | undefined;

  constructor(core: Core, namespace?: string, element?: Element) {
    this.core = core;
    this.namespace = namespace;
    this.#body = element && new ElementMount(rootOf(core), [element]);
    core.surface = this;
  }

  get enclosing(): Core {
    return this.core;
  }

  getNode(): Element {
    return this.#getBody().element;
  }

  change(change: DirectChange): void {
    changeDirectly(this.getNode(), change);
  }

  /** Until it first renders, a view has nothing to bring up to date. */
  get #isNew(): boolean {
    const { phase } = this.core;
    return phase === 'new' || phase === 'preparing' || phase === 'ready';
  }

  invalidate(): void {
    if (!this.core.isDying && !this.#isNew) schedule(this);
  }

  validate(): void {
    unschedule(this);
  }

  /** A render that begins here. With no boundary to take it, its error is the caller's. */
  refresh(onlyCommit?: boolean): void {
    const { core } = this;
    if (core.isDying) return;
    if (core.activity !== 'idle') schedule(this, onlyCommit);
    else {
      try {
        batch(() => this.render(true, onlyCommit && !this.#isNew));
      } catch (error) {
        if (!boundaryAt(core.parent)) throw error;
        core.escalate(error);
      }
    }
  }

  /** Renders and commits. If `render` throws, the previous layout stays, and so does the element. */
  render(beginsHere: boolean, onlyCommit?: boolean): void {
    const { core } = this;
    if (core.activity !== 'idle') {
      this.refresh(onlyCommit);
      return;
    }
    const isFirst = this.#isNew;
    const isAnnounced = beginsHere && (!onlyCommit || !!core.staged);
    let hasSucceeded = false;
    core.activity = 'committing';
    try {
      initialize(core);
      markBuilt(core);
      if (isAnnounced) announce(core, 'before render');
      if (!onlyCommit && !core.isDying) produce(core);
      else if (onlyCommit && isAnnounced) announce(core, 'before tohtml');
      hasSucceeded = true;
    } finally {
      this.#commit();
      core.activity = 'idle';
      if (beginsHere && this.#body) reselectAround(this.#body.element);
      afterCommit(() => {
        if (hasSucceeded) this.#didUpdate(isAnnounced);
        // It, or its parent, may have been asked to set up before it was built.
        if (isFirst && (core.goal === 'live' || core.parent?.goal === 'live')) setup(core);
      });
    }
  }

  /**
   * Returns the element, for a place in `container`. One that was made before its place was known, such as
   * an `a` that now goes into an `svg`, is made again.
   */
  nodeFor(container: Element): Element {
    const { core } = this;
    const { tag } = rootOf(core);
    const element = unshadowed(this.getNode());
    const namespace = namespaceInside(container);
    const shown = this.#shown;
    if (tag === 'base' && element.hasAttribute('href'))
      checkBase(`${unshadowed(container).localName},base`, core);
    this.#shown = undefined;
    this.namespace = namespace;
    if (shown && namespace !== HTML && namespaceOf(tag, namespace) !== element.namespaceURI) {
      batch(() => {
        this.#host?.release();
        this.#body?.release();
        this.#host = this.#body = undefined;
        core.staged = shown;
        this.refresh(true);
      });
    }
    return this.getNode();
  }

  end(): void {
    this.piece = this.#shown = undefined;
    unschedule(this);
    this.#host?.release();
    this.#body?.release();
    if (this.placedIn) this.removeNode();
  }

  removeNode(): void {
    if (this.#body) remove(this.#body.element);
  }

  accepts(piece: Piece): boolean {
    const shown = this.piece;
    const { type, root, author } = piece as ViewPiece;
    return !!shown && type === shown.type && root.tag === shown.root.tag && author === shown.author;
  }

  update(piece: ViewPiece): void {
    if (!this.piece) return;
    const { core } = this;
    const hasNewProps = receiveProps(core, piece.props);
    const hasNewSlots = !sameSlots(core.slots, piece.slots);
    const hasNewHost = !samePiece(core.givenHost, piece.host);
    this.piece = piece;
    core.listeners = piece.listeners;
    core.slots = piece.slots;
    core.givenHost = piece.host;
    if (hasNewProps || hasNewSlots) renderChild(this);
    else if (hasNewHost) renderChild(this, true);
  }

  collect(nodes: Node[]): void {
    if (this.piece && !this.placedIn) nodes.push(this.getNode());
  }

  release(): void {
    destroy(this.core);
  }

  mountView(piece: ViewPiece | InstancePiece, pass: ChildrenUpdate): Mount | undefined {
    const { core } = this;
    if (isTooDeep || core.isDying) return undefined;
    try {
      if (core.depth >= MAX_DEPTH) {
        isTooDeep = true;
        afterCommit(() => {
          isTooDeep = false;
        });
        throw fault(
          piece.author,
          `nests views deeper than ${MAX_DEPTH}`,
          __DEV__ && 'Does a "view" show itself?',
        );
      }
      if (piece.kind === 'instance') return (piece.key as Mountable).mountIn(core, pass, piece.author);
      const mount = this.createChild(coreFor(piece, core), pass.namespace);
      mount.key = piece.key;
      mount.piece = piece;
      construct(mount.core);
      renderChild(mount);
      return mount;
    } catch (error) {
      core.contain(error);
      return undefined;
    }
  }

  createRef(element: Element): BindingState {
    const { core } = this;
    return new RefHolder(element, (ref) => {
      if (element === this.getNode()) return { view: core.self };
      const plain = (core.self as unknown as Record<symbol, (parent: Core) => Core>)[PLAIN_CORE](core);
      plain.author = ref.author;
      plain.root = Shape.of(unshadowed(element).localName, core);
      new DomSurface(plain, undefined, element).refresh();
      return { view: plain.self, release: () => destroy(plain) };
    });
  }

  /** Hydration overrides these three, to take the server's elements instead of making new ones. */
  protected createChild(child: Core, namespace: string): DomSurface {
    return new DomSurface(child, namespace);
  }

  protected createBody(piece: ElementPiece): ElementMount {
    const { host, givenHost } = this.core;
    return ElementMount.create(piece, this.namespace, valueFor(givenHost, 'is') ?? valueFor(host, 'is'));
  }

  protected createHost({ shape }: ElementPiece): ElementMount {
    return new ElementMount(shape, [this.getNode()]);
  }

  #getBody(): ElementMount {
    this.#body ??= this.createBody(this.core.staged ?? elementPiece(rootOf(this.core)));
    return this.#body;
  }

  #commit(): void {
    const { core } = this;
    if (core.isDying) return;
    const body = this.#getBody();
    const { staged } = core;
    const host = mergeHosts(core.host, core.givenHost) ?? (this.#host && elementPiece(rootOf(core)));
    core.staged = undefined;
    if (host) {
      this.#host ??= this.createHost(host);
      this.#host.update(host, this);
    }
    if (staged) body.update(staged, this);
    if (staged && !this.namespace) this.#shown = staged;
    core.added?.place();
    // A select's value needs its options.
    if (host?.shape.tag === 'select') this.#host?.update(host, this);
    if (core.isDying) this.end();
  }

  #didUpdate(isAnnounced: boolean): void {
    const { core } = this;
    if (core.isDying) return;
    const { activity } = core;
    core.activity = 'committing';
    core.guard(core.self.onUpdate);
    if (isAnnounced) announce(core, 'render');
    core.activity = activity;
  }
}

/** Gives a surface to a view that is used outside any layout. The server puts its own here while it renders. */
export const surfaces = {
  create(core: Core): Surface {
    if (typeof document === 'undefined') throw fault(core, 'needs a DOM: on a server, use renderToString');
    return new DomSurface(core);
  },
};

/** Renders a view as a part of its parent's render, which an error in it does not stop. */
export function renderChild(surface: DomSurface, onlyCommit?: boolean): void {
  try {
    surface.render(false, onlyCommit);
  } catch (error) {
    surface.core.escalate(error);
  }
}
