/**
 * In these pages, a `marko` block followed by an `html` block must render to it. Blocks marked `file=name`
 * lie beside the template, and the page's one other `json` block is the data.
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { marked } from 'marked';
import { describe, expect, it } from 'vitest';
import { root } from '../../scripts/project.js';
import { render } from './support.js';

describe.each(['template-language.md', 'custom-tags.md'])('%s', (page) => {
  const blocks = marked
    .lexer(readFileSync(join(root, 'docs', page), 'utf8'))
    .filter(({ type }) => type === 'code');
  const files = Object.fromEntries(
    blocks
      .filter(({ lang }) => lang.includes('file='))
      .map(({ lang, text }) => [lang.split('file=')[1], text]),
  );
  const data = JSON.parse(blocks.find(({ lang }) => lang === 'json')?.text ?? '{}');
  const examples = blocks.flatMap(({ lang, text }, index) =>
    lang === 'marko' ? [[text, blocks[index + 1].text]] : [],
  );

  it.each(examples)('renders example %# as shown', async (template, html) => {
    expect(await render({ ...files, 'page.marko': template }, data)).toBe(html);
  });
});
