/** Views that exist before their parent does: instances written into a layout, and children added by hand. */

import { arrange } from '../dom/arrange.js';
import { reselectAround } from '../dom/controls.js';
import { namespaceInside } from '../dom/elements.js';
import type { Mount, Pass } from '../dom/mount.js';
import { fault } from '../events/fault.js';
import type { Scope } from '../events/scope.js';
import { unshadowed } from '../events/unshadowed.js';
import type { InstancePiece, Piece } from '../layout/pieces.js';
import { type AddedChildren, type Core, encloses, setParent } from './core.js';
import { destroy, setup, teardown } from './lifecycle.js';
import { afterCommit, batch } from './scheduler.js';
import { DomSurface, type Mountable, renderChild } from './surface.js';

export function checkAdoptable(child: Core, scope: Scope): void {
  if (child.isDying) throw fault(scope, `cannot show a destroyed ${child.name}`);
  if (encloses(child, scope)) throw fault(scope, `cannot show ${child.name}, which would contain itself`);
}

/** Renders a child that has its new parent, if this is its first use, and returns its element. */
function show(child: Core, container: Element): Element {
  if (!child.surface) batch(() => renderChild(new DomSurface(child, namespaceInside(container))));
  const surface = child.surface as DomSurface;
  const element = surface.nodeFor(container);
  surface.isPlaced = false;
  afterCommit(() => {
    reselectAround(container);
    (child.parent?.isSetUp ? setup : teardown)(child);
  });
  return element;
}

/** Something that can stand in a layout, and that shows in the place where it was last mounted. */
export abstract class Movable implements Mountable {
  #mount: Mount | undefined;

  abstract readonly children: Iterable<Core>;
  protected abstract enter(parent: Core, container: Element, author: Scope): void;
  protected abstract collect(nodes: Node[]): void;
  /** It has left its place, and by the end of the commit has been given no other. */
  protected abstract leave(): void;

  protected catchUp?(pass: Pass): void;

  get isMounted(): boolean {
    return !!this.#mount;
  }

  unmount(): void {
    this.#mount = undefined;
  }

  mountIn(parent: Core, { element }: Pass, author: Scope): Mount {
    const mount: Mount = {
      key: this,
      accepts: (piece: Piece) => piece !== undefined && this.#mount === mount,
      update: (_piece, _context, pass) => this.catchUp?.(pass),
      collect: (nodes) => this.#mount === mount && this.collect(nodes),
      release: () => {
        if (this.#mount !== mount) return;
        this.unmount();
        afterCommit(() => this.#mount || this.leave());
      },
    };
    this.enter(parent, element, author);
    this.#mount = mount;
    return mount;
  }
}

/** A View instance in a layout. */
export class Instance extends Movable {
  static readonly #known = new WeakMap<Core, Instance>();

  static of(core: Core): Instance {
    const instance = Instance.#known.get(core) ?? new Instance(core);
    Instance.#known.set(core, instance);
    return instance;
  }

  readonly core: Core;

  private constructor(core: Core) {
    super();
    this.core = core;
  }

  get children(): Core[] {
    return [this.core];
  }

  protected enter(parent: Core, container: Element, author: Scope): void {
    checkAdoptable(this.core, parent);
    adopt(this.core, parent, author);
    show(this.core, container);
  }

  protected collect(nodes: Node[]): void {
    if (!this.core.isDying) nodes.push((this.core.surface as DomSurface).getNode());
  }

  protected leave(): void {
    destroy(this.core);
  }
}

/** A view keeps the owner that built it. One that has none is owned by the first view to show it. */
export function adopt(child: Core, parent: Core, author: Scope): void {
  Instance.of(child).unmount();
  if (!child.author) child.names = parent.names;
  if (!child.author?.self) child.author = author;
  setParent(child, parent);
}

/** Appending or removing one child costs the same however many there are. Inserting one copies the list. */
export class Added extends Movable implements AddedChildren {
  readonly #container: Core;
  #children = new Set<Core>();
  #last: Core | undefined;
  /** The children that the next commit is to show. */
  readonly #waiting = new Set<Core>();
  #revision = 0;

  constructor(container: Core) {
    super();
    this.#container = container;
  }

  get piece(): InstancePiece {
    return { kind: 'instance', key: this, author: this.#container, revision: this.#revision };
  }

  get children(): ReadonlySet<Core> {
    return this.#children;
  }

  /** Returns false if no neighbour is on screen to put the child next to, so that it takes a render. */
  insert(child: Core, at: number = this.#children.size): boolean {
    adopt(child, this.#container, this.#container);
    let next: Core | undefined;
    let previous: Core | undefined;
    if (at < this.#children.size) {
      const children = [...this.#children];
      next = children.at(Math.max(at, -children.length));
      children.splice(at, 0, child);
      this.#children = new Set(children);
    } else {
      previous = this.#last ?? [...this.#children].at(-1);
      this.#children.add(child);
      this.#last = child;
    }

    const neighbour = this.#waiting.size ? undefined : (next ?? previous)?.surface?.getNode();
    const container = neighbour && unshadowed(neighbour).parentElement;
    // One that is on screen is moved by a commit, which spares what the user has in it.
    if (!container || (child.surface && unshadowed(child.surface.getNode()).isConnected)) {
      this.#waiting.add(child);
      this.#revision++;
      return false;
    }
    batch(() => unshadowed(neighbour)[next ? 'before' : 'after'](show(child, container)));
    return true;
  }

  delete(child: Core): void {
    // The layout may show something else for an empty slot.
    if (this.#children.delete(child) && !this.#children.size) this.#container.surface?.invalidate();
    this.#waiting.delete(child);
    if (child === this.#last) this.#last = undefined;
  }

  place(): void {
    if (this.isMounted || this.#container.isDying) return;
    const element = (this.#container.surface as DomSurface).getNode();
    const nodes: Node[] = [];
    this.#showWaiting(element);
    this.collect(nodes);
    const added = new Set(nodes);
    arrange(element, [...[...unshadowed(element).childNodes].filter((node) => !added.has(node)), ...added]);
  }

  protected enter(_parent: Core, container: Element): void {
    this.#showWaiting(container);
  }

  protected catchUp(pass: Pass): void {
    pass.needsArranging ||= this.#waiting.size > 0;
    this.#showWaiting(pass.element);
  }

  protected collect(nodes: Node[]): void {
    for (const { surface } of this.#children) if (surface) nodes.push(surface.getNode());
  }

  protected leave(): void {
    this.place();
  }

  #showWaiting(container: Element): void {
    for (const child of this.#waiting) show(child, container);
    this.#waiting.clear();
  }
}
