import {
  type ChildPart,
  type CompiledTemplate,
  type CompiledTemplateResult,
  html,
  nothing,
  render,
} from 'lit-html';
import { Directive, directive, type PartInfo } from 'lit-html/directive.js';
import { getCommittedValue, setChildPartValue, setCommittedValue } from 'lit-html/directive-helpers.js';
import type { Binding } from '../layout/binding.js';
import type { Shape } from '../layout/shape.js';
import { createElement, namespaceInside, setAttribute } from './elements.js';
import { type ValuePlace, valuePlacesOf } from './value-places.js';

/**
 * Attributes that seldom differ between the instances of a shape, and that have no side effect. Every instance
 * is cloned with the first one's, and those that want another write it.
 */
const isCloned = ({ name }: Binding): boolean => /^(class|role|aria-hidden)$/.test(name);

/**
 * Whether lit-html can write this binding. It cannot set a namespaced attribute or mute a video, names that differ
 * only in case are one attribute, and a Content-Security-Policy may forbid `style` as an attribute.
 */
const canBind = ({ kind, name }: Binding): boolean =>
  /^(text|attribute|url)$/.test(kind) && !/[A-Z:]|^(muted|xmlns)$/.test(name);

/**
 * Some elements are made one at a time, attributes first. A custom element may give itself children, or render
 * while the workbench is in use. A select chooses among its options as they arrive. A form's fields can hide
 * the members that lit-html calls.
 */
const canClone = ({ tag, bindings, children }: Shape): boolean =>
  !/-|^(select|form)$/.test(tag) && !bindings.some(({ name }) => name === 'is') && children.every(canClone);

/** An entry lives as long as its shape, and shapes are bounded. */
const cache = new WeakMap<Shape, Record<string, Template | false>>();

export function templateFor(shape: Shape, namespace: string, values: unknown[]): Template | false {
  const templates = cache.get(shape) ?? {};
  if (templates[namespace] === undefined) {
    templates[namespace] = canClone(shape) && new Template(shape, namespace, values);
    cache.set(shape, templates);
  }
  return templates[namespace];
}

/**
 * Every template is instantiated in this one part, and handed back to it to be updated. So no instance needs
 * marker comments, or a part of its own. The part's container is no node, and ignores what is put in it: an instance
 * goes straight to its place.
 */
let workbench: ChildPart | undefined;

const nowhere: object = { insertBefore: () => ({ parentNode: nowhere, nextSibling: null }) };

type TemplatePart = CompiledTemplate['parts'][number];

/** The classes of lit-html's attribute part and its property part. It shows them only to a directive. */
const partClasses: unknown[] = [];

function openWorkbench(): ChildPart {
  const learn = directive(
    class extends Directive {
      // Not in `update`, which lit-html's server renderer stops every directive from running.
      constructor(part: PartInfo) {
        super(part);
        partClasses.push(part.constructor);
      }

      render(): void {}
    },
  );
  render(html`<br a=${learn()} .a=${learn()}>`, document.createElement('i'));
  // A template's `content` is already the copy that lit-html is to bind.
  return render(nothing, nowhere as never, { creationScope: { importNode: (copy) => copy } });
}

/**
 * A shape as a lit-html template, in the compiled form: elements and a list of parts, with no HTML. So nothing is
 * parsed, and the parser cannot rearrange a shape such as a `div` in a `p`.
 */
export class Template {
  /** For each of the shape's values, whether it is one of the template's bindings. */
  readonly binds: boolean[] = [];
  /** The values that every new instance starts with. */
  readonly constants: unknown[] = [];
  /** The root element, in a fragment if lit-html has to find the root itself. */
  readonly #skeleton: Node;
  /** For each element after the root, the index of its previous sibling, or the complement of its parent's. */
  readonly #links: number[] = [];
  /** Which of the shape's values lit-html takes, in its order. */
  readonly #indexes: number[] = [];
  readonly #source: { content?: Node | undefined } = {};
  /** lit-html keeps nothing of a result but its template, so one serves for all instances. */
  readonly #result: CompiledTemplateResult;

  constructor(shape: Shape, namespace: string, values: unknown[]) {
    const elements: Element[] = [];
    const build = ({ tag, children }: Shape, inherited: string): Element => {
      const element = createElement(tag, inherited);
      let link = ~(elements.push(element) - 1);
      for (const child of children) {
        link = this.#links.push(link);
        element.append(build(child, namespaceInside(element)));
      }
      return element;
    };
    this.#skeleton = build(shape, namespace);

    workbench ??= openWorkbench();

    const bound: ValuePlace[] = [];
    for (const place of valuePlacesOf(shape)) {
      const { binding, index, elementIndex } = place;
      if (isCloned(binding)) {
        this.constants[index] = values[index];
        setAttribute(elements[elementIndex], binding.name, values[index] as string | undefined);
      } else this.binds[index] = canBind(binding);
      if (this.binds[index]) bound.push(place);
    }
    // lit-html finds an element by counting the descendants of what it is given.
    const skipped = bound.sort((a, b) => a.elementIndex - b.elementIndex)[0]?.elementIndex === 0 ? 0 : 1;
    if (!skipped) {
      this.#skeleton = document.createDocumentFragment();
      this.#skeleton.appendChild(elements[0]);
    }
    const parts = bound.map(({ binding: { kind, name }, index, elementIndex }) => {
      this.#indexes.push(index);
      // As a property, text needs no marker, and shows in `textarea` and `style` too.
      const isText = kind === 'text';
      return {
        type: 1,
        index: elementIndex - skipped,
        name: isText ? 'textContent' : name,
        strings: ['', ''],
        ctor: partClasses[+isText],
      } as TemplatePart;
    });
    this.#result = { _$litType$: { el: this.#source, parts } as CompiledTemplate, values: [] };
  }

  /** Returns lit-html's new instance, and fills `elements` with its elements in document order. */
  instantiate(values: unknown[], elements: Element[]): unknown {
    const links = this.#links;
    const clone = this.#skeleton.cloneNode(true);
    elements[0] = (clone.nodeType === 1 ? clone : clone.firstChild) as Element;
    for (let index = 0; index < links.length; index++) {
      const link = links[index];
      elements[index + 1] = (link < 0 ? elements[~link].firstChild : elements[link].nextSibling) as Element;
    }
    this.#source.content = clone;
    const instance = this.#indexes.length && this.update(nothing, values);
    this.#source.content = undefined;
    return instance;
  }

  update(instance: unknown, values: unknown[]): unknown {
    const indexes = this.#indexes;
    const result = this.#result;
    for (let at = 0; at < indexes.length; at++) result.values[at] = values[indexes[at]] ?? nothing;
    const part = workbench as ChildPart;
    setCommittedValue(part, instance);
    const updated = getCommittedValue(setChildPartValue(part, result));
    setCommittedValue(part, nothing);
    return updated;
  }
}
