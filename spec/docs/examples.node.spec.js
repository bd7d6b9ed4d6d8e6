/**
 * Runs every `ts` and `js` block of README.md and docs/*.md, and type-checks the `ts` ones strictly.
 *
 * A block is a complete module: it imports what it uses, and may use top-level await. It runs against the
 * development build in a new jsdom window with an empty body. It fails if it throws, leaves a rejection
 * unhandled, or reports anything through reportError or console.error.
 *
 * A comment after an expression statement, on its last line or the next, states a result. Each must be reached.
 *
 *   list.getNode().textContent; // => 'Milk'     the value equals this JavaScript expression (one line)
 *   console.log(names); // => ['Ada']            the same, for the argument of console.log
 *   builder.build(bad); // throws: no method     it throws, and the message contains this text
 *   button.click(); // reports: Out of stock     an error with this text is reported before the block ends
 *
 * Words after the language in the opening fence:
 *
 *   ```ts file=row.ts    later blocks of the same page can import it, as './row.js'
 *   ```marko file=a.marko   the same for a template, which is not run by itself
 *   ```js node           runs in plain Node, with no DOM
 *
 * Use another language, such as `text`, for what is not a program.
 * To run one page: npm test -- spec/docs -t layouts.md
 */
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { root } from '../../scripts/project.js';
import { run, TSC } from '../support/commands.js';
import { examplesOf, pages, templatesOf, writeExamples } from '../support/markdown.js';
import { runExample } from '../support/run-example.js';

// Inside the project, so that the examples find its dependencies.
mkdirSync(join(root, '.cache'), { recursive: true });
const folder = mkdtempSync(join(root, '.cache/examples-'));
afterAll(() => rmSync(folder, { recursive: true }));

for (const page of pages) writeExamples(templatesOf(page), join(folder, page));
const written = pages.map((page) => [page, writeExamples(examplesOf(page), join(folder, page))]);

describe.each(written.filter(([, examples]) => examples.length > 0))('%s', (_, examples) => {
  for (const example of examples) {
    it(`runs the example at line ${example.line}`, () => runExample(example));
  }
});

it('type-checks the TypeScript examples of every page', async () => {
  const config = {
    extends: relative(folder, join(root, 'tsconfig.json')),
    compilerOptions: {
      noUnusedLocals: false,
      noUnusedParameters: false,
      moduleDetection: 'force',
      allowJs: true,
    },
    include: ['**/*.ts', relative(folder, join(root, 'lib'))],
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
  await expect(run(process.execPath, [TSC, '--pretty', 'false'], folder)).resolves.toBe('');
});
