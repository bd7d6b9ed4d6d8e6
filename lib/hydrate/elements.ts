/**
 * Hydration, below the level of views: mounts for elements that a server wrote. It needs no markers,
 * since the layout says what should come next. Where something else does, that one node is mended or replaced.
 */

import { Children, Group, type MountFactory } from '../dom/children.js';
import { ElementMount, mountPiece } from '../dom/element-mount.js';
import { HTML } from '../dom/elements.js';
import { TextMount } from '../dom/leaves.js';
import type { BindingState, ChildrenUpdate, Mount, MountingView } from '../dom/mount.js';
import { isText } from '../dom/text.js';
import { type ValuePlace, valuePlacesOf } from '../dom/value-places.js';
import { unshadowed } from '../events/unshadowed.js';
import { type ElementPiece, type Piece, unfold } from '../layout/pieces.js';
import { isRawTextTag } from '../layout/raw-text.js';
import type { Shape } from '../layout/shape.js';
import { Cursor, hasTag, type Mismatch } from './cursor.js';
import { adoptLit } from './lit-values.js';
import { isOpenable, noteToggle } from './missed-events.js';

/** The view whose elements are being adopted. */
export interface Adopter {
  readonly mismatch: Mismatch;
  /** Mounts a view or an instance piece on the elements that come next. */
  adoptView(piece: Piece, cursor: Cursor, pass: ChildrenUpdate): Mount | undefined;
  /** Called before what is left in an element is removed. Returns true to keep it. */
  adoptRest(cursor: Cursor): boolean;
}

/** The mount has yet to be updated with `piece`, which attaches its listeners and mends what differs. */
export function adoptElement(
  piece: ElementPiece,
  element: Element,
  adopter: Adopter,
  isViewRoot = false,
): ElementMount {
  let elements: Element[] = [];
  if (!gather(piece.shape, element, elements)) {
    piece = unfold(piece);
    elements = [element];
  }
  const { shape, values, key } = piece;
  const states = new Array(shape.valueCount);
  for (const target of valuePlacesOf(shape)) {
    states[target.index] = stateFor(target, elements[target.elementIndex], values[target.index], adopter);
  }
  let index = 0;
  const tidy = (each: Shape) => {
    const own = elements[index++];
    if (index > 1 || !isViewRoot) removeExtraAttributes(each, own, adopter.mismatch);
    if (!each.children.length) removeExtraChildren(each, own, adopter);
    each.children.forEach(tidy);
  };
  tidy(shape);
  return new ElementMount(shape, elements, key, states);
}

/** The same for the attributes of a view's own element. */
export function adoptHost({ shape, values }: ElementPiece, element: Element, adopter: Adopter): ElementMount {
  const states = new Array(shape.valueCount);
  for (const target of valuePlacesOf(shape))
    states[target.index] = stateFor(target, element, values[target.index], adopter);
  return new ElementMount(shape, [element], undefined, states);
}

/** Whether the elements are just those of the shape. */
function gather(shape: Shape, element: Element, elements: Element[]): boolean {
  elements.push(element);
  if (!shape.children.length) return true;
  let node = unshadowed(element).firstChild;
  for (const child of shape.children) {
    if (!hasTag(node, child.tag) || !gather(child, node, elements)) return false;
    node = unshadowed(node).nextSibling;
  }
  return !node;
}

/** What the element holds now, so that the first update writes only a difference. */
function stateFor(
  { binding, hasState }: ValuePlace,
  node: Element,
  value: unknown,
  adopter: Adopter,
): unknown {
  const { kind, name } = binding;
  const element = unshadowed(node);
  if (kind === 'children') return new AdoptedChildren(node, adopter);
  if (hasState) return undefined;
  if (kind === 'text') {
    const { firstChild, textContent } = element;
    const isPlain = !firstChild || (isText(firstChild) && !firstChild.nextSibling);
    if (isPlain && textContent === value) return value;
    adopter.mismatch(
      element,
      JSON.stringify(value),
      isPlain ? JSON.stringify(textContent) : element.innerHTML,
    );
    return undefined;
  }
  const found = element.getAttribute(name) ?? undefined;
  if (name === 'open' && isOpenable(element)) {
    if ((found === undefined) !== (value === undefined)) noteToggle(element);
    // Claiming that the element has the layout's value leaves it as the user has it.
    return value;
  }
  // Firefox empties a style that a Content-Security-Policy forbids.
  const isBlocked = kind === 'style' && found === '';
  if (found !== value && !isBlocked)
    adopter.mismatch(element, attributeLabel(name, value), attributeLabel(name, found));
  if (kind !== 'style') return found;
  // A Content-Security-Policy may have kept the attribute from taking effect, so the style is always set again.
  element.removeAttribute(name);
  return undefined;
}

