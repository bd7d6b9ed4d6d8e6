/** The pipeline: text, markup, tree, transforms, code. */
import { isBuiltin } from 'node:module';
import { resolve } from 'node:path';
import { LEAST_UPPER_BOUND, originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { getLineInfo } from 'acorn';
import { js, type Piece, print, type SourceMap } from './emit/code-writer.js';
import { HtmlEmitter } from './emit/html-emitter.js';
import { LayoutEmitter } from './emit/layout-emitter.js';
import { allowsLiterals } from './emit/layout-literals.js';
import { LiteralEmitter } from './emit/literal-emitter.js';
import { type ModuleFormat, ModuleWriter } from './emit/module-writer.js';
import { viewClass } from './emit/view-class.js';
import { lower } from './language/lower.js';
import { type CompilerOptions, withDefaults } from './options.js';
import { toSource } from './read-source.js';
import { resolveFile, withoutMark } from './resolve.js';
import type { Source } from './source.js';
import { Acorn } from './syntax/acorn.js';
import { syntaxFault } from './syntax/javascript.js';
import { parse } from './syntax/parse.js';
import { taglibsFor } from './taglibs/discovery.js';
import { checkElements, warnOfUndeclared } from './taglibs/transformers.js';
import type { Root } from './tree.js';
import { warningsOf } from './warnings.js';

export interface CompileOptions extends Partial<CompilerOptions> {
  /** `esm` by default. */
  format?: ModuleFormat;
}

export interface Compiled {
  code: string;
  map: SourceMap;
  /** The other files that the code depends on: tag definitions and what it includes. */
  dependencies: string[];
}

function exportOf(root: Root, module: ModuleWriter, options: CompilerOptions): Piece {
  const Layouts = options.optimize && allowsLiterals(root.body) ? LiteralEmitter : LayoutEmitter;
  if (root.classBody) return viewClass(root.classBody, root.body, module, new Layouts(module, true));
  const html = new HtmlEmitter(module).renderFunction(root.body);
  const layout = options.layout ? [', ', new Layouts(module).renderFunction(root.body)] : '';
  return js`new ${module.helper('Template')}(${module.path}, ${html}${layout})`;
}

/** Some faults show only in the whole: scriptlets whose braces do not pair, or a name declared twice. */
function checkSyntax(code: string, map: SourceMap, source: Source, format: ModuleFormat): void {
  try {
    new Acorn({ ecmaVersion: 'latest', sourceType: format === 'esm' ? 'module' : 'script' }, code).parse();
  } catch (error) {
    const { reason, index } = syntaxFault(error);
    const trace = new TraceMap(map);
    const place = getLineInfo(code, index);
    let origin = originalPositionFor(trace, place);
    if (origin.line === null) origin = originalPositionFor(trace, { ...place, bias: LEAST_UPPER_BOUND });
    if (origin.line !== null)
      throw source.error(`Invalid JavaScript: ${reason}.`, source.offsetOf(origin.line, origin.column));
    const scriptlet = source.text.lastIndexOf('{%');
    if (scriptlet >= 0)
      throw source.error(
        `Invalid JavaScript: ${reason}. Do the brackets of the scriptlets pair up?`,
        scriptlet,
      );
    const word = /^[\w$]+/.exec(code.slice(index))?.[0] ?? '';
    throw source.error(`Invalid JavaScript: ${reason}.`, source.text.indexOf(word));
  }
}

/** Only for code that Node will load. A bundler resolves by rules of its own, and reports what it misses. */
function checkImports({ statics }: Root, source: Source): void {
  for (const node of statics) {
    if (node.type === 'statement' || isBuiltin(node.from) || /^viewright($|\/)/.test(node.from)) continue;
    if (!resolveFile(withoutMark(node.from), source.path, []))
      throw source.error(`Cannot find the module "${node.from}".`, node.start);
  }
}

export function compileSource(
  source: Source,
  options: CompilerOptions,
  format: ModuleFormat,
): Compiled & { marked: Set<string> } {
  const warn = warningsOf(source, options.onWarning);
  const file = parse(source, options.strict, warn);
  const taglibs = taglibsFor(source.path);
  let { root, resources } = lower(source, file, taglibs, options, warn);
  const context = { path: source.path, error: source.error.bind(source) };
  for (const transform of options.transforms) root = transform(root, context) ?? root;
  if (options.transforms.length === 0) warnOfUndeclared(taglibs.transformers, warn);
  checkElements(root, taglibs.transformers, source);

  if (format === 'cjs') checkImports(root, source);
  const module = new ModuleWriter(source, format);
  const { code, map } = print(
    module.program(root.statics, file.bindings, exportOf(root, module, options)),
    source,
  );
  checkSyntax(code, map, source, format);
  return { code, map, dependencies: [...taglibs.files, ...resources], marked: module.marked };
}

/** Give the file's bytes where you have them: their encoding is then checked. */
export function compileTemplate(
  content: string | Uint8Array,
  path: string,
  options?: CompileOptions | null,
): Compiled {
  const source = toSource(content, resolve(path));
  const { marked, ...compiled } = compileSource(source, withDefaults(options), options?.format ?? 'esm');
  return compiled;
}

export function withInlineMap({ code, map }: Pick<Compiled, 'code' | 'map'>): string {
  const encoded = Buffer.from(JSON.stringify(map)).toString('base64');
  // In two parts, so that no tool takes this line for the map of this very file.
  return [`${code}//#`, `sourceMappingURL=data:application/json;base64,${encoded}\n`].join(' ');
}
