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

/** V8 compiles one app differently from process to process, by as much as half of its speed. */
const RACES = 5;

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

type App = (typeof APPS)[string];

/** One process for each app. Returns each one's page, and its pages a second in each round. */
async function race(apps: App[], samples: number): Promise<{ pages: string[]; rates: number[][] }> {
  const programs: NodeProgram[] = [];
  try {
    for (const { file, optimize } of apps) {
      const source = `
        import { renderPage } from './listing/apps/${file}';
        import { answerWith } from './listing/worker.js';
        answerWith(renderPage);`;
      programs.push(await startInNode(source, optimize));
    }
    const pages = programs.map(({ greeting }) => greeting as string);
    checkAlike(
      apps.map(({ title }) => title),
      pages,
    );
    const plan = { title: 'server', warmups: 10, samples };
    return { pages, rates: await interleave(programs, plan, ({ ask }) => ask<number>(PAGES_A_SAMPLE)) };
  } finally {
    for (const { stop } of programs) stop();
  }
}

export const server: Suite = async ({ apps, samples = 31 }) => {
  const chosen = choose('app', APPS, apps).map(([, app]) => app);
  const races: Awaited<ReturnType<typeof race>>[] = [];
  for (let count = 0; count < RACES; count++) races.push(await race(chosen, samples));

  const rows = chosen.map(({ title }, app) => {
    const rates = races.flatMap((each) => each.rates[app]);
    // The machine's speed drifts, so an app is compared with the first in each round.
    const ratios = races.map(({ rates }) => median(rates[app].map((rate, round) => rate / rates[0][round])));
    const range = `${Math.min(...ratios).toFixed(2)}–${Math.max(...ratios).toFixed(2)}`;
    return [
      title,
      `${median(rates).toFixed(0)} ${spreadOf(rates)}`,
      app ? `${median(ratios).toFixed(2)} (${range})` : '1.00',
      kilobytes(Buffer.byteLength(races[0].pages[app])),
    ];
  });
  return {
    markdown: markdownTable(['App', 'Pages a second', `Ratio to ${chosen[0].title}`, 'HTML'], rows),
    packages: ['preact', 'preact-render-to-string', 'react-dom', '@lit-labs/ssr'],
  };
};
