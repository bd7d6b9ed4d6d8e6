import { DomListener } from '../events/dom-listener.js';
import { unshadowed } from '../events/unshadowed.js';
import type { Binding } from '../layout/binding.js';
import { childrenBinding, type ElementPiece, type Piece, unfold, valueFor } from '../layout/pieces.js';
import type { Shape } from '../layout/shape.js';
import { Children, Group, type MountFactory } from './children.js';
import { updateClasses } from './classes.js';
import { LiveProperty } from './controls.js';
import { createElement, namespaceOf, setAttribute } from './elements.js';
import { LitMount, TextMount } from './leaves.js';
import type { BindingState, Mount, MountingView } from './mount.js';
import { Properties } from './properties.js';
import { updateStyle } from './style.js';
import { type Template, templateFor } from './template.js';
import { isEditable, isFollowed, isText, writeText } from './text.js';
import { type ValuePlace, valuePlacesOf } from './value-places.js';

/**
 * The elements of one shape: as a rule, one instance of its lit-html template.
 *
 * Given another template, lit-html would rebuild all of the DOM. So when a piece arrives with a different
 * shape, the mount unfolds instead: it keeps its root element, and each child element gets a mount of
 * its own, which unfolds in turn only if its shape differs too. Mounts that have left their template write
 * to their elements directly. No element is replaced unless its own tag or key has changed.
 */
export class ElementMount implements Mount {
  declare readonly key: unknown;
  #shape: Shape;
  /** In document order. */
  #elements: Element[];
  /** For each value of the shape, its BindingState, or else the text last written. */
  #states: unknown[];
  #template: Template | undefined;
  #instance: unknown;

  /** Makes the elements. Their listeners, refs and children come with the first update. */
  static create(piece: ElementPiece, inherited?: string, is?: unknown): ElementMount {
    const { shape, values, key } = piece;
    const namespace = namespaceOf(shape.tag, inherited);
    const template = !is && templateFor(shape, namespace, values);
    if (!template) {
      const element = createElement(shape.tag, namespace, (is ?? valueFor(piece, 'is')) as string);
      return new ElementMount(shape.head, [element], key);
    }

    const { binds, constants } = template;
    const states = values.map((value, index) => (binds[index] ? value : constants[index]));
    const mount = new ElementMount(shape, new Array(shape.elementCount), key, states);
    mount.#template = template;
    mount.#instance = template.instantiate(values, mount.#elements);

    return mount;
  }

  constructor(
    shape: Shape,
    elements: Element[],
    key?: unknown,
    states: unknown[] = new Array(shape.valueCount),
  ) {
    this.key = key;
    this.#shape = shape;
    this.#elements = elements;
    this.#states = states;
  }

  get element(): Element {
    return this.#elements[0];
  }

  accepts(piece: Piece): boolean {
    return typeof piece === 'object' && piece.kind === 'element' && piece.shape.tag === this.#shape.tag;
  }

