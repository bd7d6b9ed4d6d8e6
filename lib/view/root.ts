/** The start of a tree: a layout, and an owner that need not be a view. */

import type { Author, ViewEvent } from '../diagnostics/author.js';
import { isNode, isViewNode } from '../layout/nodes.js';
import { type Props, type ViewPiece, viewPiece } from '../layout/pieces.js';
import { Planner } from '../layout/plan.js';
import { isContentAttribute } from '../layout/rules.js';
import { Shape } from '../layout/shape.js';
import { ClassInfo } from './class-info.js';
import type { Core } from './core.js';
import { construct, coreFor } from './making.js';
import { destroy } from './phases.js';
import { refsOf, shareRefs } from './refs.js';
import type { Registry } from './registry.js';
import { Container, coreOf, View } from './view.js';

type Owner = { refs?: object; event?: unknown };

/** An owner that is not a view. It is given `refs` and `event`, unless it has other uses for those names. */
class PlainAuthor implements Author {
  declare readonly self: Owner | undefined;
  declare readonly name: string;
  readonly #hasOwnEvent: boolean;
  #event: ViewEvent | undefined;

  constructor(owner: Owner | undefined) {
    const name = owner?.constructor?.name;
    this.self = owner;
    this.name = owner ? (name && name !== 'Object' ? name : 'The owner') : 'The layout';
    this.#hasOwnEvent = !owner || owner.event !== undefined;
    if (owner && !('refs' in owner && owner.refs)) {
      Reflect.defineProperty(owner, 'refs', { value: refsOf(owner).record, configurable: true });
    } else if (owner && Object.isExtensible(owner.refs)) refsOf(owner, owner.refs);
  }

  get event(): ViewEvent | undefined {
    return this.#event;
  }

  set event(event: ViewEvent | undefined) {
    this.#event = event;
    if (!this.#hasOwnEvent) Reflect.set(this.self as Owner, 'event', event);
  }
}

/** One for each owner: a second, made while a listener runs, would take our `event` for the owner's own. */
const authors = new WeakMap<object, Author>();

function authorFor(owner: object | undefined): Author {
  if (owner instanceof View) return coreOf(owner);
  const author = (owner && authors.get(owner)) || new PlainAuthor(owner);
  if (owner) authors.set(owner, author);
  return author;
}

/** Plans a layout as one view. Anything that is not a `view` node becomes a plain Container. */
function planRoot(layout: unknown, owner: object | undefined, registry: Registry): ViewPiece {
  const author = authorFor(owner);
  const planner = new Planner(author, registry);
  const node: Props = isNode(layout) ? layout : { childViews: layout };
  if (isViewNode(node)) return planner.view(node);

  const { content, childViews, ...attributes } = node;
  const root = Shape.of(node.tagName ?? 'div', author);
  const isMeta = isContentAttribute(root.tag, 'content');
  const host = planner.element(isMeta ? node : attributes, root);
  const slots = isMeta ? undefined : planner.contents(node, root);
  const type = ClassInfo.of(Container);
  return viewPiece({ type, author, names: registry, root, host, slots }, {}, {});
}

/** Makes the root view of a layout, on the surface that `attach` gives it, without rendering it. */
export function createRoot(
  layout: unknown,
  owner: object | undefined,
  registry: Registry,
  attach: (core: Core) => void,
): Core {
  const piece = planRoot(layout, owner, registry);
  const core = coreFor(piece, undefined);
  attach(core);
  construct(core);
  if (!owner && core.type.Class === Container) shareRefs(core.self, piece.author);
  return core;
}

export function renderRoot(core: Core): void {
  try {
    core.surface?.refresh();
  } catch (error) {
    // The caller never gets the view, and so could not end what it has started.
    destroy(core);
    throw error;
  }
}
