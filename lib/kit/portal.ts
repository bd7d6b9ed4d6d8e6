import { Container, View } from '../core.js';
import { keepOutOfPlace, moveInto, takeOffPage } from '../internal.js';

export interface PortalProps {
  /** An element, a view or a selector. Without it, the document's body. */
  to?: Element | DocumentFragment | Pick<View, 'getNode'> | string | undefined;
}

const isContainer = (value: unknown): value is Element | DocumentFragment =>
  (value as Node | undefined)?.nodeType === 1 || (value as Node | undefined)?.nodeType === 11;

/**
 * Shows its children in another element, while it is set up. Only its element is there: among views it stands where
 * its node does.
 */
export class Portal extends Container<{ props: PortalProps }> {
  static module = 'Portal';

  #isShown = false;

  onInitialize(): void {
    const { to } = this.props;
    keepOutOfPlace(this, isContainer(to) ? (to as Element) : undefined);
    // Its children's `onSetup` comes before its own, and may take the focus or measure them.
    this.listen('before setup', () => {
      this.#isShown = true;
      this.#show();
    });
  }

  onUpdate(): void {
    if (this.#isShown) this.#show();
  }

  onTeardown(): void {
    this.#isShown = false;
    takeOffPage(this);
  }

  #show(): void {
    const target = this.#target();
    if (Node.prototype.contains.call(this.getNode(), target))
      throw new Error('Portal cannot show its children in an element that is one of them.');
    moveInto(this, target);
  }

  #target(): Element | DocumentFragment {
    const { to } = this.props;
    const origin = (this.parent ?? this).getNode();
    if (to === undefined) return origin.ownerDocument.body;
    if (to instanceof View) return View.prototype.getNode.call(to);
    if (isContainer(to)) return to;
    if (typeof to !== 'string')
      throw new TypeError(`Portal needs an element, a view or a selector for "to", and got ${String(to)}.`);
    // The tree around it may be a shadow tree, or not yet in the document.
    const root = Node.prototype.getRootNode.call(origin) as ParentNode;
    const found = root.querySelector(to) ?? origin.ownerDocument.querySelector(to);
    if (!found) throw new Error(`Portal found no element for "${to}".`);
    return found;
  }
}
