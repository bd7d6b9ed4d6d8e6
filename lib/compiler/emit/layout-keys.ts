import { decodeHTMLAttribute } from 'entities';
import { isAttributeName, isMarkupSink, isUserEditable } from '../../layout/rules.js';
import { attributeKey } from '../../template/layout/attributes.js';
import type { Attribute, Element, Node, Output, Text, Wiring } from '../tree.js';
import { joined, js, type Piece, propertyKey, quote } from './code-writer.js';
import type { ModuleWriter } from './module-writer.js';

/** Why a layout cannot hold the element, and where. */
export function faultOf({ name, attributes, start }: Element): [reason: string, start: number] | undefined {
  if (String(name).toLowerCase() === 'script') return ['A layout cannot hold a <script> element.', start];
  for (const { name, start } of attributes) {
    if (/^on/i.test(name)) {
      const listener = `on-${name.slice(2).toLowerCase()}("method")`;
      return [`A layout cannot hold the inline handler "${name}". Write ${listener}.`, start];
    }
    if (!isAttributeName(name) || isMarkupSink(name))
      return [`A layout cannot hold the attribute "${name}".`, start];
  }
}

/** Listeners, `ref` and `key`, as entries of a node. */
export function wiringEntries({ listeners, ref, key }: Wiring): Piece[] {
  return [
    ...(key ? [js`key: ${key}`] : []),
    ...(ref ? [js`ref: ${ref}`] : []),
    ...listeners.map(({ event, handler, bound }) => {
      const listener = bound.length > 0 ? js`[${joined([handler, ...bound])}]` : handler;
      return js`${propertyKey(`on${event}`)}: ${listener}`;
    }),
  ];
}

/** Writes the keys of an element's node, so that it has the attributes that its HTML would. */
export class LayoutKeys {
  readonly #module: ModuleWriter;
  readonly #markup: (body: Node[]) => Piece;

  constructor(module: ModuleWriter, markup: (body: Node[]) => Piece) {
    this.#module = module;
    this.#markup = markup;
  }

  of(element: Element): Piece[] {
    const { name, attributes, spread } = element;
    const tag = typeof name === 'string' ? name.toLowerCase() : '';
    return [
      js`tagName: ${typeof name === 'string' ? quote(name) : this.#call('checkTagName', name)}`,
      ...(spread ? [js`...${this.#call('attributeKeys', quote(tag), spread)}`] : []),
      ...attributes.map((attribute) => this.#entry(tag, attribute)),
      ...wiringEntries(element),
    ];
  }

  /** A fixed `value` or `checked` is only where a control starts. One that has an expression is live. */
  #entry(tag: string, { name, parts, body }: Attribute): Piece {
    const isBound = isUserEditable(tag, name) && parts.some(({ type }) => type === 'output');
    const key = propertyKey(isBound ? name : attributeKey(tag, name));
    const [only] = parts;
    if (body) return js`${key}: ${this.#call('textOf', this.#markup(body))}`;
    if (parts.length !== 1 || only.type === 'text') {
      return js`${key}: ${
        parts.length > 0
          ? joined(
              parts.map((part) => this.#part(part)),
              ' + ',
            )
          : "''"
      }`;
    }
    if (isBound && name === 'value') return js`value: ${only.value}`;
    const value = this.#call('attributeValue', only.value);
    return js`${key}: ${value}${isBound ? ' !== undefined' : ''}`;
  }

  #part(part: Text | Output): Piece {
    return part.type === 'text' ? quote(decodeHTMLAttribute(part.html)) : this.#call('textOf', part.value);
  }

  #call(helper: string, ...args: Piece[]): Piece {
    return js`${this.#module.helper(helper)}(${joined(args)})`;
  }
}
