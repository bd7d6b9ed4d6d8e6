import type { TokenizerCallbacks } from 'htmlparser2';
import { MAX_TAG_DEPTH } from '../limits.js';
import type { Source } from '../source.js';
import type { Markup, MarkupElement, MarkupFile } from './markup.js';
import { type Nesting, OPTIONAL_END, VOID } from './nesting.js';
import { Snippet } from './snippet.js';

/** Markup that is untidy, and that the builder has made the best of. */
export interface Fault {
  reason: string;
  start: number;
  /** It leaves no doubt about the tree, so even a single-file view may have it. */
  isHarmless: boolean;
}

const short = (name: string): string => name.slice(0, 40);

/** Builds elements from the tokenizer's positions. All text is taken from the source, never from the tokenizer. */
export class TreeBuilder implements TokenizerCallbacks {
  readonly file: MarkupFile = { statics: [], children: [], bindings: new Set() };
  readonly open: MarkupElement[] = [];
  /** The element whose start tag is being read. */
  opening?: MarkupElement;
  /** Between an attribute's `=` and the end of its value. */
  inValue = false;
  /** Everything before this offset is whole tokens, so what begins here is text or a new token. */
  settled = 0;
  readonly faults: Fault[] = [];
  readonly #source: Source;
  readonly #nesting: Nesting;
  readonly #attributeNames = new Set<string>();
  readonly #withPairedBreaks = new Set<Markup[]>();
  #valueStart?: number;
  #valueEnd = 0;
  #textStart?: number;

  constructor(source: Source, nesting: Nesting) {
    this.#source = source;
    this.#nesting = nesting;
  }

  fault(reason: string, start: number, isHarmless = false): void {
    this.faults.push({ reason, start, isHarmless });
  }

