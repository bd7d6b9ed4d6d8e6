import type { Author } from '../diagnostics/author.js';
import { fault } from '../diagnostics/fault.js';
import { didYouMean } from '../diagnostics/suggest.js';
import { TO_PIECE, type ViewNames } from '../layout/pieces.js';
import { ClassInfo, type Constructor, inherited } from './class-info.js';

export const isViewClass = (value: unknown): value is Constructor =>
  typeof value === 'function' && !!value.prototype?.[TO_PIECE];

/** A Builder's view names. */
export class Registry implements ViewNames {
  readonly #classes = new Map<string, Constructor>();

  add(name: string, Class: unknown): void {
    if (!isViewClass(Class)) throw new Error(`Cannot register "${name}": it is not a View class.`);
    this.#classes.set(name, Class);
  }

  /** A name is looked up in the owner's `static views`, and then in its Builder. */
  find(view: unknown, author: Author): ClassInfo {
    if (isViewClass(view)) return ClassInfo.of(view);
    if (typeof view !== 'string') {
      throw fault(
        author,
        'has a "view" that is not a View class or a name',
        __DEV__ &&
          (view === undefined ? 'Is its import right?' : 'A View instance goes into childViews as it is.'),
      );
    }
    const tables = author.self ? inherited(author.self.constructor, 'views') : [];
    const found = tables.find((table) => Object.hasOwn(table, view))?.[view] ?? this.#classes.get(view);
    if (isViewClass(found)) return ClassInfo.of(found);
    throw fault(
      author,
      `has no view named "${view}"`,
      __DEV__ &&
        (didYouMean(view, [...tables.flatMap(Object.keys), ...this.#classes.keys()]) ||
          'List it in "static views", or pass it to builder.register.'),
    );
  }
}

export const defaultRegistry: Registry = /* @__PURE__ */ new Registry();
