import type { CompilerOptions } from '../options.js';
import type { Source } from '../source.js';
import type { Markup, MarkupFile } from '../syntax/markup.js';
import type { Taglibs } from '../taglibs/discovery.js';
import type { TagDefinition } from '../taglibs/tag.js';
import type { Node } from '../tree.js';
import type { Warn } from '../warnings.js';

/** What holds for a whole file while its markup is given meaning. */
export interface Unit {
  source: Source;
  file: MarkupFile;
  options: CompilerOptions;
  taglibs: Taglibs;
  macros: Map<string, { parameters: string[]; bodyParameter?: string }>;
  /** The files that are included, as text or as templates. */
  resources: Set<string>;
  preserveComments: boolean;
  warn: Warn;
  lower(children: Markup[], context: Context): Node[];
}

/** What an element hands down to its children. */
export interface Context {
  unit: Unit;
  preserveWhitespace: boolean;
  decodeEntities: boolean;
  /** How fixed text is escaped. */
  escaping: 'text' | 'attribute' | 'none';
  /** Whether long text is broken into lines. */
  wraps: boolean;
  /** The custom tags around, innermost last, that take nested tags. */
  parents: { name: string; tag: TagDefinition; inputVariable: string }[];
  /** These two hold for the element's own text alone. */
  parseText: boolean;
  trimIndent: boolean;
}
