import { JSDOM } from 'jsdom';
import { kilobytes, markdownTable } from '../markdown.js';
import { evaluateInNode, type NodeProgram, startInNode } from '../node.js';
import { interleave, median } from '../sampling.js';
import type { Suite } from '../suite.js';
import { data, type PageName } from '../templates/data.js';
import type { CompileTime } from '../templates/worker.js';

/** Ratios are to the first. */
const ENGINES = ['Marko 2', 'Viewright', 'Marko 5', 'Handlebars', 'By hand'];
const PAGES_A_SAMPLE = 500;
const WORKER = `import { compileTimes, serve } from './templates/worker.js'`;

function checkSamePage(programs: NodeProgram[], page: PageName): void {
  const parsed = programs.map(({ greeting }) => JSDOM.fragment(greeting as string));
  const odd = parsed.findIndex((content) => !content.isEqualNode(parsed[0]));
  if (odd >= 0)
    throw new Error(`${ENGINES[odd]} and ${ENGINES[0]} give different DOMs for the ${page} page.`);
  const missing = data.products.find(({ name }) => !parsed[0].textContent?.includes(name));
  if (missing) throw new Error(`The ${page} page leaves out "${missing.name}".`);
}

async function pagesASecond(page: PageName, samples: number): Promise<number[]> {
  const programs: NodeProgram[] = [];
  try {
    for (const engine of ENGINES)
      programs.push(await startInNode(`${WORKER}; serve('${engine}', '${page}');`));
    checkSamePage(programs, page);
    const plan = { title: `Rendering the ${page} page`, warmups: 4, samples };
    const times = await interleave(programs, plan, (program) => program.ask<number>(PAGES_A_SAMPLE));
    return times.map((milliseconds) => (1000 * PAGES_A_SAMPLE) / median(milliseconds));
  } finally {
    for (const program of programs) program.stop();
  }
}

function renderingTable(pages: number[][]): string {
  const cells = (rates: number[], index: number) => [
    Math.round(rates[index]).toLocaleString('en'),
    (rates[index] / rates[0]).toFixed(2),
  ];
  return markdownTable(
    ['Pages a second', 'Listing', 'Ratio', 'Nested tags', 'Ratio'],
    ENGINES.map((engine, index) => [engine, ...pages.flatMap((rates) => cells(rates, index))]),
  );
}

function compilingTable(rows: CompileTime[]): string {
  return markdownTable(
    ['Template size', 'ms to compile', 'ms a kB'],
    rows.map(({ bytes, milliseconds }) => [
      kilobytes(bytes),
      milliseconds.toFixed(1),
      ((1000 * milliseconds) / bytes).toFixed(2),
    ]),
  );
}

export const templates: Suite = async ({ samples = 61 }) => {
  const rendering = [await pagesASecond('listing', samples), await pagesASecond('nested', samples)];
  const compiling = await evaluateInNode<CompileTime[]>(WORKER, `compileTimes(${Math.ceil(samples / 12)})`);
  return {
    markdown: `${renderingTable(rendering)}\n\n${compilingTable(compiling)}`,
    packages: ['marko', 'marko-5', 'handlebars'],
  };
};
