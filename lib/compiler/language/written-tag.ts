import { quote } from '../emit/code-writer.js';
import { resolveFile, specifierOf } from '../resolve.js';
import type { CompileError } from '../source.js';
import { argumentsOf, expressionOf } from '../syntax/javascript.js';
import type { Markup, MarkupAttribute, MarkupElement } from '../syntax/markup.js';
import { concatenate, segmentsOf } from '../syntax/placeholders.js';
import type { Snippet } from '../syntax/snippet.js';
import { refuseTransformed } from '../taglibs/transformers.js';
import type { Code, Listener, Node, Value, Wiring } from '../tree.js';
import type { Context } from './context.js';

/** An attribute's value, read as one type or another. */
export class WrittenAttribute {
  readonly name: string;
  readonly form: MarkupAttribute['form'];
  readonly value: Snippet;
  readonly start: number;
  /** That of an `<attr>` with no `value`. */
  readonly body?: Node[];

  constructor({ name, form, value, start }: MarkupAttribute, decodeEntities: boolean, body?: Node[]) {
    this.body = body;
    this.name = name;
    this.form = form;
    this.value = decodeEntities && form === 'text' ? value.decoded() : value;
    this.start = start;
  }

  error(reason: string): CompileError {
    return this.value.source.error(reason, this.start);
  }

  /** The text, unless it holds a placeholder. */
  fixed(): string | undefined {
    if (this.form !== 'text') return undefined;
    const texts = segmentsOf(this.value).map((segment) =>
      segment.type === 'fixed' ? segment.snippet.text : undefined,
    );
    return texts.includes(undefined) ? undefined : texts.join('');
  }

  string(): Code {
    return this.form === 'code' ? expressionOf(this.value) : concatenate(segmentsOf(this.value), this.value);
  }

  /** As data for a template or a macro. */
  data(): Value {
    return this.body
      ? { kind: 'markup', body: this.body, isAttribute: true }
      : { kind: 'code', code: this.string() };
  }

  expression(): Code {
    if (!this.value.text.trim()) throw this.error(`"${this.name}" needs an expression.`);
    return /^\$\{/.test(this.value.text) ? this.string() : expressionOf(this.value);
  }

  /** For a boolean or a number: placeholders, or else an expression. */
  scalar(type: string): Code {
    const text = this.fixed();
    if (text === undefined) return this.string();
    return type === 'boolean' && /^(|yes)$/.test(text) ? this.literal('true') : this.expression();
  }

  literal(code = quote(this.value.text)): Code {
    return { code, start: this.value.start };
  }

  /** The path of the file that the value names. */
  file(what: string, extensions: string[] = []): string {
    const written = this.fixed() ?? this.value.text;
    const file = written && resolveFile(written, this.value.source.path, extensions);
    if (!file) throw this.value.error(`Cannot find the ${what} "${written}".`);
    return file;
  }

  /** The specifier of a template that is known to exist, or code that gives one. */
  template(): string | Code {
    if (this.fixed() === undefined) return this.string();
    return specifierOf(this.file('template', ['.marko']), this.value.source.path);
  }

  listener(): Listener {
    const [handler, ...bound] = argumentsOf(this.value);
    if (!handler) throw this.error(`${this.name}() needs the name of a method, or a function.`);
    return { event: this.name.slice('on-'.length), handler, bound, start: this.start };
  }
}

/** A tag whose attributes are taken one by one, so that those left over can be passed on or refused. */
export class WrittenTag {
  readonly name: string;
  readonly start: number;
  readonly parameters?: Snippet;
  children: Markup[];
  /** The context of the tag's children. */
  readonly context: Context;
  readonly #attributes = new Map<string, WrittenAttribute>();

