import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript-5';
import { expect, it } from 'vitest';
import { entryPoints, root } from '../../scripts/project.js';

const fileOf = (module) => join(root, 'lib', `${module}.ts`);
const program = ts.createProgram(
  entryPoints.map(({ module }) => fileOf(module)),
  { module: ts.ModuleKind.NodeNext, noLib: true, types: [] },
);

/** Values and types alike. */
function exportsOf(module) {
  const checker = program.getTypeChecker();
  const symbol = checker.getSymbolAtLocation(program.getSourceFile(fileOf(module)));
  return checker.getExportsOfModule(symbol).map(({ name }) => name);
}

const sections = readFileSync(join(root, 'docs/api.md'), 'utf8').split(/^## /m);

/** The names in the first column of a section's tables. */
function listedFor(specifier) {
  const section = sections.find((text) => text.startsWith(`${specifier}\n`)) ?? '';
  return [...section.matchAll(/^\| (`[^|]*)\|/gm)].flatMap(([, cell]) => cell.match(/\w+/g));
}

it.each(entryPoints)('lists just the exports of $specifier', ({ specifier, module }) => {
  const listed = listedFor(specifier);
  const forCompiledCode = module === 'template' ? exportsOf('template/runtime') : [];
  const exported = exportsOf(module).filter(
    (name) => listed.includes(name) || !forCompiledCode.includes(name),
  );
  expect(listed.sort()).toEqual(exported.sort());
});
