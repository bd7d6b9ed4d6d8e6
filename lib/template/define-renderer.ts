import type { AsyncWriter } from '../html/writer.js';
import { platform } from './platform.js';
import { include } from './tags.js';
import { type RenderCallback, Template } from './template.js';

export interface RendererDefinition<Input> {
  /** A template, or in Node its path. */
  template?: Template | string;
  /** Turns the tag's input into the template's data. Without it, the input is the data. */
  getTemplateData?(input: Input, out: AsyncWriter): object | undefined;
  /** Writes the HTML itself, in place of a template. */
  renderer?(input: Input, out: AsyncWriter): void;
}

export interface DefinedRenderer<Input> {
  (input: Input, out: AsyncWriter): void;
  renderer(input: Input, out: AsyncWriter): void;
  /** Renders at once, and throws if any part has to wait. */
  render(input?: Input): RenderResult;
  render(input: Input, callback: (error: unknown, result?: RenderResult) => void): void;
  render(input: Input, out: AsyncWriter): void;
}

function parse(html: string, owner: Document): DocumentFragment {
  if (platform.parseTrusted) return platform.parseTrusted(html);
  const holder = owner.createElement('template');
  holder.innerHTML = html;
  return holder.content;
}

/** Rendered HTML, with ways to put it in a document. It is parsed once, for the place where it first goes. */
export class RenderResult {
  readonly html: string;
  #nodes?: ChildNode[];

  constructor(html: string) {
    this.html = html;
  }

  toString(): string {
    return this.html;
  }

  /** The first element, or with none the first node. */
  getNode(): ChildNode | undefined {
    const nodes = this.#nodes ?? this.#nodesFor(document.createElement('template'));
    return nodes.find((node) => node.nodeType === node.ELEMENT_NODE) ?? nodes[0];
  }

  appendTo(parent: Element): this {
    parent.append(...this.#nodesFor(parent));
    return this;
  }

  prependTo(parent: Element): this {
    parent.prepend(...this.#nodesFor(parent));
    return this;
  }

  replaceChildrenOf(parent: Element): this {
    parent.replaceChildren(...this.#nodesFor(parent));
    return this;
  }

  replace(element: Element): this {
    element.replaceWith(...this.#nodesFor(element.parentElement ?? element));
    return this;
  }

  insertBefore(element: Element): this {
    element.before(...this.#nodesFor(element.parentElement ?? element));
    return this;
  }

  insertAfter(element: Element): this {
    element.after(...this.#nodesFor(element.parentElement ?? element));
    return this;
  }

  #nodesFor(context: Element): ChildNode[] {
    if (this.#nodes) return this.#nodes;
    const isSvg = context.namespaceURI?.endsWith('/svg') && context.localName !== 'foreignObject';
    const content = parse(isSvg ? `<svg>${this.html}</svg>` : this.html, context.ownerDocument);
    this.#nodes = [...(isSvg ? content.children[0] : content).childNodes];
    return this.#nodes;
  }
}

/** A renderer that serves as a custom tag, and that can also be rendered by itself. */
export function defineRenderer<Input extends object = Record<string, unknown>>(
  definition: RendererDefinition<Input>,
): DefinedRenderer<Input> {
  if (!definition?.template && typeof definition?.renderer !== 'function') {
    throw new TypeError('defineRenderer needs a "template" or a "renderer"');
  }

  function renderer(given: Input | undefined, out: AsyncWriter): void {
    const input = given ?? ({} as Input);
    if (definition.renderer) definition.renderer(input, out);
    else include(out, definition.template, definition.getTemplateData?.(input, out) ?? input);
  }

  const page = new Template<Input>('defineRenderer', renderer);

  function render(input?: Input, target?: AsyncWriter | ((error: unknown, result?: RenderResult) => void)) {
    if (!target) return new RenderResult(page.renderSync(input));
    if (typeof target !== 'function') return renderer(input, target);
    const done: RenderCallback = (error, html) =>
      html === undefined ? target(error) : target(null, new RenderResult(html));
    page.render(input, done);
  }

  return Object.assign(renderer, { renderer, render }) as DefinedRenderer<Input>;
}
