import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript-5';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { compilerOptions, createProject } from './project.js';

let project;
beforeAll(() => {
  project = createProject();
});
afterAll(() => rmSync(project.folder, { recursive: true }));

const parsedLibraries = ts.createDocumentRegistry();

/** What the editor offers where `layout` has a `|`. */
function completionsIn(layout) {
  const file = join(project.folder, 'app.ts').replaceAll('\\', '/');
  const source = `import { Container, type View } from 'viewright';
    export class App extends Container {
      declare refs: { field: View };
      count = 0;
      save() {}
      render() { this.setLayout(${layout}); }
    }`;
  const host = {
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => ts.convertCompilerOptionsFromJson(compilerOptions, project.folder).options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => (name === file ? layout : ''),
    getScriptSnapshot: (name) =>
      ts.ScriptSnapshot.fromString(name === file ? source.replace('|', '') : ts.sys.readFile(name)),
  };
  const service = ts.createLanguageService(host, parsedLibraries);
  return service.getCompletionsAtPosition(file, source.indexOf('|'), {})?.entries.map(({ name }) => name);
}

it.each([
  "{ onclick: '|' }",
  "{ childViews: [{ onclick: 'sa|' }] }",
  "{ onclick: ['|', 1] }",
  "[[1].map((key) => ({ key, onclick: '|' }))]",
  "{ childViews: [1].map((key) => ({ key, onclick: '|' })) }",
])('completes method names in %s', (layout) => {
  const names = completionsIn(layout);
  expect(names).toContain('save');
  expect(names).not.toContain('count');
});

it('completes declared refs', () => {
  expect(completionsIn("{ ref: '|' }")).toContain('field');
});

it('declares no `any` but Unchecked', () => {
  const found = [];
  const visit = (node) => {
    if (node.kind === ts.SyntaxKind.AnyKeyword) found.push(node.parent.getText());
    ts.forEachChild(node, visit);
  };
  for (const name of readdirSync(project.declarations, { recursive: true })) {
    if (!name.endsWith('.d.ts')) continue;
    const text = readFileSync(join(project.declarations, name), 'utf8');
    visit(ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true));
  }
  expect(found).toEqual(['export type Unchecked = any;']);
});
