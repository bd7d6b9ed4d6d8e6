import { expect, it } from 'vitest';
import { replaceSection } from '../../scripts/bench/markdown.js';
import { geometricMean, interleave, median } from '../../scripts/bench/sampling.js';

const section = (name, text) => `<!-- bench:${name} -->\n\n${text}\n\n<!-- /bench:${name} -->\n`;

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
