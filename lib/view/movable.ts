/** Views that exist before their parent does: instances written into a layout, and children added by hand. */

import type { Author } from '../diagnostics/author.js';
import { fault } from '../diagnostics/fault.js';
import { reselectAround } from '../dom/controls.js';
import { namespaceInside } from '../dom/elements.js';
import type { ChildrenUpdate, Mount } from '../dom/mount.js';
import { type Core, encloses } from './core.js';
import { setup, teardown } from './phases.js';
import { afterCommit, batch } from './scheduler.js';
import { DomSurface, type Mountable, renderChild } from './surface.js';

export function checkShowable(child: Core, author: Author): void {
  if (child.isDying) throw fault(author, `cannot show a destroyed ${child.name}`);
  if (encloses(child, author)) throw fault(author, `cannot show ${child.name}, which would contain itself`);
}

/** Renders a child that has its new parent, if this is its first use, and returns its element. */
export function show(child: Core, container: Element): Element {
  if (!child.surface) batch(() => renderChild(new DomSurface(child, namespaceInside(container))));
  const surface = child.surface as DomSurface;
  const element = surface.nodeFor(container);
  surface.placedIn = undefined;
  afterCommit(() => {
    reselectAround(container);
    (child.parent?.goal === 'live' ? setup : teardown)(child);
  });
  return element;
}

/**
 * One or more views that can stand in a layout, and that show where they were last mounted. A commit may mount
 * them in a new place before or after it releases the old one, so an earlier mount just falls silent, and they
 * have left only if they have none when the commit ends.
 */
export abstract class Movable implements Mountable {
  protected mount: Mount | undefined;

  abstract readonly children: Iterable<Core>;
  protected moveUnder?(parent: Core, author: Author): void;
  protected abstract enter(pass: ChildrenUpdate): void;
  protected abstract leave(): void;

  protected collect(nodes: Node[]): void {
    for (const { surface, isDying } of this.children) if (surface && !isDying) nodes.push(surface.getNode());
  }

  mountIn(parent: Core, pass: ChildrenUpdate, author: Author): Mount {
    const mount: Mount = {
      key: this,
      accepts: () => this.mount === mount,
      update() {},
      collect: (nodes) => this.mount === mount && this.collect(nodes),
      release: () => {
        if (this.mount !== mount) return;
        this.mount = undefined;
        afterCommit(() => this.mount || this.leave());
      },
    };
    this.moveUnder?.(parent, author);
    // Before any hook runs, since one may give the view yet another place.
    this.mount = mount;
    this.enter(pass);
    return mount;
  }
}
