import { relative } from 'node:path';
import { decodeHTML } from 'entities';
import type { AsyncFragment, Code, Effect, Element, Node, Output, Tag, Text, Wiring } from '../tree.js';
import { joined, js, type Piece, propertyKey, quote } from './code-writer.js';
import type { Content } from './emitter.js';
import { faultOf, isFunctionLiteral, LayoutKeys, tagOf, wiringEntries, written } from './layout-keys.js';
import {
  type Context,
  contextInside,
  isBalanced,
  isImplied,
  withImpliedTbody,
  withoutLeadingNewline,
} from './layout-parsing.js';
import type { ModuleWriter } from './module-writer.js';
import { type TargetContent, WriterEmitter } from './writer-emitter.js';

const effect = (code: string, start: number): Effect => ({
  type: 'effect',
  expression: { code, start },
  start,
});

/** Whether the node hands `out` to code that may add any number of positions. */
function passesOut(node: Node): boolean {
  if (node.type === 'effect' || node.type === 'output') {
    const { code } = node.type === 'effect' ? node.expression : node.value;
    return /\bout\b(?!\.(global|turn|branch))/.test(code);
  }
  return node.type === 'include' || node.type === 'layout-use' || node.type === 'layout-placeholder';
}

/**
 * Writes the statements that build a layout in a LayoutWriter. Every node of the tree adds the same number of
 * positions at each render: one that could add more or fewer is put in a group.
 */
export class LayoutEmitter extends WriterEmitter {
  protected readonly keys: LayoutKeys;
  readonly #isView: boolean;
  #pending: Piece[] = [];
  #context: Context = 'html';
  /** Where the listeners and refs so far were written. */
  readonly #wired: number[] = [];

  /** A view has no HTML form, so what a layout cannot express fails its compilation. */
  constructor(module: ModuleWriter, isView = false) {
    super(module);
    this.#isView = isView;
    this.keys = new LayoutKeys(module, (body) => this.markup(body));
  }

  /** An expression for the layout itself. */
  layout(body: Node[]): Piece {
    return js`${this.module.helper('layoutOf')}(${this.bodyFunction(body)})`;
  }

  protected override nodes(nodes: Node[]): void {
    for (const node of nodes) {
      if (node.type === 'if') {
        const count = node.branches.length;
        const branches = node.branches.map(({ test, body }, index) => ({
          test,
          body: count > 1 ? [effect(`out.branch(${index}, ${count})`, node.start), ...body] : body,
        }));
        this.#between('out.open();', { ...node, branches }, 'out.close();');
      } else if (node.type === 'for') {
        const body = [effect('out.turn()', node.start), ...node.body];
        this.#between('out.open();', { ...node, body }, 'out.closeLoop();');
      } else if (passesOut(node)) {
        this.#between('out.open();', node, 'out.close();');
      } else {
        super.nodes([node]);
      }
    }
  }

  protected takePending(): Piece | undefined {
    const pending = this.#pending.splice(0);
    return pending.length > 0 ? js`out.add(${joined(pending)});` : undefined;
  }

  protected markup(body: Node[]): Piece {
    return js`${this.module.helper('markupOf')}(out, ${this.bodyFunction(body)})`;
  }

  /** A template gives its tags the same string in both targets. A view has no HTML form, and gives plain text. */
  protected attributeText(body: Node[]): Piece {
    const text = js`${this.module.helper('textOf')}(${this.markup(body)})`;
    return this.#isView ? text : js`${this.module.helper('escapeAttribute')}(${text})`;
  }

  protected invoke(call: Piece, { start }: { start: number }): void {
    this.add(this.call('shownRaw', start, call));
  }

  protected override content(node: Content): void {
    super.content(node);
    if (node.type === 'macro' && this.#isView) this.statement(`${node.name} = ${node.name}.bind(this);`);
  }

  /** A string renderer may be the one to call it. Its faults are placed at its first listener or ref. */
  protected override tagBody({ body, parameters, start }: Tag): Piece {
    const first = this.#wired.length;
    const render = this.bodyFunction(body, parameters);
    return this.call('tagBody', start, this.#placeOf(this.#wired[first] ?? start), render);
  }

  protected target(node: TargetContent): void {
    if (node.type === 'text') this.#text(node);
    else if (node.type === 'output') this.#output(node);
    else if (node.type === 'element') this.#element(node);
    else if (node.type === 'tag') this.#tag(node);
    else if (node.type === 'async-fragment') this.#fragment(node);
    else if (node.type === 'declaration') this.#refuse('A layout cannot hold a declaration.', node.start);
    else if (node.type === 'comment') {
      const markup = this.#inside('comment', () => this.markup(node.body));
      this.add(this.call('commentOf', node.start, markup));
    }
  }

  /** A long run of nodes is added in several calls, which keeps the lines readable. */
  protected add(layout: Piece): void {
    if (this.#pending.length >= 8) this.collect(() => {});
    this.#pending.push(layout);
  }

  #between(before: string, node: Node, after: string): void {
    this.statement(before);
    super.nodes([node]);
    this.statement(after);
  }

  #inside<Result>(context: Context, write: () => Result): Result {
    const outer = this.#context;
    this.#context = context;
    const result = write();
    this.#context = outer;
    return result;
  }

  #placeOf(start: number): string {
    const { source } = this.module;
    const { line, column } = source.locate(start);
    return quote(`${relative(process.cwd(), source.path)}:${line}:${column + 1}`);
  }

