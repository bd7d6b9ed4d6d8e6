import { arrange } from '../dom/arrange.js';
import type { ChildrenUpdate } from '../dom/mount.js';
import { unshadowed } from '../events/unshadowed.js';
import type { InstancePiece } from '../layout/pieces.js';
import type { AddedChildren, Core, Surface } from './core.js';
import { instanceOf } from './instance.js';
import { Movable, show } from './movable.js';
import { teardown } from './phases.js';
import { batch } from './scheduler.js';

export function addedTo(container: Core): Added {
  container.added ??= new Added(container);
  return container.added as Added;
}

/**
 * The children that a Container was given by hand. They stand where its default slot does, or else after its
 * layout. Appending or removing one costs the same however many there are. Inserting one copies the list.
 */
class Added extends Movable implements AddedChildren {
  declare readonly piece: InstancePiece;
  children = new Set<Core>();
  readonly #container: Core;
  #last: Core | undefined;
  /** The children that the container's next commit is to show. */
  readonly #waiting = new Set<Core>();
  /** Where the slot was last mounted. */
  #slot: ChildrenUpdate | undefined;

  constructor(container: Core) {
    super();
    this.#container = container;
    this.piece = { kind: 'instance', key: this, author: container };
  }

  /** Returns false if no neighbour is on screen to put the child next to, so that it takes a render. */
  insert(child: Core, at: number = this.children.size): boolean {
    instanceOf(child).giveTo(this.#container, this.#container);
    let next: Core | undefined;
    let previous: Core | undefined;
    if (at < this.children.size) {
      const children = [...this.children];
      next = children.at(Math.max(at, -children.length));
      children.splice(at, 0, child);
      this.children = new Set(children);
    } else {
      previous = this.#last ?? [...this.children].at(-1);
      this.children.add(child);
      this.#last = child;
    }

    const neighbour = this.#waiting.size ? undefined : (next ?? previous)?.surface?.getNode();
    const container = neighbour && unshadowed(neighbour).parentElement;
    // One that is on screen is moved by a commit, which spares what the user has in it.
    if (!container || (child.surface && unshadowed(child.surface.getNode()).isConnected)) {
      this.#waiting.add(child);
      // No commit is coming to take it from where it was.
      if (!this.#container.surface) {
        child.surface?.removeNode();
        teardown(child);
      }
      return false;
    }
    batch(() => unshadowed(neighbour)[next ? 'before' : 'after'](show(child, container)));
    return true;
  }

  delete(child: Core): void {
    // The layout may show something else for an empty slot.
    if (this.children.delete(child) && !this.children.size) this.#container.surface?.invalidate();
    this.#waiting.delete(child);
    if (child === this.#last) this.#last = undefined;
  }

  place(): void {
    const slot = this.mount && this.#slot;
    if (this.#container.isDying || (slot && !this.#waiting.size)) return;
    const element = slot?.element ?? (this.#container.surface as Surface).getNode();
    this.#showWaiting(element);
    if (slot) {
      slot.list.arrange();
      return;
    }
    const nodes: Node[] = [];
    this.collect(nodes);
    const added = new Set(nodes);
    arrange(element, [...[...unshadowed(element).childNodes].filter((node) => !added.has(node)), ...added]);
  }

  protected enter(pass: ChildrenUpdate): void {
    this.#slot = pass;
    this.#showWaiting(pass.element);
  }

  protected leave(): void {
    this.place();
  }

  #showWaiting(container: Element): void {
    for (const child of this.#waiting) show(child, container);
    this.#waiting.clear();
  }
}
