/**
 * Compiles cases/ as a user's library would be, against the package's declarations. A line that ends in
 * `// error: text` must fail with a message that contains the text. Every other line must compile.
 * `// error in TypeScript 7: text` holds for that version alone.
 */
import { execFile } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { compilerOptions, compilers, createProject } from './project.js';

const cases = join(import.meta.dirname, 'cases');
const files = readdirSync(cases);

/** Without `strict`, the compiler knows too little for some faults, so only correct code is held to account. */
const settings = {
  strict: { declaration: true, emitDeclarationOnly: true, noEmit: false, outDir: 'out', skipLibCheck: false },
  strictest: { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true },
  loose: { strict: false },
};

let folder;
beforeAll(() => {
  ({ folder } = createProject());
  cpSync(cases, folder, { recursive: true });
});
afterAll(() => rmSync(folder, { recursive: true }));

async function compile(tsc, options) {
  const config = { compilerOptions: { ...compilerOptions, ...options }, files };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
  const output = await new Promise((resolve, reject) => {
    execFile(process.execPath, [tsc, '--pretty', 'false'], { cwd: folder }, (error, stdout) =>
      error && !stdout ? reject(error) : resolve(stdout),
    );
  });
  return (output.match(/^\S.*(\n .*)*/gm) ?? []).map((message) => {
    const [, file, line] = message.match(/^(.+?)\((\d+),\d+\): /) ?? [];
    return { file, line: Number(line), message };
  });
}

function marksOf(file, version) {
  const mark = new RegExp(`// error(?: in ${version})?: (.+)`);
  const lines = readFileSync(join(cases, file), 'utf8').split('\n');
  return lines
    .map((source, index) => ({ line: index + 1, text: source.match(mark)?.[1] }))
    .filter(({ text }) => text);
}

describe.each(Object.entries(compilers))('%s', (version, tsc) => {
  describe.each(Object.entries(settings))('with %s settings', (name, options) => {
    let errors;
    beforeAll(async () => {
      errors = await compile(tsc, options);
    });

    it('finds no error outside the cases', () => {
      expect(errors.filter(({ file }) => !files.includes(file))).toEqual([]);
    });

    if (name === 'strict') {
      it('begins with the sentence inside .map() and in an async route, however large the node', () => {
        const starts = errors
          .filter(({ file }) => file === 'messages.ts')
          .map(({ message }) => message.replace(/^.*? TS\d+: /, '').indexOf('the owner has no'));
        expect(starts).toEqual([11, 11, 11]);
      });
    }

    it.each(files)(
      name === 'loose' ? 'accepts the correct code in %s' : 'rejects just the marked lines of %s',
      (file) => {
        const marks = marksOf(file, version);
        const found = errors.filter((error) => error.file === file);
        expect(found.filter((error) => !marks.some(({ line }) => line === error.line))).toEqual([]);
        if (name === 'loose') return;
        for (const { line, text } of marks) {
          const messages = found.filter((error) => error.line === line).map(({ message }) => message);
          expect.soft(messages.join('\n'), `${file}:${line}`).toContain(text);
        }
      },
    );
  });
});
