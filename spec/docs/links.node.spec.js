import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { slug } from 'github-slugger';
import { expect, it } from 'vitest';
import { root } from '../../scripts/project.js';
import { pages, tokensOf } from '../support/markdown.js';

function relativeLinksOf(page) {
  const links = [...tokensOf(page, 'link'), ...tokensOf(page, 'image')];
  return links.map(({ href }) => href).filter((href) => !URL.canParse(href));
}

function leadsSomewhere(page, href) {
  const [path, anchor] = decodeURI(href).split('#');
  const target = path ? join(dirname(page), path) : page;
  if (!existsSync(join(root, target))) return false;
  if (!anchor || !target.endsWith('.md')) return true;
  return tokensOf(target, 'heading').some(({ text }) => slug(text) === anchor);
}

it.each(pages)('links from %s only to files and headings that exist', (page) => {
  expect(relativeLinksOf(page).filter((href) => !leadsSomewhere(page, href))).toEqual([]);
});

it('lists every page of the manual in the README', () => {
  expect(['README.md', ...relativeLinksOf('README.md')]).toEqual(expect.arrayContaining(pages));
});
