import type { IsPending, Settled } from '../events/typing.js';
import type { ViewClass, ViewLike } from '../layout/types.js';
import type { Checked } from '../typing/checked.js';
import type { NeededMethods } from '../typing/needs.js';
import type { Core } from './core.js';
import { defaultRegistry, isViewClass, Registry } from './registry.js';
import { createRoot, renderRoot } from './root.js';
import { surfaces } from './surface.js';
import { type Container, coreOf, View } from './view.js';

/** The root view of a layout. */
export type Built<Written, Gate> = Settled<
  unknown extends Written
    ? Container
    : Written extends { view: ViewClass<infer Root> }
      ? Root
      : Written extends ViewLike
        ? Written
        : Container,
  Container,
  Gate
>;

/**
 * Nothing can be looked up in an owner given as `this`, so it has to be assignable to what the layout needs.
 * Listing its members, as `setLayout` does, would be circular in the initialiser of one of its fields.
 */
type Able<Owner, Written, Gate> =
  IsPending<Owner, Gate> extends true ? NeededMethods<Written, Gate> : unknown;

let namesOf: (builder: Builder) => Registry;

/** Turns layouts into views, and knows view classes by name. */
export class Builder {
  readonly #registry: Registry;

  static {
    namesOf = (builder) => builder.#registry;
  }

  constructor();
  /** @internal */
  constructor(registry: Registry);
  constructor(registry: Registry = new Registry()) {
    this.#registry = registry;
  }

  /** Lets layouts name these classes, as in `{ view: 'Row' }`. */
  register(views: Readonly<Record<string, ViewClass>>): this {
    for (const [name, Class] of Object.entries(views)) this.#registry.add(name, Class);
    return this;
  }

  /** Renders a layout and returns its root view. String listeners name methods of `owner`. */
  build<Outline, Written = never, Phase extends string = 'check', Lead extends PropertyKey = never>(
    layout: Checked<Written, Outline, Lead, Phase, undefined, undefined>,
  ): NoInfer<Built<Written, Phase>>;
  build<
    Outline,
    Owner = object,
    Written = never,
    Phase extends string = 'check',
    Lead extends PropertyKey = never,
  >(
    layout: Checked<Written, Outline, Lead, Phase, Owner, Owner>,
    owner: (Owner & NoInfer<Able<Owner, Written, Phase>> & object) | undefined,
  ): NoInfer<Built<Written, Phase>>;
  build(layout: unknown, owner?: object): unknown {
    if (layout instanceof View) return layout;
    const core = createRoot(layout, owner, this.#registry, surfaces.create);
    renderRoot(core);
    return core.self;
  }
}

export const builder: Builder = /* @__PURE__ */ new Builder(defaultRegistry);

/** For the functions that build a layout without being a Builder's methods. */
export interface BuildOptions<Owner = object> {
  /** The object whose methods the layout's listeners name. */
  owner?: Owner;
  /** The Builder that knows its view names. */
  builder?: Builder;
}

/** The root view for a layout, a view class or a view. One that has not been used yet gets its surface from `attach`. */
export function rootCoreOf(layout: unknown, options: BuildOptions, attach: (core: Core) => void): Core {
  if (!(layout instanceof View)) {
    const node = isViewClass(layout) ? { view: layout } : layout;
    return createRoot(node, options.owner, namesOf(options.builder ?? builder), attach);
  }
  const core = coreOf(layout);
  if (!core.surface) attach(core);
  return core;
}
