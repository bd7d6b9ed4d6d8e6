import { beforeEach, describe, expect, it, vi } from 'vitest';
import { compareApps } from '../../scripts/bench/comparison.js';
import { replaceSection } from '../../scripts/bench/markdown.js';
import { geometricMean, interleave, median } from '../../scripts/bench/sampling.js';

const section = (name, text) => `<!-- bench:${name} -->\n\n${text}\n\n<!-- /bench:${name} -->\n`;

beforeEach(() => {
  const progress = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  return () => progress.mockRestore();
});

it('rewrites one section of a page and leaves the rest', () => {
  const page = (text) => `Intro\n${section('table', text)}Between\n${section('size', 'kept')}`;
  expect(replaceSection(page('old'), 'table', 'new $&')).toBe(page('new $&'));
  expect(() => replaceSection(page('old'), 'heap', '')).toThrow('<!-- bench:heap -->');
});

it('rotates the contenders and discards warm-up rounds', async () => {
  let turn = 0;
  const taken = await interleave(
    ['a', 'b'],
    { title: 'Turns', warmups: 1, samples: 2 },
    (name) => name + turn++,
  );
  expect(taken).toEqual([
    ['a3', 'a4'],
    ['b2', 'b5'],
  ]);
});

it('takes medians and geometric means', () => {
  expect(median([10, 2, 9])).toBe(9);
  expect(median([10, 2, 9, 1])).toBe(5.5);
  expect(geometricMean([2, 8])).toBeCloseTo(4);
});

it('runs every contender once a round, and not always after the same one', async () => {
  const order = [];
  const taken = await interleave([...'abcdef'], { title: 'Turns', warmups: 0, samples: 2 }, (name) =>
    order.push(name),
  );
  expect(taken.map((samples) => samples.length)).toEqual([2, 2, 2, 2, 2, 2]);
  expect(order.join('')).toBe('abcdef' + 'bafedc');
});

describe('a comparison of apps', () => {
  const rounds = (...times) => times.map((script) => [{ script, total: 10 }]);
  const rowsOf = (results) =>
    compareApps(results, { apps: ['A', 'B'], steps: ['One', 'Two'], scriptBase: 1 }).tables.map((table) =>
      table
        .split('\n')[2]
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );

  it('counts times under a millisecond in full, and again with a floor', () => {
    const [summary] = rowsOf([
      [rounds(0.8), rounds(0.2)],
      [rounds(5), rounds(5)],
    ]);
    expect(summary).toEqual(['A', '1.00', '2.00 (2.00–2.00)', '1.00 (1.00–1.00)']);
  });

  it('gives the spread of each median and of each mean', () => {
    const [summary, , script] = rowsOf([[rounds(2, 4, 6), rounds(2, 2, 2)]]);
    expect(script).toEqual(['One', '4.00 ±25%', '2.00 ±0%']);
    expect(summary[2]).toBe('2.00 (1.00–3.00)');
  });
});
