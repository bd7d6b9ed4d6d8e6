/** Which elements `optimize` writes as literals, and a literal while it is written. See template/layout/literal.ts. */

import { isInlinableList } from '../../layout/nodes.js';
import type { Element, Node } from '../tree.js';
import { joined, js, type Piece, quote } from './code-writer.js';
import { type Entry, faultOf, isFunctionLiteral, written } from './layout-keys.js';
import { isImplied } from './layout-parsing.js';

/**
 * A literal's values are told apart by their order in `out`. A scriptlet could skip one, and code that has `out`
 * could add one, so a template with either has no literals.
 */
export function allowsLiterals(body: Node[]): boolean {
  const parts = new Set<object>([body]);
  for (const part of parts) {
    const { type, code } = part as { type?: string; code?: unknown };
    if (type === 'scriptlet' || (typeof code === 'string' && /\bout\b(?!\.global)/.test(code))) return false;
    for (const inner of Object.values(part)) if (typeof inner === 'object' && inner) parts.add(inner);
  }
  return true;
}

/** Whether it is always there, with the same tag and keys, and takes its body as that comes. */
export function isFixed(element: Element): boolean {
  const { name, spread, bodyOnlyIf, body } = element;
  if (typeof name !== 'string' || spread || bodyOnlyIf || isImplied(element) || faultOf(element))
    return false;
  const [first] = body;
  return !/^(pre|textarea)$/i.test(name) || !first || (first.type === 'text' && first.html !== '');
}

const addsNothing = ({ type }: Node): boolean => type === 'var' || type === 'macro' || type === 'effect';

/** Whether the nodes give only elements that are always a part of their parent's shape, and so of its literal. */
export function areInlined(body: Node[]): boolean {
  const shown = body.filter((node) => !addsNothing(node));
  return (
    shown.every((node) => node.type === 'element' && !node.key && isFixed(node)) &&
    isInlinableList(shown.map(() => ({})))
  );
}

export class LiteralDraft {
  /** The elements that are written, and wait for their parent. */
  readonly elements: Piece[] = [];
  readonly #supply: (value: Piece) => void;
  #count = 0;

  /** `supply` writes the code that adds the next value to `out`. */
  constructor(supply: (value: Piece) => void) {
    this.#supply = supply;
  }

  /** With no `value`, it is the one that was added last. */
  hole(value?: Piece): string {
    if (value) this.#supply(value);
    return `values[${this.#count++}]`;
  }

  keys({ name }: Element, entries: Entry[]): Piece {
    return joined([
      js`tagName: ${quote(name as string)}`,
      ...entries.map((entry) => {
        const { key, value, isConstant, code } = entry;
        if (isConstant) return written(entry);
        // A function takes its name from its key.
        const named =
          code &&
          isFunctionLiteral(code) &&
          js`{ ${written(entry)} }${/^['"]/.test(key) ? `[${key}]` : `.${key}`}`;
        return written({ key, value: this.hole(named || value) });
      }),
    ]);
  }

  /** The elements from this one on, as an array. */
  take(first: number): Piece {
    return js`[${joined(this.elements.splice(first))}]`;
  }
}

export const literalFunction = (layout: Piece): Piece => js`(values, text, list) => (${layout})`;
