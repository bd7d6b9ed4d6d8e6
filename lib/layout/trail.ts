import type { Author } from '../diagnostics/author.js';
import { fault } from '../diagnostics/fault.js';
import type { Props, RefName } from './pieces.js';
import { checkBase, MAX_DEPTH } from './rules.js';

/** The nodes and arrays that enclose the one being planned, and the rules that depend on them. */
export class Trail {
  declare readonly author: Author;
  readonly steps: unknown[] = [];
  /** The tag of each step that is a node. */
  readonly #tags: (string | undefined)[] = [];
  /** For each ref name, the keyed nodes that use it. `undefined` stands for a use outside them all. */
  #refs: Map<string, Set<unknown>> | undefined;

  constructor(author: Author) {
    this.author = author;
  }

  enter(step: unknown, tag?: string): void {
    const { steps } = this;
    this.#tags[steps.length] = tag;
    // The first step is the element or view that the layout fills.
    if (steps.push(step) <= MAX_DEPTH + 1) return;
    const isCircular = new Set(steps).size < steps.length;
    throw fault(
      this.author,
      isCircular
        ? 'has a layout whose "childViews" contain itself'
        : `nests "childViews" deeper than ${MAX_DEPTH}`,
    );
  }

  leave(): void {
    this.steps.pop();
  }

  /** The node in hand is a `base` that may have an href. */
  checkBase(): void {
    checkBase(this.#tags.slice(0, this.steps.length).filter(Boolean).join(), this.author);
  }

  claimRef(name: string): RefName {
    const { author } = this;
    const item = this.steps.findLast((step) => (step as Props).key != null);
    this.#refs ??= new Map();
    const users = this.#refs.get(name) ?? new Set();
    if (users.size && (!item || users.has(item) || users.has(undefined)))
      throw fault(author, `has a duplicate ref "${name}"`, __DEV__ && 'Only keyed nodes may share a ref.');
    this.#refs.set(name, users.add(item));
    return { author, name };
  }
}
