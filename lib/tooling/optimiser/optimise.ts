/** Has the layout literals of one module planned once. Its parser is large, so the plugins load this on demand. */

import type { Program, Statement } from '@babel/types';
import MagicString from 'magic-string';
import type { SourceMap } from '../../compiler/emit/code-writer.js';
import { callsIn } from './calls.js';
import { Rewriter } from './rewriter.js';
import { endOf, type Language, parseModule, startOf } from './syntax.js';

export interface Optimised {
  code: string;
  map: SourceMap;
}

/** Text that was not UTF-8 would not survive, and magic-string does not count these line breaks as bundlers do. */
const UNSAFE_TEXT = /[\uFFFD\u2028\u2029]|\r(?!\n)/;

const isImport = (statement: Statement) =>
  statement.type === 'ImportDeclaration' && statement.importKind !== 'type';

const isExport = (statement: Statement) =>
  statement.type.startsWith('Export') && !('exportKind' in statement && statement.exportKind === 'type');

/**
 * The run time loads lit-html, which looks for a DOM. So it comes no sooner than the library would have: an earlier
 * import may be what sets one up.
 */
function placeForImport({ body }: Program): number {
  const imports = body.filter(isImport);
  const last =
    imports.find((statement) => 'source' in statement && statement.source?.value === 'viewright') ??
    imports.at(-1);
  return last ? endOf(last) : startOf(body[0]);
}

/** Nothing if the module is to stay as it is. */
export function optimise(text: string, path: string, language: Language): Optimised | undefined {
  const program = UNSAFE_TEXT.test(text) ? undefined : parseModule(text, language);
  // An import would change what a script or a CommonJS module means.
  if (!program?.body.some((statement) => isImport(statement) || isExport(statement))) return undefined;

  const code = new MagicString(text);
  const rewriter = new Rewriter(code);
  for (const call of callsIn(program)) rewriter.rewrite(call);
  if (!rewriter.siteCount) return undefined;
  code.appendLeft(placeForImport(program), `;${rewriter.header('viewright/preplan')}`);

  const { names, mappings } = code.generateMap({ hires: 'boundary' });
  return {
    code: code.toString(),
    map: { version: 3, sources: [path], sourcesContent: [text], names, mappings },
  };
}
