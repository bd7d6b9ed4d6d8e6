import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { load } from 'viewright/template';
import { beforeAll, describe, expect, it } from 'vitest';
import { constantsFor, root } from '../../scripts/project.js';
import { project } from '../compiler/support.js';

const folderOf = (files) => dirname(project(files));
const outputsIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.js'))
    .sort();
let command;

beforeAll(async () => {
  command = join(folderOf({}), 'bin.mjs');
  await build({
    entryPoints: [join(root, 'lib/bin.ts')],
    outfile: command,
    bundle: true,
    platform: 'node',
    format: 'esm',
    mainFields: ['module', 'main'],
    define: constantsFor('production'),
  });
});

const viewright = (cwd, ...args) =>
  spawnSync(process.execPath, [command, ...args], { cwd, encoding: 'utf8' });

it('explains itself', () => {
  expect(viewright(root, '--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('--clean') });
});

it.each([
  [['build'], 'no command "build"'],
  [['compile'], 'needs a file or a folder'],
  [['compile', '.', '--claen'], '--claen'],
  [['render', 'a', 'b'], 'takes one template'],
  [['create'], 'needs a folder'],
  [['create', ''], 'A path is empty'],
  [['create', 'my', 'app'], 'Quote a name with spaces'],
  [['create', 'app', '--strict'], '--strict goes with "compile" or "render", not with "create"'],
  [['compile', '.', '--server'], '--server goes with "create", not with "compile"'],
])('refuses the command line %j', (args, reason) => {
  expect(viewright(folderOf({}), ...args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(reason),
  });
});

describe('compile', () => {
  it('writes files that load without their templates, and leaves packages alone', () => {
    const folder = folderOf({ 'a/b.marko': '<p>$data.n</p>', 'node_modules/c/d.marko': 'd' });
    expect(viewright(folder, 'compile', '.', 'a/b.marko').stdout).toBe('Compiled 1 template.\n');
    expect(outputsIn(folder)).toEqual([join('a', 'b.marko.js')]);
    rmSync(join(folder, 'a/b.marko'));
    expect(load(join(folder, 'a/b.marko'), { assumeUpToDate: true }).renderSync({ n: 1 })).toBe('<p>1</p>');
  });

  it('reports every bad file with its frame, and compiles the rest', () => {
    const folder = folderOf({ 'a.marko': '<p else/>', 'b.marko': 'fine', 'c.marko': '\n<p if="1 +"/>' });
    const { status, stdout, stderr } = viewright(folder, 'compile', 'gone', '.');
    expect([status, stdout]).toEqual([1, 'Compiled 1 template; 3 failed.\n']);
    expect(stderr).toMatch(/gone: no such file.*a\.marko:1:1.*> 1 \| <p else.*c\.marko:2:.*> 2 \| <p if/s);
    expect(outputsIn(folder)).toEqual(['b.marko.js']);
  });

  it('replaces and cleans only what it wrote', () => {
    const folder = folderOf({
      'a.marko': 'a',
      'b.marko': 'b',
      'c.marko': 'c',
      'c.marko.js': 'mine',
      'd.js': '',
    });
    expect(viewright(folder, 'compile', '.').stderr).toContain('c.marko.js is in the way');
    rmSync(join(folder, 'b.marko'));
    expect(viewright(folder, 'compile', '.', '--clean').stdout).toMatch(/Kept c.marko.js.*Removed 2 files/s);
    expect(outputsIn(folder)).toEqual(['c.marko.js', 'd.js']);
    expect(readFileSync(join(folder, 'c.marko.js'), 'utf8')).toBe('mine');
  });
});

describe('render', () => {
  const render = (page, data) =>
    viewright(
      folderOf({ 'page.marko': page, 'data.json': data }),
      'render',
      'page.marko',
      '--data',
      'data.json',
    );
  const JSON_TEXT = '\uFEFF{\r\n"name": "Zoë <3"\r\n}';

  it.each([
    ['UTF-8 with a byte-order mark', Buffer.from(JSON_TEXT)],
    ['UTF-16LE', Buffer.from(JSON_TEXT, 'utf16le')],
    ['UTF-16BE', Buffer.from(JSON_TEXT, 'utf16le').swap16()],
  ])('reads data in %s', (_, data) => {
    expect(render('<p>$data.name</p>', data)).toMatchObject({ status: 0, stdout: '<p>Zoë &lt;3</p>' });
  });

  it('waits for fragments, follows a computed include and writes no file', () => {
    const folder = folderOf({
      'page.marko': `<async-fragment data-provider="Promise.resolve('./b.marko')" var="b"><include template="$b"/></async-fragment>`,
      'b.marko': 'late',
    });
    expect(viewright(folder, 'render', 'page.marko').stdout).toBe('late');
    expect(outputsIn(folder)).toEqual([]);
  });

  it.each([
    ['bad JSON', 'a', '{\n  "a": 1\n  "b": 2\n}', /data.json:3:3: Invalid JSON: Expected ','.*> 3 \|/s],
    ['a bare word', 'a', '{\n  "a": yes\n}', /data.json:2:8: Invalid JSON: Unexpected token 'y'\.\n/],
    ['an empty data file', 'a', '', /data.json:1:1: Invalid JSON/],
    ['data that is no object', 'a', 'null', /data.json:1:1: The data must be/],
    ['both files when both are bad', '<p else/>', '{,}', /data.json:1:2.*page.marko:1:1/s],
    ['a template that throws', '<p>\n$data.user.name</p>', '{}', /page.marko:2:\d+: Cannot read.*> 2 \|/s],
  ])('locates %s, and prints no HTML', (_, page, data, fault) => {
    expect(render(page, data)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringMatching(fault) });
  });
});

describe('untidy HTML', () => {
  const warning = /^Warning: page\.marko:1:6: <span> is not closed/;

  it('goes on, with a warning on standard error', () => {
    const folder = folderOf('<div><span>a</div>');
    const stderr = expect.stringMatching(warning);
    expect(viewright(folder, 'render', 'page.marko')).toMatchObject({
      status: 0,
      stdout: '<div><span>a</span></div>',
      stderr,
    });
    expect(viewright(folder, 'compile', '.')).toMatchObject({ status: 0, stderr });
  });

  it.each(['render', 'compile'])('fails %s --strict', (name) => {
    const folder = folderOf('<div><span>a</div>');
    const stderr = expect.stringMatching(/^page\.marko:1:6: <span> is not closed/);
    expect(viewright(folder, name, 'page.marko', '--strict')).toMatchObject({ status: 1, stderr });
    expect(outputsIn(folder)).toEqual([]);
  });

  it('writes the same cache file with --strict as without', () => {
    const folder = folderOf('<p>a</p>');
    const written = (...flags) => {
      viewright(folder, 'compile', '.', ...flags);
      return readFileSync(join(folder, 'page.marko.js'), 'utf8');
    };
    expect(written('--strict')).toBe(written());
  });
});
