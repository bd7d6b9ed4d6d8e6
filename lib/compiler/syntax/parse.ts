/**
 * htmlparser2 tokenises the markup, but knows nothing of the JavaScript in it, where `<`, `>` and quotes mean
 * something else. So the source is fed to it a stretch at a time, and wherever JavaScript begins, acorn finds
 * its end and the tokenizer gets as many blanks instead. Positions therefore stay those of the source.
 */
import { Tokenizer } from 'htmlparser2';
import { CompileError, type Source } from '../source.js';
import type { Warn } from '../warnings.js';
import { measureGroup } from './javascript.js';
import { type MarkupAttribute, type MarkupElement, type MarkupFile, namesBinding } from './markup.js';
import { HTML_NESTING, MARKO_NESTING, type Nesting } from './nesting.js';
import { Snippet } from './snippet.js';
import { takeStatement } from './statements.js';
import { type Fault, TreeBuilder } from './tree-builder.js';

const LONGEST_NAME = 200;

interface Reading {
  file: MarkupFile;
  faults: Fault[];
  isView: boolean;
}

class MarkupParser {
  readonly #source: Source;
  readonly #builder: TreeBuilder;
  readonly #tokenizer: Tokenizer;
  #fed = 0;
  /** A search for the end of a placeholder failed here. Starting none before it keeps parsing linear. */
  #searched = 0;
  /** Where the latest `{?test;...}` may end. A `<` before that is probably an operator. */
  #conditionalEnd = 0;
  /** The outermost element around a line that reads as a class block. */
  #aroundClass?: MarkupElement;

  constructor(source: Source, nesting: Nesting) {
    this.#source = source;
    this.#builder = new TreeBuilder(source, nesting);
    // In XML mode no element is special: tags work inside <title>, and this class finds the end of a script.
    this.#tokenizer = new Tokenizer({ xmlMode: true, decodeEntities: false }, this.#builder);
  }