const attributeLabel = (name: string, value: unknown): string =>
  value === undefined ? `no ${name}` : `${name}=${JSON.stringify(value)}`;

export function removeExtraAttributes({ tag, bindings }: Shape, node: Element, mismatch: Mismatch): void {
  const element = unshadowed(node);
  if (!element.hasAttributes() || tag.includes('-')) return;
  const expected = new Set(bindings.map(({ name }) => name.toLowerCase()));
  if (expected.has('is')) return;
  for (const name of element.getAttributeNames()) {
    // A select's value marks one of its options.
    if (expected.has(name.toLowerCase()) || name === 'selected') continue;
    if (name === 'open' && isOpenable(element)) noteToggle(element);
    else {
      mismatch(element, `no ${name}`, attributeLabel(name, element.getAttribute(name)));
      element.removeAttribute(name);
    }
  }
}

function removeExtraChildren({ tag, bindings }: Shape, element: Element, adopter: Adopter): void {
  if (!unshadowed(element).firstChild || tag === 'textarea' || tag.includes('-')) return;
  if (bindings.some(({ kind }) => kind === 'text' || kind === 'children')) return;
  const cursor = new Cursor(element, adopter.mismatch);
  if (!adopter.adoptRest(cursor)) cursor.finish();
}

const holdsRawText = ({ namespaceURI, localName }: Element): boolean =>
  namespaceURI === HTML && isRawTextTag(localName);

const hasLit = (piece: Piece): boolean =>
  typeof piece === 'object' && (piece.kind === 'group' ? piece.pieces.some(hasLit) : piece.kind === 'lit');

/** Children whose first update takes the nodes that are there. From then on they are like any others. */
class AdoptedChildren implements BindingState {
  readonly #children: Children;
  #adoption: { cursor: Cursor; adopter: Adopter } | undefined;

  constructor(element: Element, adopter: Adopter) {
    const create: MountFactory = (piece, view, pass) =>
      this.#adoption ? adoptPiece(piece, view, pass, this.#adoption) : mountPiece(piece, view, pass);
    this.#children = new Children(element, new Group(create));
    // With scripts on, the parser has read the content of `noscript` as text.
    if (element.localName === 'noscript') element.textContent = '';
    else this.#adoption = { cursor: new Cursor(element, adopter.mismatch), adopter };
  }

  update(pieces: Piece[] | undefined, view: MountingView): void {
    // In raw text the server cannot mark where a lit-html value is, so the text is made anew.
    const parent = this.#adoption?.cursor.parent;
    if (parent && holdsRawText(parent) && pieces?.some(hasLit)) {
      parent.textContent = '';
      this.#adoption = undefined;
    }
    const adoption = this.#adoption;
    this.#children.update(pieces, view);
    this.#adoption = undefined;
    if (adoption && !adoption.adopter.adoptRest(adoption.cursor)) adoption.cursor.finish();
  }

  release(): void {
    this.#children.release();
  }
}

function adoptPiece(
  piece: Piece,
  view: MountingView,
  pass: ChildrenUpdate,
  { cursor, adopter }: { cursor: Cursor; adopter: Adopter },
): Mount | undefined {
  if (typeof piece !== 'object') return new TextMount(piece as string, cursor.takeText(piece as string));
  if (piece.kind === 'lit') return adoptLit(piece, cursor, view.enclosing) ?? mountPiece(piece, view, pass);
  if (piece.kind !== 'element') return adopter.adoptView(piece, cursor, pass);

  const element = cursor.takeElement(piece.shape.tag);
  if (!element) return mountPiece(piece, view, pass);
  const mount = adoptElement(piece, element, adopter);
  mount.update(piece, view);
  return mount;
}
