import { parseExpressionAt } from 'acorn';
import { decodeHTMLAttribute } from 'entities';
import { isAttributeName, isMarkupSink, isUserEditable } from '../../layout/rules.js';
import { attributeKey } from '../../template/layout/attributes.js';
import type { Attribute, Code, Element, Node, Output, Text, Wiring } from '../tree.js';
import { joined, js, type Piece, propertyKey, quote } from './code-writer.js';
import type { ModuleWriter } from './module-writer.js';

/** One key of a node. */
export interface Entry {
  key: string;
  value: Piece;
  /** The value is a string that is written out. */
  isConstant?: boolean;
  /** Code that may be a function, written in place. */
  code?: Code;
}

export const written = ({ key, value }: Entry): Piece => js`${key}: ${value}`;

export const isFunctionLiteral = ({ code }: Code): boolean =>
  parseExpressionAt(code, 0, {
    ecmaVersion: 'latest',
    checkPrivateFields: false,
    allowImportExportEverywhere: true,
    allowSuperOutsideMethod: true,
  }).type.endsWith('FunctionExpression');

/** The listener that an attribute such as `on-click="go"` or `onclick="go(1)"` stands for. */
function listenerFor({ name, parts }: Attribute): string {
  const event = name.startsWith('on-') ? name.slice('on-'.length) : name.slice('on'.length).toLowerCase();
  const only = parts.length === 1 ? parts[0] : undefined;
  if (only?.type === 'output') return `on-${event}(${only.value.code})`;
  const call = /^(?:this\.)?([\w$]+)(?:\(([^()]*)\))?;?$/.exec(decodeHTMLAttribute(only?.html ?? '').trim());
  const [, method = 'method', bound = ''] = call ?? [];
  return `on-${event}("${method}"${/^\s*(event)?\s*$/.test(bound) ? '' : `, ${bound}`})`;
}

/** Why a layout cannot hold the element, and where. */
export function faultOf({ name, attributes, start }: Element): [reason: string, start: number] | undefined {
  if (String(name).toLowerCase() === 'script') return ['A layout cannot hold a <script> element.', start];
  for (const attribute of attributes) {
    const { name, start } = attribute;
    if (/^on/i.test(name))
      return [`A layout cannot hold the inline handler "${name}". Write ${listenerFor(attribute)}.`, start];
    if (!isAttributeName(name) || isMarkupSink(name))
      return [`A layout cannot hold the attribute "${name}".`, start];
  }
}

/** Listeners, `ref` and `key`, as entries of a node. */
export function wiringEntries({ listeners, ref, key }: Wiring): Entry[] {
  return [
    ...(key ? [{ key: 'key', value: key }] : []),
    ...(ref ? [{ key: 'ref', value: ref }] : []),
    ...listeners.map(({ event, handler, bound }) => {
      const key = propertyKey(`on${event}`);
      return bound.length > 0
        ? { key, value: js`[${joined([handler, ...bound])}]` }
        : { key, value: handler, code: handler };
    }),
  ];
}

export const tagOf = ({ name }: Element): string => (typeof name === 'string' ? name.toLowerCase() : '');

/** Writes the keys of an element's node, so that it has the attributes that its HTML would. */
export class LayoutKeys {
  readonly #module: ModuleWriter;
  readonly #markup: (body: Node[]) => Piece;

  constructor(module: ModuleWriter, markup: (body: Node[]) => Piece) {
    this.#module = module;
    this.#markup = markup;
  }

  of(element: Element): Piece[] {
    const { name, spread } = element;
    return [
      js`tagName: ${typeof name === 'string' ? quote(name) : this.#call('checkTagName', name)}`,
      ...(spread ? [js`...${this.#call('attributeKeys', quote(tagOf(element)), spread)}`] : []),
      ...this.entries(element).map(written),
    ];
  }

  /** Its attributes and wiring. */
  entries(element: Element): Entry[] {
    return [
      ...element.attributes.map((attribute) => this.#entry(tagOf(element), attribute)),
      ...wiringEntries(element),
    ];
  }

  /** A fixed `value` or `checked` is only where a control starts. One that has an expression is live. */
  #entry(tag: string, { name, parts, body }: Attribute): Entry {
    const isBound = isUserEditable(tag, name) && parts.some(({ type }) => type === 'output');
    const key = propertyKey(isBound ? name : attributeKey(tag, name));
    const [only] = parts;
    if (body) return { key, value: this.#call('attributeValue', this.#call('textOf', this.#markup(body))) };
    if (parts.length !== 1 || only.type === 'text') {
      const texts = parts.map((part) => this.#part(part));
      const isConstant = parts.every(({ type }) => type === 'text');
      return { key, value: parts.length > 0 ? joined(texts, ' + ') : "''", isConstant };
    }
    if (isBound && name === 'value') return { key, value: only.value };
    const value = this.#call('attributeValue', only.value);
    return { key, value: js`${value}${isBound ? ' !== undefined' : ''}` };
  }

  #part(part: Text | Output): Piece {
    return part.type === 'text' ? quote(decodeHTMLAttribute(part.html)) : this.#call('textOf', part.value);
  }

  #call(helper: string, ...args: Piece[]): Piece {
    return js`${this.#module.helper(helper)}(${joined(args)})`;
  }
}