  parse(): Reading {
    const { text } = this.#source;
    const stops = /[<>(|={]|^(?:import|static|class)\b/gm;
    for (let stop = stops.exec(text); stop; stop = stops.exec(text)) {
      this.#feed(stop.index);
      if (stop[0] === '>') this.#tagEnd();
      else if (this.#builder.settled === stop.index) this.#inText(stop[0]);
      else if (!this.#builder.inValue) this.#inTag(stop[0]);
      stops.lastIndex = Math.max(stops.lastIndex, this.#fed);
    }
    this.#feed(text.length);
    const { file, faults, open } = this.#builder;
    // An element that is never closed must not make text of the class block after it.
    const isView = file.classBody !== undefined || (open.length > 0 && open[0] === this.#aroundClass);
    this.#builder.onend();
    return { file, faults, isView };
  }

  #feed(end: number): void {
    if (end > this.#fed) this.#tokenizer.write(this.#source.text.slice(this.#fed, end));
    this.#fed = end;
  }

  #blank(length: number): void {
    this.#tokenizer.write(' '.repeat(length));
    this.#fed += length;
  }

  #tagEnd(): void {
    const element = this.#builder.open.at(-1);
    this.#feed(this.#fed + 1);
    const opened = this.#builder.open.at(-1);
    if (!opened || opened === element || !/^(script|style)$/i.test(opened.name)) return;
    const length = this.#source.text.slice(this.#fed).search(new RegExp(`</${opened.name}[\\s>]`, 'i'));
    this.#blank(length < 0 ? this.#source.text.length - this.#fed : length);
  }

  #inText(stop: string): void {
    const rest = this.#source.text.slice(this.#fed);
    if (stop === '<' && !/^<[\p{L}/!?]/u.test(rest)) this.#lessThan(rest);
    else if (stop === '{') this.#placeholder(rest);
    else if (stop.length > 1 && this.#builder.open.length === 0) this.#statement(rest);
    else if (stop === 'class' && /^class\s*\{/.test(rest)) this.#aroundClass = this.#builder.open[0];
  }

  /** As in a browser, it is text. Marko 2 took `<3` for a tag. */
  #lessThan(rest: string): void {
    if (/^<[^\s<>]/.test(rest) && this.#fed >= this.#conditionalEnd)
      this.#builder.fault('This "<" begins no tag, and is read as text. Write "&lt;".', this.#fed, true);
    this.#blank(1);
  }

  #placeholder(rest: string): void {
    const before = this.#source.text.slice(Math.max(0, this.#fed - 4), this.#fed);
    if (this.#fed < this.#searched || this.#isVerbatim()) return;
    if (rest.startsWith('{?') && this.#fed >= this.#conditionalEnd)
      this.#conditionalEnd = this.#fed + rest.search(/\}|$/);
    if (rest.startsWith('{%') && !/(?<!\\)\\$/.test(before)) {
      const length = rest.indexOf('%}');
      if (length < 0) this.#searched = this.#source.text.length;
      else this.#blank(length);
    } else if (/(?<!(?<!\\)\\)\$!?$/.test(before)) {
      const { closed, end } = measureGroup(rest);
      if (closed) this.#blank(end);
      else this.#searched = this.#fed + end;
    }
  }

  #isVerbatim(): boolean {
    const attributes = this.#builder.open.at(-1)?.attributes ?? [];
    return attributes.some(({ name, value }) => name === 'c-parse-body-text' && value.text === 'false');
  }

  #statement(rest: string): void {
    const length = takeStatement(Snippet.of(this.#source, this.#fed), this.#builder.file);
    if (length === 0) return;
    const withLineEnd = length + (/^[ \t;]*\n?/.exec(rest.slice(length))?.[0].length ?? 0);
    this.#builder.endText();
    this.#builder.settled += withLineEnd;
    this.#blank(withLineEnd);
  }

  #inTag(stop: string): void {
    const before = this.#source.text.slice(
      Math.max(this.#builder.settled, this.#fed - LONGEST_NAME),
      this.#fed,
    );
    const { opening } = this.#builder;
    if (stop === '|' && /^<(c-)?for\s*$/.test(before)) this.#parameters();
    else if (opening && stop === '(' && /[\s"')]on-[^\s"'(]+$/.test(before)) this.#arguments();
    else if (opening && stop === '=') this.#value(opening, before);
  }

  #parameters(): void {
    const start = this.#fed;
    const end = this.#source.text.indexOf('|', start + 1);
    if (end < 0) throw this.#source.error('The variables of the loop are never closed with "|".', start);
    this.#blank(end + 1 - start);
    if (this.#builder.opening) this.#builder.opening.parameters = Snippet.of(this.#source, start + 1, end);
  }

  #arguments(): void {
    const end = this.#groupEnd(this.#fed);
    this.#attach('arguments', Snippet.of(this.#source, this.#fed + 1, end - 1), end);
  }

  /** An unquoted value is JavaScript in the syntax that Marko 2 lacks, and runs to a space outside brackets. */
  #value(element: MarkupElement, before: string): void {
    const { text } = this.#source;
    const start = this.#fed + 1;
    const isPlaceholder = text.startsWith('${', start);
    const isCode =
      element.parameters || /\skey$/.test(before) || namesBinding(element.name, this.#builder.file);
    if (!(isCode || isPlaceholder) || /["'\s>]/.test(text[start] ?? '>')) {
      this.#feed(start);
      this.#builder.inValue = true;
      return;
    }
    let end = start;
    while (!/^(?:[\s>]|\/>|$)/.test(text.slice(end, end + 2)))
      end = /[([{"'`]/.test(text[end]) ? this.#groupEnd(end) : end + 1;
    this.#attach(isPlaceholder ? 'text' : 'code', Snippet.of(this.#source, start, end), end);
  }

  #groupEnd(start: number): number {
    const { closed, end } = measureGroup(this.#source.text.slice(start));
    if (!closed) throw this.#source.error(`"${this.#source.text[start]}" is never closed.`, start);
    return start + end;
  }

  /** The blanks end the attribute's name, so that it is the element's last when it gets its value. */
  #attach(form: MarkupAttribute['form'], value: Snippet, end: number): void {
    this.#blank(end - this.#fed);
    const attribute = this.#builder.opening?.attributes.at(-1);
    if (!attribute) throw value.error('This value has no attribute name.');
    Object.assign(attribute, { form, value });
  }
}

/** Undefined if the file passes a limit that way: to Marko 2, each `<BR>` or `<dd>` is one level more. */
function readAsMarko(source: Source): Reading | undefined {
  try {
    return new MarkupParser(source, MARKO_NESTING).parse();
  } catch (error) {
    if (error instanceof CompileError) return undefined;
    throw error;
  }
}

/**
 * Tidy markup nests as HTML says. Where tags do not pair up, what the author saw and relied on is Marko 2's
 * repair, which depends on how it nested all that came before. So such a file is read again, by its rules.
 */
export function parse(source: Source, isStrict: boolean, warn: Warn): MarkupFile {
  const first = new MarkupParser(source, HTML_NESTING).parse();
  const serious = first.faults.find(({ isHarmless }) => !isHarmless);
  const refused = isStrict ? (serious ?? first.faults[0]) : first.isView && serious;
  if (refused) throw source.error(refused.reason, refused.start);
  const { file, faults } = (serious && readAsMarko(source)) || first;
  for (const { reason, start } of (faults.length > 0 ? faults : first.faults).sort(
    (a, b) => a.start - b.start,
  ))
    warn(reason, start);
  return file;
}
