import { JSDOM } from 'jsdom';
import { kilobytes, markdownTable } from '../markdown.js';
import { type NodeProgram, startInNode } from '../node.js';
import { interleave, median } from '../sampling.js';
import { choose, type Suite } from '../suite.js';

/** The module of each app, in listing/apps. */
const APPS = {
  preact: 'preact.jsx',
  react: 'react.jsx',
  lit: 'lit.js',
  viewright: 'viewright.js',
  plain: 'plain.js',
};

const PAGES_A_SAMPLE = 100;

/** A tree without what renderers are free to spell differently: comments, escapes and the order of attributes. */
function outlineOf(node: Node): unknown {
  if (node.nodeType === node.TEXT_NODE) return node.textContent;
  const { localName, attributes = [] } = node as Element;
  const children = [...node.childNodes].filter((child) => child.nodeType !== child.COMMENT_NODE);
  return [
    localName,
    [...attributes].map(({ name, value }) => `${name}=${value}`).sort(),
    children.map(outlineOf),
  ];
}

function checkAlike(names: string[], pages: string[]): void {
  const outlines = pages.map((html) => JSON.stringify(outlineOf(JSDOM.fragment(html))));
  const odd = outlines.findIndex((outline) => outline !== outlines[0]);
  if (odd > 0) throw new Error(`The page from ${names[odd]} differs from the page from ${names[0]}.`);
}

export const server: Suite = async ({ apps, samples = 61 }) => {
  const chosen = choose('app', APPS, apps);
  const names = chosen.map(([name]) => name);
  const programs: NodeProgram[] = [];
  try {
    for (const [, module] of chosen) {
      const source = `
        import { renderPage } from './listing/apps/${module}';
        import { answerWith } from './listing/worker.js';
        answerWith(renderPage);`;
      programs.push(await startInNode(source));
    }
    const pages = programs.map(({ greeting }) => greeting as string);
    checkAlike(names, pages);

    const plan = { title: 'server', warmups: 10, samples };
    const rates = (await interleave(programs, plan, ({ ask }) => ask<number>(PAGES_A_SAMPLE))).map(median);
    const rows = names.map((name, index) => [
      name,
      rates[index].toFixed(0),
      (rates[index] / rates[0]).toFixed(2),
      kilobytes(Buffer.byteLength(pages[index])),
    ]);
    return {
      markdown: markdownTable(['App', 'Pages a second', `Ratio to ${names[0]}`, 'HTML'], rows),
      packages: ['preact', 'preact-render-to-string', 'react-dom', '@lit-labs/ssr'],
    };
  } finally {
    for (const { stop } of programs) stop();
  }
};
