import { evaluate, withBrowser } from '../browser.js';
import { bundle } from '../bundle.js';
import { markdownTable } from '../markdown.js';
import { interleave, median } from '../sampling.js';
import type { Suite } from '../suite.js';
import type { Sample } from '../workloads/virtual.js';

const COUNTS = [1000, 100_000];

export const virtual: Suite = ({ samples = 15 }) =>
  withBrowser(async (browser) => {
    const { code } = await bundle(
      `import { sample } from './workloads/virtual.js';
       window.sample = (...args) => sample(document.querySelector('main'), ...args);`,
    );
    const page = await browser.open(code);
    const lines: string[][] = [];
    for (const [title, isMeasured] of Object.entries({ Fixed: false, Measured: true })) {
      const taken = await interleave(COUNTS, { title: `${title} rows`, warmups: 2, samples }, (count) =>
        evaluate<Sample>(page, `gc(), sample(${count}, ${isMeasured})`),
      );
      const rows = taken.map((each) => String(Math.max(...each.map(({ rows }) => rows))));
      const [few, many] = taken.map((each) => median(each.map(({ time }) => time)) * 1000);
      lines.push([title, ...rows, few.toFixed(0), many.toFixed(0), (many / few).toFixed(2)]);
    }
    const head = [
      'Heights',
      'Rows of 1,000',
      'Rows of 100,000',
      'µs a step, 1,000',
      'µs a step, 100,000',
      'Ratio',
    ];
    return { markdown: markdownTable(head, lines), browser: browser.name, packages: [] };
  });
