import { Container, View } from '../../core.js';
import { escalate, keepOutOfPlace, moveInto, takeOffPage, unshadowed } from '../../internal.js';
import { afterChangesTo } from './changes.js';

export interface PortalProps {
  /** An element, a view or a selector. Without it, the document's body. */
  to?: Element | DocumentFragment | Pick<View, 'getNode'> | string | undefined;
}

type Target = Element | DocumentFragment;

const isTarget = (value: unknown): value is Target =>
  (value as Node | undefined)?.nodeType === 1 || (value as Node | undefined)?.nodeType === 11;

/**
 * Shows its children in another element, while it is set up. Only its element is there: among views it stands where
 * its node does.
 */
export class Portal extends Container<{ props: PortalProps }> {
  static module = 'Portal';

  #isShown = false;
  #target: Target | undefined;
  #stopWatching: (() => void) | undefined;

  onInitialize(): void {
    const { to } = this.props;
    keepOutOfPlace(this, isTarget(to) ? (to as Element) : undefined);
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
    this.#target = undefined;
    this.#watch(false);
    takeOffPage(this);
  }

  #show(): void {
    const { to } = this.props;
    const isFound = this.#move();
    this.#watch(to !== undefined);
    if (isFound) return;
    // A render that is still to come may bring the target.
    void this.updated.then(() => {
      if (this.#isShown && to === this.props.to && !this.#move())
        escalate(this, new Error(`Portal found no element for "${to}".`));
    });
  }

  #watch(isNeeded: boolean): void {
    if (isNeeded) this.#stopWatching ??= afterChangesTo(this.#origin.ownerDocument, () => this.#mend());
    else {
      this.#stopWatching?.();
      this.#stopWatching = undefined;
    }
  }

  #mend(): void {
    const element = unshadowed(this.getNode());
    if (element.parentNode !== this.#target || !element.isConnected) this.#move();
  }

  /** Returns false if its selector finds nothing. */
  #move(): boolean {
    const target = this.#find();
    if (target && unshadowed(this.getNode()).contains(target))
      throw new Error('Portal cannot show its children in an element that is one of them.');
    this.#target = target;
    if (target) moveInto(this, target);
    return !!target;
  }

  get #origin(): Element {
    return unshadowed(View.prototype.getNode.call(this.parent ?? this));
  }

  #find(): Target | undefined {
    const { to } = this.props;
    const origin = this.#origin;
    if (to === undefined) return origin.ownerDocument.body;
    if (to instanceof View) return View.prototype.getNode.call(to);
    if (isTarget(to)) return to;
    if (typeof to !== 'string')
      throw new TypeError(`Portal needs an element, a view or a selector for "to", and got ${String(to)}.`);
    // The tree around it may be a shadow tree, or not yet in the document.
    const root = origin.getRootNode() as ParentNode;
    return root.querySelector(to) ?? origin.ownerDocument.querySelector(to) ?? undefined;
  }
}
