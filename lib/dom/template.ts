import { type ChildPart, html, mathml, nothing, render, svg } from 'lit-html';
import { getCommittedValue, setChildPartValue, setCommittedValue } from 'lit-html/directive-helpers.js';
import type { Binding } from '../layout/binding.js';
import type { Shape } from '../layout/shape.js';
import { HTML, SVG, setAttribute } from './namespaces.js';
import { targetsOf } from './targets.js';

/**
 * Whether lit-html can write this binding. It cannot set a namespaced attribute, the parser merges names that
 * differ only in case, and a Content-Security-Policy may forbid setting `style` as an attribute.
 */
const canBind = ({ kind, name }: Binding): boolean =>
  kind === 'text' || kind === 'class' || ((kind === 'attribute' || kind === 'url') && !/[A-Z:]/.test(name));

/**
 * Every template is instantiated in this one part, and its element then taken away. To update an instance
 * it is handed back to the part. So no instance needs marker comments, or a part of its own.
 */
let workbench: ChildPart | undefined;

/** Runs on lit-html's parsed template before it is next cloned. */
let prepare: ((content: ParentNode) => void) | undefined;

const creationScope = {
  importNode(content: Node): Node {
    prepare?.(content as DocumentFragment);
    prepare = undefined;
    return document.importNode(content, true);
  },
};

/** A shape as a lit-html template. Its strings hold tag and attribute names, and never a value. */
export class Template {
  /** For each of the shape's values, whether it is one of the template's bindings. */
  readonly binds: boolean[] = [];
  /** Attribute values that every new instance starts with, and that cost it no binding. */
  readonly constants: unknown[];
  readonly #shape: Shape;
  readonly #tag: typeof html | typeof svg | typeof mathml;
  readonly #strings: TemplateStringsArray;
  readonly #indexes: number[] = [];
  #isPrepared = false;

  constructor(shape: Shape, namespace: string, constants: unknown[], isBound = canBind) {
    const strings = [''];
    const write = (markup: string) => {
      strings[strings.length - 1] += markup;
    };
    const visit = ({ tag, isVoid, bindings, children }: Shape) => {
      write(`<${tag}`);
      for (const binding of bindings) {
        const index = this.binds.length;
        this.binds.push(isBound(binding) && constants[index] === undefined);
        if (!this.binds[index]) continue;
        // As a property, text needs no marker, and shows in `textarea` and `style` too.
        write(binding.kind === 'text' ? ' .textContent=' : ` ${binding.name}=`);
        strings.push('');
        this.#indexes.push(index);
      }
      write('>');
      children.forEach(visit);
      if (!isVoid) write(`</${tag}>`);
    };
    visit(shape);
    this.constants = constants;
    this.#shape = shape;
    this.#tag = namespace === HTML ? html : namespace === SVG ? svg : mathml;
    this.#strings = Object.assign(strings, { raw: strings });
  }

  /** Returns lit-html's new instance, and fills `elements` with its elements in document order. */
  instantiate(values: unknown[], elements: Element[]): unknown {
    if (!this.#isPrepared) prepare = this.#writeConstants.bind(this);
    this.#isPrepared = true;
    const part = this.#commit(nothing, values);
    const instance = getCommittedValue(part);
    const root = part.startNode?.nextSibling as Element | null;
    if (root) gather(root, elements, 0);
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
    return setChildPartValue(workbench, this.#tag(this.#strings, ...bound));
  }

  #writeConstants(content: ParentNode): void {
    const elements = content.querySelectorAll('*');
    for (const { binding, index, elementIndex } of targetsOf(this.#shape)) {
      const constant = this.constants[index] as string | undefined;
      if (constant !== undefined) setAttribute(elements[elementIndex], binding.name, constant);
    }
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
