import { join } from 'node:path';
import fc from 'fast-check';
import { Container } from 'viewright';
import { load } from 'viewright/template';
import { expect, it } from 'vitest';
import { mount } from '../support/dom.js';
import { temporaryFolders } from '../support/temporary-folders.js';
import { writeFiles } from '../template/support.js';
import { data, includedFiles, template } from './random/templates.js';

// For a longer search: SEED=7 RUNS=5000 npx vitest run emitters-agree --testTimeout 0
const seed = Number(process.env.SEED ?? 1);
const numRuns = Number(process.env.RUNS ?? 100);

const page = join(writeFiles(temporaryFolders()(), includedFiles), 'page.marko');

/** Elements, attributes, the template's own comments, and text, however it is split between nodes. */
function contentOf(parent) {
  const content = [];
  for (const node of parent.childNodes) {
    if (node.nodeType === Node.ELEMENT_NODE) {
      const attributes = Object.fromEntries([...node.attributes].map(({ name, value }) => [name, value]));
      // A layout leaves out a class attribute that names no class.
      if (attributes.class === '') delete attributes.class;
      content.push({ name: node.localName, attributes, content: contentOf(node) });
    } else if (node.nodeType === Node.COMMENT_NODE) {
      if (node.data.startsWith('note')) content.push({ comment: node.data });
    } else if (node.data) {
      content.push(typeof content.at(-1) === 'string' ? content.pop() + node.data : node.data);
    }
  }
  return content;
}

it('builds the DOM that its HTML parses to, at first and after an update', () => {
  const property = fc.property(template, data, data, (source, ...inputs) => {
    const compiled = load(page, source, { writeToDisk: false });
    const view = mount({ view: Container });
    const parsed = document.createElement('div');
    for (const input of inputs) {
      parsed.innerHTML = compiled.renderSync(input);
      view.setLayout(compiled.layout(input));
      expect(contentOf(view.getNode())).toEqual(contentOf(parsed));
    }
    view.destroy();
  });
  fc.assert(property, { seed, numRuns });
});
