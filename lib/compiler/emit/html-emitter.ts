import type { Attribute, Element, Node, Output, Tag } from '../tree.js';
import { block, indented, joined, js, type Piece, quote } from './code-writer.js';
import { type Escape, escapeInside, rawEscapeIn } from './html-escapes.js';
import { type TargetContent, WriterEmitter } from './writer-emitter.js';

/** V8 parses a chain of `+` recursively, so a long run of output is written in several calls. */
const MAX_OPERANDS = 100;

/** Writes strings to an async writer. Each run of markup and values becomes one concatenation and one call. */
export class HtmlEmitter extends WriterEmitter {
  #operands: Piece[] = [];
  #html = '';
  #escape: Escape = 'escapeText';
  #rawEscape = 'toText';

  protected takePending(): Piece | undefined {
    this.#endHtml();
    const operands = this.#operands.splice(0);
    return operands.length ? js`out.write(${indented(joined(operands, ' +\n'))});` : undefined;
  }

  #endHtml(): void {
    if (this.#html) this.#operands.push(quote(this.#html));
    this.#html = '';
  }

  /** `value` is an expression that gives a string. */
  #write(value: Piece): void {
    this.#endHtml();
    if (this.#operands.length >= MAX_OPERANDS) this.collect(() => {});
    this.#operands.push(value);
  }

  #escaping<T>(how: Escape, write: () => T): T {
    const outer = this.#escape;
    this.#escape = how;
    const result = write();
    this.#escape = outer;
    return result;
  }

  protected markup(body: Node[]): Piece {
    return js`${this.module.helper('capture')}(out, ${this.bodyFunction(body)})`;
  }

  protected attributeText(body: Node[]): Piece {
    return js`${this.module.helper('toText')}(${this.#escaping('escapeAttribute', () => this.markup(body))})`;
  }

  protected invoke(call: Piece): void {
    this.#write(js`${this.module.helper('toText')}(${call})`);
  }

  protected target(node: TargetContent): void {
    if (node.type === 'text') {
      this.#html += node.html;
    } else if (node.type === 'output') {
      this.#output(node);
    } else if (node.type === 'element') {
      this.#element(node);
    } else if (node.type === 'tag') {
      this.#tag(node);
    } else if (node.type === 'comment') {
      this.#html += '<!--';
      this.#escaping('escapeComment', () => this.nodes(node.body));
      this.#html += '-->';
    } else if (node.type === 'declaration') {
      this.#html += '<';
      this.#escaping('escapeComment', () => this.nodes(node.body));
      this.#html += '>';
    } else if (node.type === 'async-fragment') {
      this.statement([this.call('asyncFragment', node.start, 'out', this.fragmentOptions(node)), ';']);
    } else {
      this.statement([
        this.call('asyncFragments', node.start, 'out', ...(node.nonce ? [node.nonce] : [])),
        ';',
      ]);
    }
  }

  #valueOf({ value, escape: isEscaped, start }: Output): Piece {
    return this.call(isEscaped ? this.#escape : this.#rawEscape, start, value);
  }

  #output(node: Output): void {
    // An expression that is handed `out` may write to it, so what precedes it has to be written first.
    if (/\bout\b(?!\.global)/.test(node.value.code)) this.collect(() => {});
    this.#write(this.#valueOf(node));
  }

  #tag(node: Tag): void {
    const { target, start, name } = node;
    let input = this.tagInput(node);
    if (target.kind === 'template') {
      if (node.body.length > 0 && !node.inputVariable) input = this.call('withBody', start, 'out', input);
      this.statement([this.call('include', start, 'out', this.module.template(target.path), input), ';']);
    } else {
      const handler = target.kind === 'renderer' ? this.module.renderer(target.path) : name;
      this.statement([this.call('renderTag', start, 'out', handler, input, quote(name)), ';']);
    }
  }

  #attribute({ name, parts, body, start }: Attribute): void {
    const [first] = parts;
    if (body) {
      this.#write(this.call('attribute', start, quote(name), this.attributeText(body), 'false'));
    } else if (parts.length === 1 && first.type === 'output') {
      this.#write(
        first.escape
          ? this.call('attributeAfter', start, quote(` ${name}="`), first.value)
          : this.call('attribute', start, quote(name), first.value, 'false'),
      );
    } else if (first) {
      this.#html += ` ${name}="`;
      this.#escaping('escapeAttribute', () => this.nodes(parts));
      this.#html += '"';
    } else {
      this.#html += ` ${name}`;
    }
  }

  #element(node: Element): void {
    const { name, body, ending, bodyOnlyIf, start } = node;
    const variable =
      typeof name === 'string' ? '' : this.constant('tagName', this.call('checkTagName', start, name));
    const isOmitted = bodyOnlyIf && this.constant('bodyOnly', bodyOnlyIf);
    const hasEndTag = body.length > 0 || ending === 'end-tag';
    const tag = (opener: string, rest: () => void) => {
      const write = () => {
        this.#html += variable ? opener : opener + name;
        if (variable) this.#write(variable);
        rest();
        this.#html += '>';
      };
      if (isOmitted) this.statement(js`if (!${isOmitted}) ${block(this.collect(write))}`);
      else write();
    };

    tag('<', () => {
      for (const attribute of node.attributes) this.#attribute(attribute);
      if (node.spread) this.#write(this.call('attributes', start, node.spread));
      if (!hasEndTag && ending === 'self-closing') this.#html += '/';
    });
    const [first, ...others] = body;
    this.#rawEscape = rawEscapeIn(node);
    if ((name === 'pre' || name === 'textarea') && first?.type === 'output' && !isOmitted) {
      this.#write(this.call('keepLeadingNewline', first.start, this.#valueOf(first)));
      this.nodes(others);
    } else {
      this.#escaping(escapeInside(node, this.#escape), () => this.nodes(body));
    }
    this.#rawEscape = 'toText';
    if (hasEndTag) tag('</', () => {});
  }
}
