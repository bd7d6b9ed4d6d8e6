import { type ChildPart, html, mathml, nothing, render, svg } from 'lit-html';
import { getCommittedValue, setChildPartValue, setCommittedValue } from 'lit-html/directive-helpers.js';
import type { Binding } from '../layout/binding.js';
import { isVoidTag } from '../layout/rules.js';
import type { Shape } from '../layout/shape.js';
import { HTML, namespaceInside, namespaceOf, SVG } from './namespaces.js';

/**
 * Whether lit-html writes this binding. It cannot set a namespaced attribute, the parser merges names that
 * differ only in case, and a Content-Security-Policy may forbid setting `style` as an attribute.
 */
export const isBound = ({ kind, name }: Binding): boolean =>
  kind === 'text' || kind === 'class' || ((kind === 'attribute' || kind === 'url') && !/[A-Z:]/.test(name));

/**
 * Every template is instantiated in this one part, and its element then taken away. To update an instance
 * it is handed back to the part. So no instance needs marker comments, or a part of its own.
 */
let workbench: ChildPart | undefined;

/** A shape as a lit-html template. Its strings hold tag and attribute names, and never a value. */
export class Template {
  readonly #tag: typeof html | typeof svg | typeof mathml;
  readonly #strings: TemplateStringsArray;
  /** Which of the shape's values are the template's. */
  readonly #indexes: number[] = [];

  constructor(shape: Shape, namespace: string, isBare = false) {
    const strings = [''];
    let index = 0;
    const write = (markup: string) => {
      strings[strings.length - 1] += markup;
    };
    const visit = ({ tag, bindings, children }: Shape) => {
      write(`<${tag}`);
      for (const binding of bindings) {
        if (isBound(binding) && !isBare) {
          // As a property, text needs no marker, and shows in `textarea` and `style` too.
          write(binding.kind === 'text' ? ' .textContent=' : ` ${binding.name}=`);
          strings.push('');
          this.#indexes.push(index);
        }
        index++;
      }
      write('>');
      children.forEach(visit);
      if (!isVoidTag(tag)) write(`</${tag}>`);
    };
    visit(shape);
    this.#tag = namespace === HTML ? html : namespace === SVG ? svg : mathml;
    this.#strings = Object.assign(strings, { raw: strings });
  }

  /** Returns lit-html's new instance, and fills `elements` with its elements in document order. */
  instantiate(values: unknown[], elements: Element[]): unknown {
    const part = this.#commit(nothing, values);
    const instance = getCommittedValue(part);
    const root = (part.parentNode as DocumentFragment).firstElementChild;
    if (root) gather(root, elements);
    setChildPartValue(part, nothing);
    return instance;
  }

  update(instance: unknown, values: unknown[]): void {
    setCommittedValue(this.#commit(instance, values), nothing);
  }

  #commit(instance: unknown, values: unknown[]): ChildPart {
    workbench ??= render(nothing, document.createDocumentFragment());
    const bound = this.#indexes.map((index) => values[index] ?? nothing);
    setCommittedValue(workbench, instance);
    return setChildPartValue(workbench, this.#tag(this.#strings, ...bound));
  }
}

function gather(element: Element, elements: Element[]): void {
  elements.push(element);
  for (let child = element.firstElementChild; child; child = child.nextElementSibling)
    gather(child, elements);
}

function isBuiltAsWritten(
  element: Element | undefined,
  { tag, children }: Shape,
  namespace: string,
): boolean {
  return (
    element?.localName === tag &&
    element.namespaceURI === namespaceOf(tag, namespace) &&
    element.childNodes.length === children.length &&
    children.every((child, index) =>
      isBuiltAsWritten(element.children[index], child, namespaceInside(element)),
    )
  );
}

const templates = new WeakMap<Shape, Record<string, Template | false>>();

/**
 * Returns false for a shape that the HTML parser would rearrange, such as a `div` in a `p`. Custom
 * elements stay out of templates too: one may give itself children, or render while the workbench is in use.
 */
export function templateFor(shape: Shape, namespace: string): Template | false {
  let byNamespace = templates.get(shape);
  if (!byNamespace) {
    byNamespace = {};
    templates.set(shape, byNamespace);
  }
  byNamespace[namespace] ??= canParse(shape, namespace) && new Template(shape, namespace);
  return byNamespace[namespace];
}

const hasCustomElement = ({ tag, children }: Shape): boolean =>
  tag.includes('-') || children.some(hasCustomElement);

function canParse(shape: Shape, namespace: string): boolean {
  if (hasCustomElement(shape)) return false;
  const elements: Element[] = [];
  new Template(shape, namespace, true).instantiate([], elements);
  return isBuiltAsWritten(elements[0], shape, namespace);
}
