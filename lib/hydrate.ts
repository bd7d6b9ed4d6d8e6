import { fault } from './diagnostics/fault.js';
import { unshadowed } from './events/unshadowed.js';
import { keepingEdits } from './hydrate/edits.js';
import { HydratingSurface } from './hydrate/surface.js';
import { ROOT_MARKER } from './layout/markers.js';
import type { Checked } from './typing/checked.js';
import { type BuildOptions, type Built, rootCoreOf } from './view/builder.js';
import type { Core } from './view/core.js';
import { rootOf } from './view/making.js';
import { setup } from './view/phases.js';
import { renderRoot } from './view/root.js';
import { DomSurface } from './view/surface.js';

/** Brings to life the HTML that the server rendered for `layout` into `container`, and returns the root view. */
export function hydrate<
  Outline,
  Owner = object,
  Written = never,
  Phase extends string = 'check',
  Lead extends PropertyKey = never,
>(
  layout: Checked<Written, Outline, Lead, Phase, Owner, Owner>,
  container: Element | ShadowRoot,
  options?: BuildOptions<Owner>,
): NoInfer<Built<Written, Phase>>;
export function hydrate(
  layout: unknown,
  container: Element | ShadowRoot,
  options: BuildOptions = {},
): unknown {
  if (!container?.children) throw new TypeError(`Cannot hydrate in ${container}: it is not an element.`);
  const children = [...unshadowed(container).children];
  const sent = children.find((child) => unshadowed(child).hasAttribute(ROOT_MARKER));
  const sentTag = sent && unshadowed(sent).localName;
  if (!sent && children.length) {
    throw new Error(
      'Cannot hydrate: the container has no HTML that was rendered with { hydratable: true }, or was hydrated already.',
    );
  }
  const attach = (root: Core) =>
    sent && sentTag === rootOf(root).tag ? new HydratingSurface(root, sent) : new DomSurface(root);
  const core = rootCoreOf(layout, options, attach);
  const surface = core.surface as DomSurface;

  if (surface instanceof HydratingSurface) {
    unshadowed(surface.getNode()).removeAttribute(ROOT_MARKER);
    keepingEdits(surface.getNode(), () => {
      renderRoot(core);
      surface.placedIn = container;
      setup(core);
    });
  } else {
    renderRoot(core);
    surface.placedIn = container;
    if (__DEV__ && sent)
      console.warn(fault(core, `is not the server's <${sentTag}>, and has replaced it`).message);
    const element = surface.nodeFor(container as Element);
    if (sent) unshadowed(sent).replaceWith(element);
    else unshadowed(container).append(element);
    setup(core);
  }
  return core.self;
}
