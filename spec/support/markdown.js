import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { marked } from 'marked';
import { root } from '../../scripts/project.js';

const EXTENSIONS = { ts: 'ts', typescript: 'ts', js: 'js', javascript: 'js' };

export const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const read = (page) => readFileSync(join(root, page), 'utf8');

/** A page's tokens of one type, at any depth, in the order they are read. */
export function tokensOf(page, type) {
  const found = [];
  marked.walkTokens(marked.lexer(read(page)), (token) => {
    if (token.type === type) found.push(token);
  });
  return found;
}

/** A page's fenced blocks. `line` is that of the opening fence. */
export function blocksOf(page) {
  const lines = read(page).split('\n');
  let end = 0;
  return tokensOf(page, 'code')
    .filter(({ lang }) => lang)
    .map(({ lang, raw, text }) => {
      const rawLines = raw.trim().split('\n');
      const start = lines.findIndex((line, index) => index >= end && line.includes(rawLines[0].trim()));
      end = start + rawLines.length;
      const [language, ...words] = lang.split(/\s+/);
      return { page, line: start + 1, language, words, code: text };
    });
}

export function examplesOf(page) {
  return blocksOf(page)
    .filter(({ language }) => language in EXTENSIONS)
    .map(({ language, words, ...block }) => {
      const example = { ...block, name: `line-${block.line}.${EXTENSIONS[language]}`, inNode: false };
      for (const word of words) {
        if (word === 'node') example.inNode = true;
        else if (word.startsWith('file=')) example.name = word.slice('file='.length);
        else throw new Error(`${page}:${block.line}: "${word}" means nothing in a fence.`);
      }
      return example;
    });
}

/** The `marko` blocks that name a file, for the examples of their page to import. */
export function templatesOf(page) {
  return blocksOf(page)
    .filter(({ language, words }) => language === 'marko' && words[0]?.startsWith('file='))
    .map(({ words, ...block }) => ({ ...block, name: words[0].slice('file='.length) }));
}

/** Gives each example a `file`, padded so that its line numbers are those of the page. */
export function writeExamples(examples, folder) {
  return examples.map((example) => {
    const file = join(folder, example.name);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, `${'\n'.repeat(example.line)}${example.code}\n`, { flag: 'wx' });
    return { ...example, file };
  });
}
