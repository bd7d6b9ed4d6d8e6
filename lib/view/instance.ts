import type { Author } from '../diagnostics/author.js';
import type { ChildrenUpdate } from '../dom/mount.js';
import { piecesInSlots } from '../layout/pieces.js';
import { type Core, setParent } from './core.js';
import { subscribe } from './dispatch.js';
import { checkShowable, Movable, show } from './movable.js';
import { destroy, teardown } from './phases.js';
import { afterCommit } from './scheduler.js';

const instances = new WeakMap<Core, Instance>();

export function instanceOf(core: Core): Instance {
  const instance = instances.get(core) ?? new Instance(core);
  instances.set(core, instance);
  return instance;
}

/** A View instance in a layout. It is destroyed when the layout that has it drops it. */
class Instance extends Movable {
  declare readonly children: [Core];

  constructor(core: Core) {
    super();
    this.children = [core];
  }

  /** A view keeps the owner that built it. One that has none is owned by the first view to show it. */
  giveTo(parent: Core, author: Author): void {
    const [core] = this.children;
    this.mount = undefined;
    if (!core.author) core.names = parent.names;
    if (!core.author?.self) core.author = author;
    setParent(core, parent);
  }

  protected moveUnder(parent: Core, author: Author): void {
    checkShowable(this.children[0], parent);
    this.giveTo(parent, author);
  }

  protected enter({ element }: ChildrenUpdate): void {
    show(this.children[0], element);
  }

  /** It waits off the page for as long as a view around its last place has it in a slot. */
  protected leave(holder = this.children[0].parent): void {
    const [core] = this.children;
    while (holder && (holder.isDying || !piecesInSlots(holder.slots).some(({ key }) => key === this)))
      holder = holder.parent;
    if (!holder) {
      destroy(core);
      return;
    }
    teardown(core);
    setParent(core, undefined);
    const place = holder;
    const checks = ['before tohtml', 'destroy'].map((name) => ({
      author: place,
      trigger: { name, passive: true as const },
      listener: () => {
        for (const check of checks) place.subscriptions?.delete(check);
        afterCommit(() => core.parent || this.leave(place));
      },
    }));
    for (const check of checks) subscribe(place, check);
  }
}
