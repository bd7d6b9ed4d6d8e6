import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { CompileError, compile } from 'viewright/compiler';
import { load } from 'viewright/template';
import { expect } from 'vitest';
import { root } from '../../scripts/project.js';
import { temporaryFolders } from '../support/temporary-folders.js';

const newFolder = temporaryFolders();
const marko = createRequire(import.meta.url)('marko');

/** Writes the files to a new folder and gives the path of its page.marko. A string stands for that page alone. */
export function project(files) {
  const folder = newFolder();
  for (const [name, content] of Object.entries(typeof files === 'string' ? { 'page.marko': files } : files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    const isJson = typeof content === 'object' && !Buffer.isBuffer(content);
    writeFileSync(join(folder, name), isJson ? JSON.stringify(content, null, 2) : content);
  }
  return join(folder, 'page.marko');
}

export const render = async (files, data, options) => load(project(files), options).render(data);

/** A project in which Marko 2 finds itself. */
export function markoProject(files) {
  const page = project(files);
  writeFileSync(join(dirname(page), 'package.json'), '{ "name": "site" }');
  const modules = join(dirname(page), 'node_modules');
  mkdirSync(modules, { recursive: true });
  for (const name of ['marko', 'marko-async', 'marko-layout'])
    symlinkSync(join(root, 'node_modules', name), join(modules, name), 'junction');
  return page;
}

export function renderWithMarko(files, data = {}) {
  const page = markoProject(files);
  return new Promise((resolve, reject) => {
    marko.load(page).render({ ...data }, (error, html) => (error ? reject(error) : resolve(html)));
  });
}

export async function expectSameAsMarko(files, data, options) {
  const expected = await renderWithMarko(files, data);
  expect(expected).not.toBe('');
  expect(await render(files, data, options)).toBe(expected);
}

/** The warnings of compiling the page. */
export function warningsOf(files, options) {
  const page = project(files);
  const warnings = [];
  compile(readFileSync(page), page, { onWarning: (warning) => warnings.push(warning), ...options });
  return warnings;
}

export function errorOf(files, options) {
  try {
    load(project(files), options);
  } catch (error) {
    if (error instanceof CompileError) return error;
    throw error;
  }
  throw new Error('The template compiled');
}
