import { type CompileError, countUpTo, type Source } from '../source.js';

const DECODED: Record<string, string> = { '&quot;': '"', '&lt;': '<', '&gt;': '>', '&amp;': '&' };

/** A stretch of a template that knows where each of its characters came from, also once entities are decoded. */
export class Snippet {
  readonly source: Source;
  readonly text: string;
  readonly #origin: (index: number) => number;
  readonly #skipped: number;

  constructor(source: Source, text: string, origin: (index: number) => number, skipped = 0) {
    this.source = source;
    this.text = text;
    this.#origin = origin;
    this.#skipped = skipped;
  }

  static of(source: Source, start: number, end = source.text.length): Snippet {
    return new Snippet(source, source.text.slice(start, end), (index) => start + index);
  }

  /** The offset in the source of the character at an index. */
  at(index: number): number {
    return this.#origin(this.#skipped + index);
  }

  get start(): number {
    return this.at(0);
  }

  slice(from: number, to?: number): Snippet {
    return new Snippet(this.source, this.text.slice(from, to), this.#origin, this.#skipped + from);
  }

  trim(): Snippet {
    const from = this.text.length - this.text.trimStart().length;
    return this.slice(from, from + this.text.trim().length);
  }

  /** With the four entities that the language reads as characters. All others pass through as written. */
  decoded(): Snippet {
    const ends: number[] = [];
    const removed = [0];
    const text = this.text.replace(/&(?:quot|lt|gt|amp);/g, (entity, index: number) => {
      const before = removed[ends.length];
      ends.push(index - before + 1);
      removed.push(before + entity.length - 1);
      return DECODED[entity];
    });
    return new Snippet(this.source, text, (index) => this.at(index + removed[countUpTo(ends, index)]));
  }

  wasDecoded(index: number): boolean {
    return this.at(index + 1) - this.at(index) > 1;
  }

  error(reason: string, index = 0): CompileError {
    return this.source.error(reason, this.at(index));
  }
}
