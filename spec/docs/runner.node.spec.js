import { expect, it } from 'vitest';
import { writeExamples } from '../support/markdown.js';
import { runExample } from '../support/run-example.js';
import { temporaryFolders } from '../support/temporary-folders.js';

const newFolder = temporaryFolders();

function runBlocks(...blocks) {
  const examples = blocks.map((block) => ({ page: 'page.md', line: 1, name: 'main.ts', ...block }));
  return runExample(writeExamples(examples, newFolder()).at(-1));
}

it('accepts an example whose stated results hold', async () => {
  const code = `
    import { names } from './names.js';
    console.log(names); // => ['Zoë']
    names.map((name: string) => {
      name.length; // => 3
      return { name };
    });
    // => [{ name: 'Zoë' }]
    await Promise.reject(new Error('Sold out')); // throws: Sold out
    reportError(new Error('Too late')); // reports: Too late
    typeof document; // => 'object'`;
  const names = { name: 'names.ts', code: "export const names = ['Zoë'];" };
  await expect(runBlocks(names, { code })).resolves.toBeUndefined();
});

it('gives a Node example its built-in modules and no DOM', async () => {
  const code = "import { EOL } from 'node:os';\n[typeof EOL, typeof document]; // => ['string', 'undefined']";
  await expect(runBlocks({ code, inNode: true })).resolves.toBeUndefined();
});

it.each([
  ['a wrong value', '1 + 1; // => 3', /page.md:2: expected 2/],
  ['an error that does not come', 'Math.abs(1); // throws: Negative', /no error/],
  ['a report that does not come', 'Math.abs(1); // reports: Negative', /page.md:2/],
  ['a result that is never reached', 'function unused() {\n  1; // => 1\n}', /page.md:3 is reached/],
  ['a result that follows no expression', 'const one = 1; // => 1', /must follow an expression/],
  ['an exception', "throw new Error('Broken');", /Broken/],
  ['a logged error', "console.error('Broken');", /errors reported/],
  [
    'a listener that throws',
    'document.body.onclick = () => missing();\ndocument.body.click();',
    /errors reported/,
  ],
])('fails an example for %s', async (_, code, message) => {
  await expect(runBlocks({ code })).rejects.toThrow(message);
});
