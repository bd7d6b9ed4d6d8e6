import { type ChildPart, html, nothing, render } from 'lit-html';
import { getCommittedValue, setChildPartValue, setCommittedValue } from 'lit-html/directive-helpers.js';
import type { Binding } from '../layout/binding.js';
import type { Shape } from '../layout/shape.js';
import { createElement, namespaceInside, setAttribute } from './elements.js';
import { valuePlacesOf } from './value-places.js';

/**
 * Attributes that seldom differ between the instances of a shape, and that have no side effect. Every instance
 * is cloned with the first one's, and those that want another write it.
 */
const isCloned = ({ name }: Binding): boolean => /^(class|role|aria-hidden)$/.test(name);

/**
 * Whether lit-html can write this binding. It cannot set a namespaced attribute or mute a video, the parser
 * merges names that differ only in case, and a Content-Security-Policy may forbid `style` as an attribute.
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
 * Every template is instantiated in this one part, and its element then taken away. To update an instance
 * it is handed back to the part. So no instance needs marker comments, or a part of its own.
 */
let workbench: ChildPart | undefined;

/** The elements that lit-html is to bind next. */
let fresh: Node | undefined;

const creationScope = { importNode: () => fresh as Node };

/**
 * A shape as a lit-html template. The HTML parser would rearrange some shapes, such as a `div` in a `p`. So the
 * template's strings have only a stand-in for each element, with its bindings, and lit-html is handed a copy of
 * the real elements in their place: it finds an element by counting.
 */
export class Template {
  /** For each of the shape's values, whether it is one of the template's bindings. */
  readonly binds: boolean[] = [];
  /** The values that every new instance starts with. */
  readonly constants: unknown[] = [];
  readonly #skeleton = document.createDocumentFragment();
  readonly #strings: TemplateStringsArray;
  readonly #indexes: number[];

  constructor(shape: Shape, namespace: string, values: unknown[]) {
    const elements: Element[] = [];
    const build = ({ tag, children }: Shape, parent: ParentNode, inherited: string) => {
      const element = parent.appendChild(createElement(tag, inherited));
      elements.push(element);
      for (const child of children) build(child, element, namespaceInside(element));
    };
    build(shape, this.#skeleton, namespace);

    const standIns = elements.map(() => ({ markup: '', indexes: [] as number[] }));
    for (const { binding, index, elementIndex } of valuePlacesOf(shape)) {
      if (isCloned(binding)) {
        this.constants[index] = values[index];
        setAttribute(elements[elementIndex], binding.name, values[index] as string | undefined);
      } else this.binds[index] = canBind(binding);
      if (!this.binds[index]) continue;
      // As a property, text needs no marker, and shows in `textarea` and `style` too.
      standIns[elementIndex].markup += ` ${binding.kind === 'text' ? '.textContent' : binding.name}=$`;
      standIns[elementIndex].indexes.push(index);
    }
    const strings = standIns
      .map(({ markup }) => `<br${markup}>`)
      .join('')
      .split('$');
    this.#indexes = standIns.flatMap(({ indexes }) => indexes);
    this.#strings = Object.assign(strings, { raw: strings });
  }

  /** Returns lit-html's new instance, and fills `elements` with its elements in document order. */
  instantiate(values: unknown[], elements: Element[]): unknown {
    fresh = this.#skeleton.cloneNode(true);
    gather(fresh.firstChild as Element, elements, 0);
    const part = this.#commit(nothing, values);
    const instance = getCommittedValue(part);
    setChildPartValue(part, nothing);
    return instance;
  }

  update(instance: unknown, values: unknown[]): void {
    setCommittedValue(this.#commit(instance, values), nothing);
  }

  #commit(instance: unknown, values: unknown[]): ChildPart {
    workbench ??= render(nothing, document.createDocumentFragment(), { creationScope });
    const bound = this.#indexes.map((index) => values[index] ?? nothing);
    setCommittedValue(workbench, instance);
    return setChildPartValue(workbench, html(this.#strings, ...bound));
  }
}

/** Returns the index after the last element. */
function gather(element: Element, elements: Element[], index: number): number {
  elements[index++] = element;
  for (let child = element.firstElementChild; child; child = child.nextElementSibling) {
    index = gather(child, elements, index);
  }
  return index;
}
