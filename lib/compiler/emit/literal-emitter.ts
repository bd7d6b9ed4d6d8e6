import type { Element, Node } from '../tree.js';
import { block, joined, js, type Piece } from './code-writer.js';
import { LayoutEmitter } from './layout-emitter.js';
import { areInlined, isFixed, LiteralDraft, literalFunction } from './layout-literals.js';

/**
 * The layout emitter under `optimize`. It writes each run of fixed elements as one literal at the top of the
 * module, and in its place the statements that add the values, in the order that they are written in.
 */
export class LiteralEmitter extends LayoutEmitter {
  /** The literal that the next element is a part of. */
  #enclosing: LiteralDraft | undefined;
  /** Where the parts of a body go, while it is one that needs no statements. */
  #parts: Piece[] | undefined;

  override layout(body: Node[]): Piece {
    const { module } = this;
    const planning = js`{ view: this, preplan: ${module.helper('preplan', 'viewright/preplan')} }`;
    const literal: Piece[] = [];
    const statements = this.collect(() => {
      if (areInlined(body)) literal.push(this.#hoisted(this.#inlined(body, this.#draft())));
      else this.nodes(body);
    });
    const args = [planning, js`(out) => ${block(statements)}`, ...literal];
    return js`${module.helper('plannedLayoutOf')}(${joined(args)})`;
  }

  protected override add(layout: Piece): void {
    if (this.#parts) this.#parts.push(layout);
    else super.add(layout);
  }

  protected override element(node: Element, body: Node[], dropsNewline: boolean): void {
    const enclosing = this.#enclosing;
    this.#enclosing = undefined;
    if (enclosing) enclosing.elements.push(this.#node(node, body, enclosing));
    else if (!isFixed(node)) super.element(node, body, dropsNewline);
    else {
      this.statement('out.open();');
      this.statement(`out.closeLiteral(${this.#hoisted(this.#node(node, body, this.#draft()))});`);
    }
  }

  #draft(): LiteralDraft {
    return new LiteralDraft((value) => this.add(value));
  }

  #hoisted(layout: Piece): string {
    return this.module.hoisted('literal', literalFunction(layout));
  }

  #inlined(body: Node[], draft: LiteralDraft): Piece {
    const first = draft.elements.length;
    for (const node of body) {
      if (node.type === 'element') this.#enclosing = draft;
      this.nodes([node]);
    }
    return draft.take(first);
  }

  #node(node: Element, body: Node[], draft: LiteralDraft): Piece {
    const keys = draft.keys(node, this.keys.entries(node));
    return this.within(node, () => {
      const fixed = this.fixedBody(body);
      if (fixed !== undefined) return js`{ ${keys}${fixed} }`;
      if (areInlined(body)) return js`{ ${keys}, childViews: ${this.#inlined(body, draft)} }`;
      if (body.every((child) => child.type === 'output' || this.isPlainText(child))) {
        const parts: Piece[] = [];
        this.#parts = parts;
        this.nodes(body);
        this.#parts = undefined;
        return js`text({ ${keys} }, ${draft.hole(js`[${joined(parts)}]`)})`;
      }
      this.statement('out.open();');
      this.nodes(body);
      this.statement('out.close();');
      return js`list({ ${keys} }, ${draft.hole()})`;
    });
  }
}