  constructor({ name, start, attributes, children, parameters }: MarkupElement, outer: Context) {
    this.name = name;
    this.start = start;
    this.parameters = parameters;
    this.children = children;
    const keepsEntities = attributes.some(
      ({ name, value }) => name === 'c-decode-entities' && value.text === 'false',
    );
    this.context = { ...outer, parseText: true, trimIndent: false };
    if (keepsEntities) Object.assign(this.context, { decodeEntities: false, escaping: 'none' });
    for (const attribute of attributes) {
      if (attribute.form === 'arguments' && this.has(attribute.name)) {
        throw attribute.value.source.error(
          `<${name}> already has a listener ${attribute.name}.`,
          attribute.start,
        );
      }
      // As in HTML, the first of two attributes with one name counts.
      if (!this.has(attribute.name))
        this.#attributes.set(attribute.name, new WrittenAttribute(attribute, this.context.decodeEntities));
    }
    this.take('c-decode-entities');
  }

  error(reason: string): CompileError {
    return this.context.unit.source.error(reason, this.start);
  }

  has(name: string): boolean {
    return this.#attributes.has(name);
  }

  add(attribute: WrittenAttribute): void {
    this.#attributes.set(attribute.name, attribute);
  }

  peek(name: string): WrittenAttribute | undefined {
    return this.#attributes.get(name);
  }

  take(name: string): WrittenAttribute | undefined {
    const attribute = this.peek(name);
    this.#attributes.delete(name);
    return attribute;
  }

  /** Takes a directive in either spelling. */
  directive(name: string): WrittenAttribute | undefined {
    return this.take(`c-${name}`) ?? this.take(name);
  }

  need(name: string): WrittenAttribute {
    const attribute = this.take(name);
    if (!attribute) throw this.error(`<${this.name}> needs the attribute "${name}".${this.#others()}`);
    return attribute;
  }

  #others(): string {
    return this.#attributes.size ? ` It has: ${[...this.#attributes.keys()].join(', ')}.` : '';
  }

  /** Takes `template`. The code depends on that file being there, so a fixed one counts as a resource. */
  template(): string | Code {
    const attribute = this.need('template');
    if (attribute.fixed() !== undefined)
      this.context.unit.resources.add(attribute.file('template', ['.marko']));
    return attribute.template();
  }

  /** Takes all that are left, or those of them that pass a test. */
  rest(test = (attribute: WrittenAttribute) => attribute.form !== 'arguments'): WrittenAttribute[] {
    const attributes = [...this.#attributes.values()].filter(test);
    for (const { name } of attributes) this.take(name);
    return attributes;
  }

  /** Takes the listeners, and reads `ref` and `key` without taking them. */
  wiring(): Wiring {
    const listeners = this.rest(({ form }) => form === 'arguments').map((attribute) => attribute.listener());
    return { listeners, ref: this.peek('ref')?.string(), key: this.peek('key')?.string() };
  }

  /** Refuses an attribute that is meant for a transformer, unless a transform may yet take it from the tag's input. */
  refuseTransformed(attribute: WrittenAttribute, reachesInput = true): void {
    const { taglibs, options, source } = this.context.unit;
    if (!reachesInput || options.transforms.length === 0)
      refuseTransformed(taglibs.transformers, attribute, source);
  }

  /** Refuses any attribute that nothing has taken. */
  finish(): void {
    const [unknown] = this.#attributes.values();
    if (!unknown) return;
    this.refuseTransformed(unknown, false);
    throw unknown.error(`<${this.name}> has no attribute "${unknown.name}".`);
  }

  body(changes?: Partial<Context>): Node[] {
    return this.context.unit.lower(this.children, { ...this.context, ...changes });
  }

  /** Takes the children with a name out of the body. */
  extract(name: string): WrittenTag[] {
    const isMatch = (child: Markup): child is MarkupElement =>
      child.type === 'element' && child.name === name;
    const found = this.children.filter(isMatch);
    if (found.length > 0) this.children = this.children.filter((child) => !isMatch(child));
    return found.map((child) => new WrittenTag(child, this.context));
  }

  /** For a tag that would drop its body. */
  refuseBody(): void {
    const isContent = (child: Markup) =>
      child.type === 'element' || (child.type === 'text' && child.content.text.trim());
    if (this.children.some(isContent)) throw this.error(`<${this.name}> takes no body.`);
  }
}
