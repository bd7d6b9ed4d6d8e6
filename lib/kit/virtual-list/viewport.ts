import { Heights } from './heights.js';

export type Align = 'start' | 'center' | 'end' | 'nearest';

/** The rows from `first` up to, but without, `end`. */
export interface Span {
  first: number;
  end: number;
}

/** Browsers cap an element's height, Chromium at 2²⁵ device pixels. This fits at four of them to a CSS pixel. */
const MAX_HEIGHT = 8_000_000;

/** This near the end, in pixels, is at it: a zoomed page cannot scroll to the last fraction. */
const END_SLACK = 2;

export const clamp = (value: number, max: number): number => Math.max(0, Math.min(value, max));

/**
 * The part of the list that can be seen. An offset is a distance along the rows. It equals `scrollTop`, unless
 * the rows are taller than an element can be: then the scroll bar stands for them in proportion.
 */
export class Viewport {
  rows = new Heights(0, 0);
  /** Zero until the list has been laid out. */
  height = 0;
  #offset = 0;
  #sticksToEnd = false;
  #isStuck = false;

  get offset(): number {
    return clamp(this.#isStuck ? this.#maxOffset : this.#offset, this.#maxOffset);
  }

  set offset(offset: number) {
    this.#offset = clamp(offset, this.#maxOffset);
    this.#isStuck = this.#sticksToEnd && this.#maxOffset - this.#offset < END_SLACK * this.#scale;
  }

  get sticksToEnd(): boolean {
    return this.#sticksToEnd;
  }

  /** A new viewport has no rows, and so is at its end. */
  set sticksToEnd(sticks: boolean) {
    if (sticks === this.#sticksToEnd) return;
    const { offset } = this;
    this.#sticksToEnd = sticks;
    this.offset = offset;
  }

  /** It was last put at its end, and stays there whatever becomes of the rows and its height. */
  get isStuck(): boolean {
    return this.#isStuck;
  }

  /** Whether it is an end that keeps its place, and not a row: the bottom if it sticks there, or else the top. */
  get isHeld(): boolean {
    return this.#sticksToEnd ? this.#isStuck : !this.offset;
  }

  get scrollHeight(): number {
    return Math.min(this.rows.total, MAX_HEIGHT);
  }

  get scrollTop(): number {
    return this.offset / this.#scale;
  }

  set scrollTop(scrollTop: number) {
    this.offset = scrollTop * this.#scale;
  }

  get isAtEnd(): boolean {
    return this.#maxOffset - this.offset < this.#scale;
  }

  get #maxOffset(): number {
    return this.rows.total - this.height;
  }

  get #scale(): number {
    return this.rows.total > MAX_HEIGHT ? this.#maxOffset / (MAX_HEIGHT - this.height) : 1;
  }

  /** Where a row belongs in the scrolled element. */
  topOf(index: number): number {
    return this.rows.startOf(index) - (this.offset - this.scrollTop);
  }

  /** The rows in sight, and `extra` more on each side. At either end, that takes in the rows with no height. */
  span(extra = 0): Span {
    const { rows, offset, height } = this;
    return {
      first: offset ? Math.max(0, rows.indexAt(offset) - extra) : 0,
      end: this.isAtEnd ? rows.count : Math.min(rows.count, rows.indexAt(offset + height - 1) + 1 + extra),
    };
  }

  reveal(index: number, align: Align): void {
    const start = this.rows.startOf(index);
    const end = start + this.rows.of(index) - this.height;
    const nearest = Math.min(start, Math.max(end, this.offset));
    this.offset = { start, end, nearest, center: (start + end) / 2 }[align];
  }
}