  update(piece: ElementPiece, view: MountingView): void {
    if (piece.shape !== this.#shape) {
      piece = unfold(piece);
      this.#unfold();
      if (piece.shape !== this.#shape) this.#reshape(piece.shape, view);
    }
    const { values } = piece;
    const states = this.#states;
    let template = this.#template;
    for (const target of valuePlacesOf(this.#shape)) {
      const { index } = target;
      const value = values[index];
      if (value === states[index]) continue;
      if (template?.binds[index]) {
        // The first change hands lit-html all of the values.
        // It writes a text whole, which would cost the user who is typing there their caret.
        if (this.#changesEditableText(values)) this.#template = undefined;
        else template.update(this.#instance, values);
        template = undefined;
      }
      if (this.#template?.binds[index]) states[index] = value;
      else this.#write(target, value, view);
    }
  }

  collect(nodes: Node[]): void {
    nodes.push(this.#elements[0]);
  }

  release(): void {
    for (const state of this.#states) if (typeof state === 'object') (state as BindingState).release?.();
  }

  #changesEditableText(values: unknown[]): boolean {
    return valuePlacesOf(this.#shape).some(
      ({ binding, index, elementIndex }) =>
        binding.kind === 'text' &&
        values[index] !== this.#states[index] &&
        isEditable(this.#elements[elementIndex]),
    );
  }

  #write({ binding, index, elementIndex, hasState }: ValuePlace, value: unknown, view: MountingView): void {
    const element = this.#elements[elementIndex];
    const states = this.#states;
    try {
      if (hasState) {
        states[index] ??= createState(binding, element, view);
        (states[index] as BindingState).update(value, view);
        return;
      }
      const text = value as string | undefined;
      const previous = states[index] as string | undefined;
      if (binding.kind === 'class') updateClasses(element, text, previous);
      else if (binding.kind === 'text') writeText(element, text ?? '');
      else if (binding.kind === 'style') updateStyle(unshadowed(element), text, previous);
      else setAttribute(unshadowed(element), binding.name, text);
      // NaN differs from every value, so a live text is compared with the element's at each commit.
      states[index] =
        binding.kind === 'text' && text !== undefined && isFollowed(element) ? Number.NaN : text;
    } catch (error) {
      // A property's setter can throw. The rest of the commit goes on, so that the DOM stays whole.
      view.enclosing.contain(error);
    }
  }

  #unfold(): void {
    const { head, children } = this.#shape;
    this.#template = undefined;
    this.#instance = undefined;
    if (!children.length) return;

    const elements = this.#elements.splice(1);
    const states = this.#states.splice(head.valueCount);
    const mounts = children.map(
      (child) =>
        new ElementMount(
          child,
          elements.splice(0, child.elementCount),
          undefined,
          states.splice(0, child.valueCount),
        ),
    );
    this.#shape = head.withBinding(childrenBinding);
    this.#states.push(new Children(this.element, new Group(mountPiece, [undefined, ...mounts])));
  }

  /** The element's text, as the first of the children that it is about to have. */
  #textOf(text: unknown): Mount | false {
    const { childNodes } = unshadowed(this.element);
    return childNodes.length === 1 && isText(childNodes[0]) && new TextMount(text as string, childNodes[0]);
  }

  /** Between two shapes of one element: bindings that both have carry over, and the rest are undone. */
  #reshape(shape: Shape, view: MountingView): void {
    const kept = new Map<string, unknown>(shape.bindings.map(({ key }) => [key, undefined]));
    for (const target of valuePlacesOf(this.#shape)) {
      const state = this.#states[target.index];
      const text = target.binding.kind === 'text' && kept.has(childrenBinding.key) && this.#textOf(state);
      if (text) kept.set(childrenBinding.key, new Children(this.element, new Group(mountPiece, [text])));
      else if (kept.has(target.binding.key)) kept.set(target.binding.key, state);
      else if (state !== undefined) {
        this.#write(target, undefined, view);
        (state as BindingState).release?.();
      }
    }
    this.#shape = shape;
    this.#states = [...kept.values()];
  }
}

function createState({ kind, name }: Binding, element: Element, view: MountingView): BindingState {
  if (kind === 'listener') return new DomListener(element, view.enclosing);
  if (kind === 'children') return new Children(element, new Group(mountPiece));
  if (kind === 'ref') return view.createRef(element);
  return kind === 'props' ? new Properties(unshadowed(element)) : new LiveProperty(element, name);
}

export const mountPiece: MountFactory = (piece, view, pass) => {
  if (typeof piece !== 'object') return new TextMount(piece as string);
  if (piece.kind === 'view' || piece.kind === 'instance') return view.mountView(piece, pass);
  const mount: Mount =
    piece.kind === 'lit'
      ? LitMount.create(piece, view)
      : ElementMount.create(piece as ElementPiece, pass.namespace);
  mount.update(piece, view, pass);
  return mount;
};
