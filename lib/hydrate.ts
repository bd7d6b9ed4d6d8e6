import { keepingEdits } from './dom/edits.js';
import { fault } from './events/fault.js';
import type { Checked } from './layout/checked.js';
import { ROOT_MARKER } from './layout/markers.js';
import { type BuildOptions, type Built, rootCoreOf } from './view/builder.js';
import type { Core } from './view/core.js';
import { HydratingSurface } from './view/hydrating-surface.js';
import { rootOf, setup } from './view/lifecycle.js';
import { renderRoot } from './view/root.js';
import { DomSurface } from './view/surface.js';

/** Brings to life the HTML that the server rendered for `layout` into `container`, and returns the root view. */
export function hydrate<Outline, Owner = object, Written = never, Phase extends string = 'check'>(
  layout: Checked<Written, Outline, Phase, Owner, Owner>,
  container: Element | ShadowRoot,
  options?: BuildOptions<Owner>,
): NoInfer<Built<Written, Phase>>;
export function hydrate(
  layout: unknown,
  container: Element | ShadowRoot,
  options: BuildOptions = {},
): unknown {
  if (!container?.children) throw new TypeError(`Cannot hydrate in ${container}: it is not an element.`);
  const sent = [...container.children].find((child) => child.hasAttribute(ROOT_MARKER));
  if (!sent && container.firstElementChild) {
    throw new Error(
      'Cannot hydrate: the container has no HTML that was rendered with { hydratable: true }, or was hydrated already.',
    );
  }
  const attach = (root: Core) =>
    sent?.localName === rootOf(root).tag ? new HydratingSurface(root, sent) : new DomSurface(root);
  const core = rootCoreOf(layout, options, attach);
  const surface = core.surface as DomSurface;

  if (surface instanceof HydratingSurface) {
    surface.getNode().removeAttribute(ROOT_MARKER);
    keepingEdits(surface.getNode(), () => {
      renderRoot(core);
      surface.isPlaced = true;
      setup(core);
    });
  } else {
    renderRoot(core);
    surface.isPlaced = true;
    if (__DEV__ && sent)
      console.warn(fault(core, `is not the server's <${sent.localName}>, and has replaced it`).message);
    if (sent) sent.replaceWith(surface.getNode());
    else container.append(surface.getNode());
    setup(core);
  }
  return core.self;
}
