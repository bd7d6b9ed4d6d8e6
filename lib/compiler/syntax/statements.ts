/** Top-level `import`, `static` and `class`. The patterns are narrow, so that prose with those words stays text. */
import type { ImportDeclaration } from 'acorn';
import { measureClass, namesIn, readStatement } from './javascript.js';
import type { MarkupFile } from './markup.js';
import type { Snippet } from './snippet.js';

const IMPORT = /^import(?: *["'{*]| +[\w$]+(?: *, *[{*]| +from *["']))/;
const CLASS = /^class\s*\{/;
const STATIC =
  /^static +(?=\{|(?:const|let|var) +(?:[[{]|[\w$]+ *[=;,\n])|(?:async +)?function[ *]+[\w$]+ *\(|class +[\w$]+ *(?:\{|extends )|[\w$.]+(?:\(| *=))/;

function bindingsOf({ specifiers }: ImportDeclaration): { imported: string; local: string }[] {
  return specifiers.map((specifier) => {
    const local = specifier.local.name;
    if (specifier.type === 'ImportDefaultSpecifier') return { imported: 'default', local };
    if (specifier.type === 'ImportNamespaceSpecifier') return { imported: '*', local };
    const { imported } = specifier;
    return { imported: imported.type === 'Identifier' ? imported.name : String(imported.value), local };
  });
}

function takeClass(rest: Snippet, file: MarkupFile): number {
  if (file.classBody) throw rest.error('A file can have only one class block.');
  const length = measureClass(rest);
  const members = rest.slice(rest.text.indexOf('{') + 1, length - 1);
  file.classBody = { code: members.text, start: members.start };
  return length;
}

function takeStatic(rest: Snippet, file: MarkupFile): number {
  const node = readStatement(rest);
  const { start } = rest;
  let names: string[] = [];
  if (node.type === 'ImportDeclaration') {
    const bindings = bindingsOf(node);
    names = bindings.map(({ local }) => local);
    file.statics.push({ type: 'import', from: String(node.source.value), bindings, start });
  } else {
    const isBlock = node.type === 'BlockStatement';
    for (const statement of isBlock ? node.body : [node]) {
      if (statement.type === 'VariableDeclaration')
        names.push(...statement.declarations.flatMap(({ id }) => namesIn(id)));
      else if ('id' in statement) names.push(statement.id.name);
    }
    const code = (isBlock ? rest.slice(1, node.end - 1) : rest.slice(0, node.end)).trim();
    file.statics.push({ type: 'statement', code: { code: code.text, start: code.start }, start });
  }
  for (const name of names) file.bindings.add(name);
  return node.end;
}

/** Adds to the file the statement that `rest` begins with, and gives its length: 0 if there is none. */
export function takeStatement(rest: Snippet, file: MarkupFile): number {
  if (CLASS.test(rest.text)) return takeClass(rest, file);
  if (IMPORT.test(rest.text)) return takeStatic(rest, file);
  const keyword = STATIC.exec(rest.text)?.[0];
  return keyword ? keyword.length + takeStatic(rest.slice(keyword.length), file) : 0;
}
