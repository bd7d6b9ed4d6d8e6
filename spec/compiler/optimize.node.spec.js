// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are templates
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { getLineInfo } from 'acorn';
import { compile, createCompiler } from 'viewright/compiler';
import { load } from 'viewright/template';
import { expect, it } from 'vitest';
import { temporaryFolders } from '../support/temporary-folders.js';
import { writeFiles } from '../template/support.js';

const newFolder = temporaryFolders();

it('compiles again when optimize changes', () => {
  const path = join(writeFiles(newFolder(), { 'page.marko': '<p>$data.a</p>' }), 'page.marko');
  for (const optimize of [false, true, false]) {
    load(path, { optimize });
    expect(readFileSync(`${path}.js`, 'utf8').includes('closeLiteral')).toBe(optimize);
  }
});

it('maps the values of a literal to their places', () => {
  const source = 'class {}\n<p title="${input.first}">\n  <b>${input.second}</b>\n</p>';
  const { code, map } = createCompiler('page.marko', { optimize: true }).build(source);
  for (const word of ['first', 'second']) {
    const origin = originalPositionFor(new TraceMap(map), getLineInfo(code, code.indexOf(word)));
    expect(origin).toMatchObject({ ...getLineInfo(source, source.indexOf(word)) });
  }
});

it('imports the planner only into a single-file view', () => {
  expect(compile('<p>$data.a</p>', 'page.marko', { optimize: true })).not.toContain('viewright/preplan');
  expect(compile('class {}\n<p>$data.a</p>', 'page.marko', { optimize: true })).toContain(
    'viewright/preplan',
  );
});
