/** A sample of Marko 2's own test files, which are not part of this project. Each folder is one case. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'viewright/template';
import { expect, it } from 'vitest';
import { root } from '../../scripts/project.js';

const folder = join(root, '../shared/marko-cases');
const names = existsSync(folder)
  ? readdirSync(folder).filter((name) => existsSync(join(folder, name, 'template.marko')))
  : [];

it("finds Marko 2's cases", ({ skip }) => {
  if (!existsSync(folder)) {
    const notice = `Marko 2's cases were not run: ${folder} does not exist.`;
    process.stderr.write(`${notice}\n`);
    skip(notice);
  }
  expect(names).not.toEqual([]);
});

for (const name of names) {
  it(`renders ${name} byte for byte`, async () => {
    const read = (file) => readFileSync(join(folder, name, file), 'utf8');
    const template = load(join(folder, name, 'template.marko'), { writeToDisk: false });
    expect(await template.render(JSON.parse(read('data.json')))).toBe(read('expected.html'));
  });
}