  #refuse(reason: string, start: number): void {
    const error = this.module.source.error(reason, start);
    if (this.#isView) throw error;
    this.statement(js`${this.call('refuse', start, quote(error.message))};`);
  }

  #noteWiring({ listeners, ref }: Wiring): void {
    const first = listeners[0] ?? ref;
    if (first) this.#wired.push(first.start);
  }

  #isMarkup(html: string): boolean {
    return (this.#context === 'html' || this.#context === 'svg') && /<[a-z/!?]/i.test(html);
  }

  #decoded(html: string): string {
    return quote(this.#context === 'style' || this.#context === 'comment' ? html : decodeHTML(html));
  }

  #raw(value: Piece, start: number): Piece {
    return this.call('shownRaw', start, value, ...(this.#context === 'svg' ? ['true'] : []));
  }

  #text({ html, start }: Text): void {
    if (!this.#isMarkup(html)) {
      if (html) this.add(this.#decoded(html));
    } else if (/^\s*<(!doctype|\?)/i.test(html)) {
      this.#refuse('A layout cannot hold a declaration.', start);
    } else if (isBalanced(html)) {
      this.add(this.#raw(quote(html), start));
    } else {
      this.#refuse('In a layout, raw HTML has to close the elements that it opens, and no others.', start);
    }
  }

  #output({ value, escape: isEscaped, start }: Output): void {
    if (this.#context === 'style') this.add(this.call(isEscaped ? 'escapeStyle' : 'toText', start, value));
    else if (this.#context === 'comment')
      this.add(this.call(isEscaped ? 'escapeComment' : 'toText', start, value));
    else this.add(isEscaped ? this.call('shown', start, value) : this.#raw(value, start));
  }

  #element(node: Element): void {
    const fault = faultOf(node);
    if (fault) {
      this.#refuse(...fault);
      return;
    }
    this.#noteWiring(node);
    const tag = tagOf(node);
    let { body } = node;
    const dropsNewline = tag === 'pre' || tag === 'textarea';
    const hasFixedStart = !node.bodyOnlyIf && body[0]?.type === 'text' && body[0].html !== '';
    if (dropsNewline && hasFixedStart) body = withoutLeadingNewline(body);
    if (tag === 'table') body = withImpliedTbody(body);

    this.element(node, body, dropsNewline && !hasFixedStart);
  }

  /** Runs `write` as for the body of the element. */
  protected within<Result>(node: Element, write: () => Result): Result {
    return this.#inside(contextInside(tagOf(node), this.#context), write);
  }

  protected isPlainText(node: Node): node is Text {
    return node.type === 'text' && !this.#isMarkup(node.html);
  }

  /** What follows an element's other keys, if its body is nothing or fixed text. */
  protected fixedBody([first, ...rest]: Node[]): string | undefined {
    if (!first) return '';
    return rest.length === 0 && this.isPlainText(first)
      ? `, content: ${this.#decoded(first.html)}`
      : undefined;
  }

  /** `body` is the element's as a parser would leave it, except that it may still start with a newline. */
  protected element(node: Element, body: Node[], dropsNewline: boolean): void {
    const keys = joined(this.keys.of(node));
    this.within(node, () => {
      const [first] = body;
      const fixed = node.bodyOnlyIf ? undefined : this.fixedBody(body);
      if (fixed !== undefined) {
        this.add(js`{ ${keys}${fixed} }`);
        return;
      }
      this.statement(
        js`out.open(${node.bodyOnlyIf ? js`(${node.bodyOnlyIf}) ? undefined : ` : ''}{ ${keys} });`,
      );
      this.nodes(body);
      if (dropsNewline) {
        this.statement(`out.dropLeadingNewline(${first?.type === 'output' && !node.bodyOnlyIf});`);
      }
      this.statement(isImplied(node) ? 'out.closeUnlessEmpty();' : 'out.close();');
    });
  }

  #tag(node: Tag): void {
    const { target, name, start } = node;
    this.#noteWiring(node);
    let handler: Piece = name;
    if (target.kind === 'renderer') handler = this.module.renderer(target.path);
    if (target.kind === 'template') handler = this.module.template(target.path);
    const wiring = wiringEntries(node).map(written);
    const hostKeys = node.input.properties.flatMap(({ name, attribute = '' }) =>
      /^(aria|data)-/.test(attribute) ? [js`${propertyKey(name)}: ${quote(attribute)}`] : [],
    );
    const about = [
      js`name: ${quote(name)}`,
      js`place: ${this.#placeOf(start)}`,
      ...(wiring.length > 0 ? [js`wiring: { ${joined(wiring)} }`] : []),
      ...(hostKeys.length > 0 ? [js`hostKeys: { ${joined(hostKeys)} }`] : []),
    ];
    const args = ['out', handler, this.tagInput(node), js`{ ${joined(about)} }`];
    this.statement([this.call('layoutTag', start, ...args), ';']);
  }

  #fragment(node: AsyncFragment): void {
    const code = (text: string): Code => ({ code: text, start: node.start });
    const options = {
      ...(this.#isView && { scope: code('this') }),
      ...(isFunctionLiteral(node.provider) && { isInline: code('true') }),
      ...node.options,
    };
    const args = [
      'out',
      js`${this.module.namespace('viewright')}.Await`,
      this.fragmentOptions({ ...node, options }),
    ];
    this.statement([this.call('layoutFragment', node.start, ...args), ';']);
  }
}
