import { join, relative, sep } from 'node:path';
import ts from 'typescript-5';
import { expect, it } from 'vitest';
import { NAMES, SHARES_THE_CORE } from '../../scripts/internal-names.js';
import { root } from '../../scripts/project.js';

const entries = ['core', 'server', 'hydrate', 'testing'].map((name) => join(root, 'lib', `${name}.ts`));
const program = ts.createProgram([...entries, join(root, 'lib/env.d.ts')], {
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2023,
  types: [],
  strict: true,
});
const checker = program.getTypeChecker();

const pathOf = (node) => relative(root, node.getSourceFile().fileName).replaceAll(sep, '/');
const isShortened = (node) => SHARES_THE_CORE.test(pathOf(node));

/** The members that a property's name stands for: read, destructured, or given in a literal. */
function membersNamedBy(name) {
  const { parent } = name;
  if (ts.isPropertyAccessExpression(parent) && parent.name === name)
    return [checker.getSymbolAtLocation(name)];
  const isKey = (parent.propertyName ?? parent.name) === name;
  const type = !isKey
    ? undefined
    : ts.isObjectBindingPattern(parent.parent)
      ? checker.getTypeAtLocation(parent.parent)
      : ts.isObjectLiteralExpression(parent.parent) && checker.getContextualType(parent.parent);
  return type ? (type.isUnion() ? type.types : [type]).map((each) => each.getProperty(name.text)) : [];
}

/** The names that cross the edge of the shortened code, in either direction, or that it looks up by a string. */
function namesInTheOpen(among) {
  const names = new Set();
  const visit = (node) => {
    if (ts.isIdentifier(node) && among.includes(node.text)) {
      const declarations = membersNamedBy(node).flatMap((member) => member?.declarations ?? []);
      if (declarations.some((each) => isShortened(each) !== isShortened(node))) names.add(node.text);
    } else if (ts.isStringLiteral(node) && among.includes(node.text) && isShortened(node)) {
      const { parent } = node;
      const isTested = parent.left === node && parent.operatorToken?.kind === ts.SyntaxKind.InKeyword;
      if (isTested || ts.isElementAccessExpression(parent)) names.add(node.text);
    }
    ts.forEachChild(node, visit);
  };
  for (const file of program.getSourceFiles()) if (pathOf(file).startsWith('lib/')) visit(file);
  return names;
}

/** The members of all that the entry points export, and of the objects that those take and give. */
function publicNames() {
  const names = new Set();
  const seen = new Set();
  const isVisible = ({ declarations: [first] = [] }) =>
    first && isShortened(first) && !ts.getJSDocTags(first).some(({ tagName }) => tagName.text === 'internal');
  const visit = (type, depth) => {
    if (seen.has(type) || depth > 6) return;
    seen.add(type);
    const members = type
      .getProperties()
      .filter((member) => isVisible(member) && !/^(#|__)/.test(member.name));
    const signatures = [...type.getCallSignatures(), ...type.getConstructSignatures()].filter(
      ({ declaration }) => declaration && isVisible({ declarations: [declaration] }),
    );
    for (const { name } of members) names.add(name);
    const inner = [
      ...[...members, ...signatures.flatMap(({ parameters }) => parameters)].map(checker.getTypeOfSymbol),
      ...signatures.map((signature) => signature.getReturnType()),
      ...(type.types ?? []),
      ...(checker.isArrayType(type) ? checker.getTypeArguments(type) : []),
    ];
    for (const each of inner) visit(each, depth + 1);
  };
  for (const entry of entries) {
    for (const alias of checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(entry)),
    )) {
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
      visit(checker.getTypeOfSymbol(symbol), 0);
      visit(checker.getDeclaredTypeOfSymbol(symbol), 0);
    }
  }
  return names;
}

it('shortens no name that the platform, a dependency or another folder knows', () => {
  const unsafe = ['creationScope', 'firstChild', 'module', 'whenReady'];
  expect([...namesInTheOpen([...NAMES, ...unsafe])].sort()).toEqual(unsafe);
});

it('shortens no name of the public API', () => {
  const open = publicNames();
  expect([...open]).toEqual(expect.arrayContaining(['setLayout', 'hydratable', 'defaults', 'method']));
  expect(NAMES.filter((name) => open.has(name))).toEqual([]);
});
