/** A streaming run stops at about this many characters, until the reader wants more. */
const RUN_LENGTH = 16_384;

/** Anything can be thrown, `undefined` too. */
export interface Failure {
  readonly error: unknown;
}

export interface Hole {
  /** What it waits for. Without this, it waits only for the reader. */
  fetch?(signal: AbortSignal): unknown;
  /** The view that fetches. */
  readonly view?: object;
  /** Runs as a run. `failure` holds what `fetch` rejected with. */
  fill(failure?: Failure): void;
}

export type Output = (string | Hole)[];

/** What the current run has written. None of it has been sent. */
export class Draft {
  /** What follows the last hole. */
  html = '';
  /** The first error that no boundary took. It ends the page. */
  failure: Failure | undefined;
  /** Nobody reads until the page is complete, so a run never stops for the reader. */
  isWhole = false;
  #output: Output = [];

  /** With `html`, this marks a point to go back to. */
  get length(): number {
    return this.#output.length;
  }

  /** Once one list has stopped, all that enclose it do, so that views always render in page order. */
  get isLongEnough(): boolean {
    const last = this.#output.at(-1) as Hole | undefined;
    return (this.html.length > RUN_LENGTH && !this.isWhole) || (!!last && !last.fetch);
  }

  leave(hole: Hole): void {
    this.#output.push(this.html, hole);
    this.html = '';
  }

  takeBack(length: number, html: string): void {
    this.#output.length = length;
    this.html = html;
  }

  /** Hands over all that has been written, and starts afresh. */
  take(): Output {
    const output = this.#output;
    output.push(this.html);
    this.#output = [];
    this.html = '';
    return output;
  }
}
