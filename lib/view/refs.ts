import type { BindingState } from '../dom/mount.js';
import { unshadowed } from '../events/unshadowed.js';
import type { RefName } from '../layout/pieces.js';

/** The views behind one owner's ref names. */
class RefTable {
  /** What the owner sees as `refs`. It has a getter for each name in use. */
  declare readonly record: object;
  readonly #holders = new Map<string, Set<RefHolder>>();

  constructor(record: object) {
    this.record = record;
  }

  add(name: string, holder: RefHolder): void {
    const holders = this.#holders.get(name) ?? new Set();
    if (!holders.size) {
      this.#holders.set(name, holders);
      Object.defineProperty(this.record, name, {
        get: () => this.first(name),
        enumerable: true,
        configurable: true,
      });
    }
    holders.add(holder);
  }

  delete(name: string, holder: RefHolder): void {
    const holders = this.#holders.get(name);
    if (holders?.delete(holder) && !holders.size) {
      this.#holders.delete(name);
      Reflect.deleteProperty(this.record, name);
    }
  }

  first(name: string): object | undefined {
    return this.#inOrder(name)[0]?.view;
  }

  all(name: string): object[] {
    return this.#inOrder(name).map(({ view }) => view);
  }

  #inOrder(name: string): RefHolder[] {
    return [...(this.#holders.get(name) ?? [])].sort((a, b) =>
      unshadowed(a.element).compareDocumentPosition(b.element) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
    );
  }
}

const tables = new WeakMap<object, RefTable>();

export function refsOf(owner: object, record?: object): RefTable {
  let table = tables.get(owner);
  if (!table) {
    table = new RefTable(record ?? Object.create(null));
    tables.set(owner, table);
  }
  return table;
}

/** Lets a view find the refs of a layout that has no owner to find them. */
export function shareRefs(view: object, author: object): void {
  tables.set(view, refsOf(author));
}

/** A view that was made for a ref, and the way to end it. */
export interface RefTarget {
  readonly view: object;
  release?(): void;
}

/** The `ref` of one element. A plain element gets its view only when somebody asks for it. */
export class RefHolder implements BindingState {
  declare readonly element: Element;
  readonly #createTarget: (ref: RefName) => RefTarget;
  #target: RefTarget | undefined;
  #ref: RefName | undefined;

  constructor(element: Element, createTarget: (ref: RefName) => RefTarget) {
    this.element = element;
    this.#createTarget = createTarget;
  }

  get view(): object {
    this.#target ??= this.#createTarget(this.#ref as RefName);
    return this.#target.view;
  }

  update(ref: RefName | undefined): void {
    const previous = this.#ref;
    if (ref?.name === previous?.name && ref?.author === previous?.author) return;
    if (previous) refsOf(previous.author.self ?? previous.author).delete(previous.name, this);
    if (ref) refsOf(ref.author.self ?? ref.author).add(ref.name, this);
    this.#ref = ref;
  }

  release(): void {
    this.#target?.release?.();
    this.update(undefined);
  }
}
