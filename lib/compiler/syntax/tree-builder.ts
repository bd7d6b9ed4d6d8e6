import type { TokenizerCallbacks } from 'htmlparser2';
import { MAX_TAG_DEPTH } from '../limits.js';
import type { Source } from '../source.js';
import type { Markup, MarkupElement, MarkupFile } from './markup.js';
import { Snippet } from './snippet.js';

const words = (list: string) => new Set(list.split(' '));

const VOID = words(
  'area base basefont br col command embed frame hr img input isindex keygen link meta param source track wbr',
);
const OPTIONAL_END = words(
  'html head body p li dt dd rt rp option optgroup caption colgroup thead tbody tfoot tr td th',
);

/** A start tag ends these elements, when they are open directly around it. */
const ENDS = new Map<string, Set<string>>([
  ['tr', words('tr th td')],
  ['td', words('th td')],
  ['th', words('th td')],
  ['tbody', words('thead tbody tr th td')],
  ['tfoot', words('thead tbody tr th td')],
  ['body', words('head')],
  ['li', words('li')],
  ['dt', words('dt dd')],
  ['dd', words('dt dd')],
  ['option', words('option')],
  ['optgroup', words('optgroup option')],
  ...['p', 'h1', 'h2', 'h3', 'h4', 'h5', 'h6'].map((name) => [name, words('p')] as const),
]);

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
  readonly #source: Source;
  #valueStart?: number;
  #valueEnd = 0;
  #textStart?: number;

  constructor(source: Source) {
    this.#source = source;
  }

  #add(node: Markup): void {
    (this.open.at(-1) ?? this.file).children.push(node);
  }

  #addContent(type: 'text' | 'comment' | 'declaration', start: number, end: number): void {
    this.endText();
    this.#add({ type, content: Snippet.of(this.#source, start, end) });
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
    if (!/^\p{L}[\p{L}\p{N}_.:-]*$/u.test(name)) {
      throw this.#source.error(
        `"${name.slice(0, 40)}" is not a tag name. To write "<" as text, use "&lt;".`,
        start,
      );
    }
    while (ENDS.get(name.toLowerCase())?.has(this.open.at(-1)?.name.toLowerCase() ?? '')) this.open.pop();
    this.opening = { type: 'element', name, attributes: [], children: [], start: start - 1 };
    this.#add(this.opening);
  }

  onattribname(start: number, end: number): void {
    const name = this.#source.text.slice(start, end);
    if (/["'<{}]/.test(name)) {
      throw this.#source.error(
        `"${name.slice(0, 40)}" is not an attribute name. Is a quote or a ">" missing before it?`,
        start,
      );
    }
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
    if (!element || VOID.has(element.name.toLowerCase())) return;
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
    const tail = /^\s*>/.exec(text.slice(end));
    if (!tail) throw this.#source.error(`The end tag </${name.slice(0, 40)}> has no ">".`, start - 2);
    this.settled = end + tail[0].length;
    const depth = this.open.findLastIndex((element) => element.name.toLowerCase() === name.toLowerCase());
    if (depth >= 0) {
      this.#closeTo(depth + 1, ` before </${name}> on line ${this.#source.locate(start).line}`);
      this.open.pop();
    } else if (!VOID.has(name.toLowerCase())) {
      const innermost = this.open.at(-1);
      const hint = innermost ? ` The open element is <${innermost.name}>.` : '';
      throw this.#source.error(`</${name}> has no start tag.${hint}`, start - 2);
    }
  }

  #closeTo(depth: number, where: string): void {
    const unclosed = this.open.splice(depth).findLast(({ name }) => !OPTIONAL_END.has(name.toLowerCase()));
    if (unclosed) throw this.#source.error(`<${unclosed.name}> is not closed${where}.`, unclosed.start);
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
    if (this.settled < this.#source.text.length) {
      const isComment = this.#source.text.startsWith('<!--', this.settled);
      const reason = isComment
        ? 'The comment is never closed with "-->".'
        : 'The tag never ends. Is a quote or a ">" missing?';
      throw this.#source.error(reason, this.settled);
    }
    this.#closeTo(0, '');
  }

  // The tokenizer is told to leave entities alone.
  onattribentity(): void {}
  ontextentity(): void {}
}
