import { parse } from 'devalue';
import { explain } from '../diagnostics/fault.js';
import { remove } from '../dom/arrange.js';
import type { DirectChange } from '../dom/direct.js';
import { ElementMount } from '../dom/element-mount.js';
import type { ChildrenUpdate, Mount } from '../dom/mount.js';
import { unshadowed } from '../events/unshadowed.js';
import { mergeHosts } from '../layout/hosts.js';
import { STATE_MARKER } from '../layout/markers.js';
import type { ElementPiece, InstancePiece, ViewPiece } from '../layout/pieces.js';
import type { Core } from '../view/core.js';
import { instanceOf } from '../view/instance.js';
import { rootOf } from '../view/making.js';
import type { Movable } from '../view/movable.js';
import { initialize } from '../view/phases.js';
import { batch } from '../view/scheduler.js';
import { DomSurface, renderChild } from '../view/surface.js';
import { hydrationWaits } from '../view/waiting.js';
import type { Cursor, Mismatch } from './cursor.js';
import { keepingEdits } from './edits.js';
import { type Adopter, adoptElement, adoptHost, removeExtraAttributes } from './elements.js';

/** A view whose first commit takes the element that the server wrote. After that it is like any other. */
export class HydratingSurface extends DomSurface implements Adopter {
  readonly isFromServer = true;
  readonly #element: Element;
  /** The element for the child that is being mounted. */
  #offered: Element | undefined;
  #hasBegun = false;
  #isAdopted = false;
  #hasSentHost = false;
  /** Set while the view fetches what the server could not send. The server's HTML stays until then. */
  #fetching: AbortController | undefined;
  #hasWarned = false;
  #hasDirectContent = false;
  #hasDirectAttributes = false;

  constructor(core: Core, element: Element) {
    super(core, unshadowed(element).namespaceURI as string);
    this.#element = element;
  }

  readonly mismatch: Mismatch = (element, expected, found) => {
    if (!__DEV__ || this.#hasWarned) return;
    this.#hasWarned = true;
    const problem = `differs from the server's HTML in <${unshadowed(element).localName}>, and has been mended`;
    const difference = `The first difference:\n  expected ${expected}\n  found    ${found}`;
    console.warn(explain(this.core, problem, difference));
  };

  getNode(): Element {
    return this.#element;
  }

  change(change: DirectChange): void {
    this.#hasDirectContent ||= change.content !== undefined;
    this.#hasDirectAttributes ||= change.content === undefined;
    super.change(change);
  }

  render(beginsHere: boolean, onlyCommit?: boolean): void {
    const { core } = this;
    if (!this.#hasBegun) {
      this.#hasBegun = true;
      const element = unshadowed(this.#element);
      const sent = element.getAttribute(STATE_MARKER);
      element.removeAttribute(STATE_MARKER);
      initialize(core);
      // A view may find as it initialises that it has to wait here, where on the server it did not.
      if (sent !== null || Object.hasOwn(core.self, 'onPrefetch')) this.#receive(sent ?? '');
    }
    if (!this.#fetching) super.render(beginsHere, onlyCommit);
  }

  end(): void {
    this.#fetching?.abort();
    super.end();
  }

  removeNode(): void {
    if (this.#isAdopted) super.removeNode();
    else remove(this.#element);
  }

  adoptView(piece: ViewPiece | InstancePiece, cursor: Cursor, pass: ChildrenUpdate): Mount | undefined {
    if (piece.kind === 'view') this.#offered = cursor.takeElement(piece.root.tag);
    else this.#adoptInstances(piece, cursor);
    return this.mountView(piece, pass);
  }

  adoptRest(cursor: Cursor): boolean {
    if (cursor.parent !== this.#element) return false;
    if (this.core.added) this.#adoptInstances(this.core.added.piece, cursor);
    return this.#hasDirectContent;
  }

  protected createChild(child: Core, namespace: string): DomSurface {
    const element = this.#offered;
    this.#offered = undefined;
    return element ? new HydratingSurface(child, element) : super.createChild(child, namespace);
  }

  protected createBody(piece: ElementPiece): ElementMount {
    const { core } = this;
    // A root that failed to render is about to be destroyed, and the page is better off with the server's HTML.
    if (!core.parent && !core.staged && !core.added) return new ElementMount(piece.shape, [this.#element]);
    const host = mergeHosts(core.host, core.givenHost);
    if (!this.#hasDirectAttributes)
      removeExtraAttributes(host?.shape ?? rootOf(core), this.#element, this.mismatch);
    this.#isAdopted = true;
    this.#hasSentHost = !!host;
    return adoptElement(piece, this.#element, this, true);
  }

  protected createHost(piece: ElementPiece): ElementMount {
    return this.#hasSentHost ? adoptHost(piece, this.#element, this) : super.createHost(piece);
  }

  #adoptInstances({ key, author }: InstancePiece, cursor: Cursor): void {
    for (const child of (key as Movable).children) {
      const element = child.surface ? undefined : cursor.takeElement(rootOf(child).tag);
      if (!element) continue;
      if (key !== (author as Core).added) instanceOf(child).giveTo(this.core, author);
      renderChild(new HydratingSurface(child, element));
    }
  }

  #receive(sent: string): void {
    const { core } = this;
    if (sent) {
      try {
        core.self.state = parse(sent);
        return;
      } catch {
        this.mismatch(this.#element, 'its state', 'text that is not');
      }
    }
    if (!core.self.onPrefetch) return;
    this.#fetching = new AbortController();
    const wait: Promise<void> = this.#fetchThenAdopt(this.#fetching.signal).finally(() =>
      hydrationWaits.delete(wait),
    );
    hydrationWaits.add(wait);
  }

  async #fetchThenAdopt(signal: AbortSignal): Promise<void> {
    const { core } = this;
    try {
      await core.self.onPrefetch?.(signal);
    } catch (error) {
      if (!signal.aborted) core.escalate(error);
    }
    if (signal.aborted) return;
    this.#fetching = undefined;
    // It has fetched for itself, so it may well differ from the server.
    this.#hasWarned = true;
    keepingEdits(this.#element, () => batch(() => renderChild(this)));
  }
}