  get #siblings(): Markup[] {
    return (this.open.at(-1) ?? this.file).children;
  }

  #addContent(type: 'text' | 'comment' | 'declaration', start: number, end: number): void {
    this.endText();
    this.#siblings.push({ type, content: Snippet.of(this.#source, start, end) });
  }

  endText(): void {
    const start = this.#textStart;
    this.#textStart = undefined;
    if (start !== undefined) this.#addContent('text', start, this.settled);
  }

  ontext(start: number, end: number): void {
    if (end <= this.settled) return;
    this.#textStart ??= Math.max(start, this.settled);
    this.settled = end;
  }

  onopentagname(start: number, end: number): void {
    this.endText();
    const name = this.#source.text.slice(start, end);
    if (!/^\p{L}[\p{L}\p{N}_.:-]*$/u.test(name))
      this.fault(`"${short(name)}" is not a tag name. To write "<" as text, use "&lt;".`, start);
    this.opening = this.#begin(name, start - 1);
    this.#attributeNames.clear();
  }

  #begin(name: string, start: number): MarkupElement {
    const { ends, fold } = this.#nesting;
    while (ends.get(fold(name))?.has(fold(this.open.at(-1)?.name ?? '')))
      this.#closeTo(this.open.length - 1, ` before <${name}> on line ${this.#source.locate(start).line}`);
    const element: MarkupElement = { type: 'element', name, attributes: [], children: [], start };
    this.#siblings.push(element);
    return element;
  }

  onattribname(start: number, end: number): void {
    const name = this.#source.text.slice(start, end);
    if (/["'<{}]/.test(name))
      this.fault(`"${short(name)}" is not an attribute name. Is a quote or a ">" missing before it?`, start);
    // A second listener is an error, later.
    else if (this.#attributeNames.has(name) && this.#source.text[end] !== '(')
      this.fault(`The attribute "${short(name)}" is written twice. Only the first counts.`, start, true);
    this.#attributeNames.add(name);
    this.opening?.attributes.push({ name, value: Snippet.of(this.#source, end, end), form: 'text', start });
  }

  onattribdata(start: number, end: number): void {
    this.#valueStart ??= start;
    this.#valueEnd = end;
  }

  onattribend(): void {
    const attribute = this.opening?.attributes.at(-1);
    if (attribute && this.#valueStart !== undefined)
      attribute.value = Snippet.of(this.#source, this.#valueStart, this.#valueEnd);
    this.#valueStart = undefined;
    this.inValue = false;
  }

  onopentagend(end: number): void {
    const element = this.opening;
    this.onselfclosingtag(end);
    if (!element || VOID.has(this.#nesting.fold(element.name))) return;
    if (this.open.push(element) > MAX_TAG_DEPTH) {
      throw this.#source.error(`Tags are nested more than ${MAX_TAG_DEPTH} deep.`, element.start);
    }
  }

  onselfclosingtag(end: number): void {
    this.opening = undefined;
    this.settled = end + 1;
  }

  onclosetag(start: number, end: number): void {
    this.endText();
    const { text } = this.#source;
    const name = text.slice(start, end);
    const tagStart = text.lastIndexOf('<', start);
    const bracket = text.indexOf('>', end);
    this.settled = bracket < 0 ? text.length : bracket + 1;
    if (bracket < 0 || name.includes('<') || text.slice(end, bracket).trim()) {
      const [meant] = name.split('<');
      this.fault(`The end tag </${short(meant)}> has no ">", so it runs on to the next one.`, tagStart);
    }
    const { fold } = this.#nesting;
    const depth = this.open.findLastIndex((element) => fold(element.name) === fold(name));
    if (depth >= 0) {
      this.#closeTo(depth + 1, ` before </${name}> on line ${this.#source.locate(start).line}`);
      this.open.pop();
    } else if (!name.includes('<')) {
      this.#unmatched(name, tagStart);
    }
  }

  /** As in a browser, `</br>` is a break and `</p>` an empty paragraph. Any other is dropped. */
  #unmatched(name: string, start: number): void {
    const folded = this.#nesting.fold(name);
    const previous = this.#siblings.at(-1);
    const isPaired =
      previous?.type === 'element' && previous.name === name && this.#source.text[previous.start + 1] !== '/';
    if (folded === 'br') {
      this.fault('In HTML, </br> is a line break of its own. Write <br> alone.', start, isPaired);
    } else if (VOID.has(folded)) {
      this.fault(`<${name}> takes no end tag.`, start, true);
    } else {
      const innermost = this.open.at(-1);
      const hint = innermost ? ` The open element is <${short(innermost.name)}>.` : '';
      this.fault(`</${short(name)}> has no start tag.${hint}`, start);
    }
    if (folded === 'br' || folded === 'p') this.#begin(name, start);
    if (folded === 'br' && isPaired) this.#withPairedBreaks.add(this.#siblings);
  }

  /** A view is never parsed as HTML, so there `<br></br>` is one element. Its class block may come last. */
  #joinPairedBreaks(): void {
    for (const siblings of this.#withPairedBreaks) {
      for (const node of siblings.splice(0))
        if (node.type !== 'element' || !this.#source.text.startsWith('</', node.start)) siblings.push(node);
    }
  }

  #closeTo(depth: number, where: string): void {
    for (const { name, start } of this.open.splice(depth).reverse())
      if (!OPTIONAL_END.has(name.toLowerCase())) this.fault(`<${short(name)}> is not closed${where}.`, start);
  }

  oncomment(start: number, end: number, delimiter: number): void {
    this.#addContent('comment', start, end - delimiter);
    this.settled = end + 1;
  }

  oncdata(start: number, end: number, delimiter: number): void {
    this.#addContent('text', start, end - delimiter);
    this.settled = end + 1;
  }

  ondeclaration(_: number, end: number): void {
    this.#addContent('declaration', this.settled, end + 1);
    this.settled = end + 1;
  }

  onprocessinginstruction(start: number, end: number): void {
    this.ondeclaration(start, end);
  }

  onend(): void {
    this.endText();
    if (this.settled < this.#source.text.length) this.#unfinished(this.settled, this.#source.text);
    this.#closeTo(0, '');
    if (this.file.classBody) this.#joinPairedBreaks();
  }

  /** The file ends inside a token. A tag is dropped, and anything else keeps its content. */
  #unfinished(start: number, text: string): void {
    const [opener = ''] = /^<(?:!--|!\[CDATA\[|[!?]|(?=\/\s*$))/.exec(text.slice(start)) ?? [];
    const isComment = opener === '<!--';
    this.fault(
      isComment
        ? 'The comment is never closed with "-->".'
        : 'The tag never ends. Is a quote or a ">" missing?',
      start,
    );
    if (this.opening) this.#siblings.pop();
    else if (opener === '<') this.#addContent('text', start, text.length);
    else if (opener) this.#addContent(isComment ? 'comment' : 'text', start + opener.length, text.length);
  }

  // The tokenizer is told to leave entities alone.
  onattribentity(): void {}
  ontextentity(): void {}
}
