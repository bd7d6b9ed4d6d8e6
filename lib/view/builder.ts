import type { Layout } from '../layout/types.js';
import { construct, coreFor, destroy } from './lifecycle.js';
import { shareRefs } from './refs.js';
import { defaultRegistry, Registry } from './registry.js';
import { planRoot } from './root.js';
import { DomSurface } from './surface.js';
import { Container, View } from './view.js';

/** Turns layouts into views, and knows view classes by name. */
export class Builder {
  readonly #registry: Registry;

  constructor();
  /** @internal */
  constructor(registry: Registry);
  constructor(registry: Registry = new Registry()) {
    this.#registry = registry;
  }

  /** Lets layouts name these classes, as in `{ view: 'Row' }`. */
  register(views: Readonly<Record<string, unknown>>): this {
    for (const [name, Class] of Object.entries(views)) this.#registry.add(name, Class);
    return this;
  }

  /** Renders a layout and returns its root view. String listeners name methods of `owner`. */
  build(layout: Layout, owner?: object): Container {
    if (layout instanceof View) return layout as Container;
    const piece = planRoot(layout, owner, this.#registry);
    const surface = new DomSurface(coreFor(piece, undefined));
    const { core } = surface;
    construct(core);
    if (!owner && core.type.Class === Container) shareRefs(core.self, piece.author);
    try {
      surface.refresh();
    } catch (error) {
      // The caller never gets the view, and so could not end what it has started.
      destroy(core);
      throw error;
    }
    return core.self as Container;
  }
}

export const builder: Builder = /* @__PURE__ */ new Builder(defaultRegistry);
