import { JSDOM } from 'jsdom';
import { kilobytes, markdownTable } from '../markdown.js';
import { type NodeProgram, startInNode } from '../node.js';
import { interleave, median, spreadOf } from '../sampling.js';
import { choose, type Suite } from '../suite.js';

/** Each app's module is in listing/apps. */
const APPS: Record<string, { title: string; file: string; optimize?: boolean }> = {
  preact: { title: 'Preact', file: 'preact.jsx' },
  react: { title: 'React', file: 'react.jsx' },
  lit: { title: 'lit-html', file: 'lit.js' },
  viewright: { title: 'Viewright', file: 'viewright.js' },
  optimised: { title: 'Viewright, optimised', file: 'viewright.js', optimize: true },
  plain: { title: 'Viewright, plain nodes', file: 'plain.js' },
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
  const names = chosen.map(([, { title }]) => title);
  const programs: NodeProgram[] = [];
  try {
    for (const [, { file, optimize }] of chosen) {
      const source = `
        import { renderPage } from './listing/apps/${file}';
        import { answerWith } from './listing/worker.js';
        answerWith(renderPage);`;
      programs.push(await startInNode(source, optimize));
    }
    const pages = programs.map(({ greeting }) => greeting as string);
    checkAlike(names, pages);

    const plan = { title: 'server', warmups: 10, samples };
    const taken = await interleave(programs, plan, ({ ask }) => ask<number>(PAGES_A_SAMPLE));
    const rates = taken.map(median);
    const rows = names.map((name, index) => [
      name,
      `${rates[index].toFixed(0)} ${spreadOf(taken[index])}`,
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
