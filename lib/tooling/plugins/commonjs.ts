/**
 * Vite's development server runs only ES modules, and Marko's renderers are CommonJS. This makes one into the other:
 * each `require` of a fixed name becomes an import, and the file's text runs unchanged in a function.
 */
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Node } from '@babel/types';
import MagicString from 'magic-string';
import type { SourceMap } from '../../compiler/emit/code-writer.js';
import { resolveFile, TEMPLATE_SPECIFIER } from '../../compiler/resolve.js';
import { accessOf, keyOf, parseScript, placesIn } from '../optimiser/syntax.js';
import { REQUIRED_TEMPLATE } from './shared.js';

const quote = JSON.stringify;

/** The export through which one converted module reaches another's `module`, even in a cycle. */
const MODULE = '__viewrightModule';

/** A package in CommonJS arrives with its exports as `default`, and perhaps each of them by name as well. */
const REQUIRED_PACKAGE = `(module) => {
  const main = module.default;
  const isCopy = (key) => /^(default|__esModule|module\\.exports)$/.test(key) || module[key] === main[key];
  return main != null && Object.keys(module).every(isCopy) ? main : module;
}`;

const isNamed = (node: Node | undefined, name: string): boolean =>
  node?.type === 'Identifier' && node.name === name;

function isExports(node: Node): boolean {
  const access = accessOf(node);
  return isNamed(node, 'exports') || (access?.name === 'exports' && isNamed(access.object, 'module'));
}

function requiredBy(node: Node): string[] {
  if (node.type !== 'CallExpression' || !isNamed(node.callee, 'require')) return [];
  const [name] = node.arguments;
  if (name?.type === 'TemplateLiteral' && name.quasis.length === 1) return [name.quasis[0].value.raw];
  return name?.type === 'StringLiteral' ? [name.value] : [];
}

function exportedBy(node: Node): string[] {
  if (node.type !== 'AssignmentExpression') return [];
  const access = accessOf(node.left);
  if (access && isExports(access.object)) return [access.name];
  if (!isExports(node.left) || node.right.type !== 'ObjectExpression') return [];
  return node.right.properties.flatMap((property) => keyOf(property) ?? []);
}

function isEsModule(specifier: string, from: string): boolean {
  const file = resolveFile(specifier, from, []);
  return !!file && /\.m?[jt]s$/.test(file) && !parseScript(readFileSync(file, 'utf8'));
}

/** The code of what `require` gives for a module that was imported as `local`. */
function requiredValue(specifier: string, local: string, from: string): string {
  if (TEMPLATE_SPECIFIER.test(specifier)) return `(${REQUIRED_TEMPLATE})(${local})`;
  if (isEsModule(specifier, from)) return local;
  return `'${MODULE}' in ${local} ? ${local}.${MODULE}().exports : (${REQUIRED_PACKAGE})(${local})`;
}

/** The code of the `require` that gets every other name. */
function fallback(path: string, isServer: boolean): string {
  if (isServer) return `process.getBuiltinModule('node:module').createRequire(${quote(path)})`;
  return `(name) => { throw Object.assign(new Error('Cannot find the module "' + name + '" from ' + import.meta.url), { code: 'MODULE_NOT_FOUND' }); }`;
}

/** Nothing for a file that is not CommonJS. */
export async function toEsModule(
  text: string,
  path: string,
  isServer: boolean,
  canResolve: (specifier: string) => Promise<unknown>,
): Promise<{ code: string; map: SourceMap } | undefined> {
  const program = parseScript(text);
  if (!program) return undefined;
  const nodes = placesIn(program).map(({ node }) => node);
  const specifiers = new Set(nodes.flatMap(requiredBy));
  if (specifiers.size === 0 && !nodes.some(isExports)) return undefined;

  const imports: string[] = [];
  const cases: string[] = [];
  for (const specifier of specifiers) {
    // One that is missing may be optional, and so fails only when it is required.
    if (!(await canResolve(specifier))) continue;
    const local = `__required${imports.length}`;
    imports.push(`import * as ${local} from ${quote(specifier)};`);
    cases.push(`if (name === ${quote(specifier)}) return ${requiredValue(specifier, local, path)};`);
  }
  const names = [...new Set(nodes.flatMap(exportedBy))].filter((name) =>
    /^(?!default$)[a-z_$][\w$]*$/i.test(name),
  );
  const place = isServer ? `${quote(path)}, ${quote(dirname(path))}` : '';

  const code = new MagicString(text);
  if (text.startsWith('#!')) code.overwrite(0, 2, '//');
  code.prepend(`${imports.join('\n')}
var __module;
export function ${MODULE}() { return (__module ??= { exports: {} }); }
const __otherwise = ${fallback(path, isServer)};
const __require = Object.assign((name) => { ${cases.join('\n')} return __otherwise(name); }, __otherwise);
(function (exports, module, require, __filename, __dirname) {
`);
  code.append(`
}).call(${MODULE}().exports, __module.exports, __module, __require, ${place});
const __exports = __module.exports;
export default __exports?.__esModule && 'default' in __exports ? __exports.default : __exports;
${names.map((name) => `const __export_${name} = __exports?.${name}; export { __export_${name} as ${name} };`).join('\n')}
`);
  const map = code.generateMap({ source: path, includeContent: true, hires: 'boundary' });
  return { code: code.toString(), map: map as SourceMap };
}
