/**
 * `out` while a template gives a layout. Whatever varies in length (a conditional, a loop, an include) is put
 * in a group, which is one position among its siblings, so that they keep their elements.
 */

import { toText } from '../../html/escape.js';
import { bodyOf, filled, forParent, type Literal, type Planning, withBody } from './literal.js';
import { joinTurns, type Node, Planned, type TemplateLayout } from './nodes.js';
import { rawHtml } from './raw-html.js';

export type { TemplateLayout };

interface Frame {
  outer: TemplateLayout;
  list: TemplateLayout;
  element: Node | undefined;
}

const showsAnything = (node: unknown): boolean => (Array.isArray(node) ? node.some(showsAnything) : !!node);

/** A copy, since a macro's result may be shown elsewhere too. */
function withoutLeadingNewline(node: unknown): unknown {
  if (typeof node === 'string') return node.replace(/^\n/, '');
  if (!Array.isArray(node)) return node;
  const first = node.findIndex(showsAnything);
  return node.map((child, index) => (index === first ? withoutLeadingNewline(child) : child));
}

export class LayoutWriter {
  /** The list that is being filled. */
  nodes: TemplateLayout = [];
  readonly global: Record<string, unknown>;
  /** How many templates are being rendered around this place. */
  depth: number;
  /** Set only if no code but the library's will read the nodes. */
  readonly planning: Planning | undefined;
  readonly #frames: Frame[] = [];

  constructor(parent?: { global: Record<string, unknown>; depth: number }, planning?: Planning) {
    this.planning = planning;
    this.global = parent?.global ?? {};
    this.depth = parent?.depth ?? 0;
  }

  add(...nodes: TemplateLayout): void {
    this.nodes.push(...nodes);
  }

  /** For code written against the HTML writer. Each piece must be complete HTML. */
  write(html: unknown): this {
    this.add(rawHtml(toText(html)));
    return this;
  }

  /** Begins the children of an element, or with none a group. */
  open(element?: Node): void {
    const list: TemplateLayout = [];
    this.#frames.push({ outer: this.nodes, list, element });
    this.nodes = list;
  }

  /** Begins a branch of the open group. Each has its own position, so that no two share an element. */
  branch(index: number, count: number): void {
    const { list } = this.#frames.at(-1) as Frame;
    this.nodes = [];
    list.length = count;
    list[index] = this.nodes;
  }

  /** Begins the next turn of the open loop. */
  turn(): void {
    this.nodes = [];
    (this.#frames.at(-1) as Frame).list.push(this.nodes);
  }

  close(): void {
    const { list, element } = this.#leave();
    this.add(element ? withBody(element, bodyOf(list)) : list);
  }

  /** Ends a group that holds the values of `literal`. */
  closeLiteral(literal: Literal): void {
    this.add(filled(literal, this.#leave().list, this.planning));
  }

  /** As a parser does in `pre` and `textarea`. A value that stands first is exempt, as it is in the HTML. */
  dropLeadingNewline(startsWithValue: boolean): void {
    const frame = this.#frames.at(-1) as Frame;
    if (!frame.element || (startsWithValue && showsAnything(frame.list[0]))) return;
    frame.list = withoutLeadingNewline(frame.list) as TemplateLayout;
  }

  closeUnlessEmpty(): void {
    if ((this.nodes as unknown[]).flat(Infinity).some((node) => typeof node === 'object')) {
      this.close();
    } else {
      this.#leave();
      this.add(undefined);
    }
  }

  closeLoop(): void {
    const { list } = this.#leave();
    this.add(joinTurns(list as TemplateLayout[]));
  }

  #leave(): Frame {
    const frame = this.#frames.pop() as Frame;
    this.nodes = frame.outer;
    return frame;
  }
}

/** What `body` adds to a writer of its own. */
export function layoutOf(
  body: (out: LayoutWriter) => void,
  parent?: LayoutWriter,
  planning?: Planning,
): TemplateLayout {
  const out = new LayoutWriter(parent, planning);
  body(out);
  return out.nodes;
}

/** What an optimised single-file view gives to `setLayout`. If all of it is one `literal`, `body` adds its values. */
export function plannedLayoutOf(
  planning: Planning,
  body: (out: LayoutWriter) => void,
  literal?: Literal,
): unknown {
  const nodes = layoutOf(body, undefined, planning);
  if (!literal) return forParent(nodes);
  const whole = filled(literal, nodes, planning);
  return whole instanceof Planned ? whole.layout : whole;
}
