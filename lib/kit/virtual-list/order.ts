/** For each number, the length of the longest rising run that ends with it. */
function runLengths(numbers: number[]): number[] {
  /** For each length, the lowest number that ends such a run. */
  const ends: number[] = [];
  return numbers.map((number) => {
    let low = 0;
    let high = ends.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (ends[middle] < number) low = middle + 1;
      else high = middle;
    }
    ends[low] = number;
    return low + 1;
  });
}

/**
 * Takes the new indexes of some rows, in their old order, and tells which of them were not moved: those that are in
 * every longest rising run. Of two neighbours that swap, either may have been moved, so neither counts.
 */
export function unmoved(indexes: number[]): boolean[] {
  const before = runLengths(indexes);
  const after = runLengths(indexes.map((index) => -index).reverse()).reverse();
  const longest = before.reduce((most, length) => Math.max(most, length), 0);
  const isInRun = before.map((length, position) => length + after[position] - 1 === longest);
  const rivals = new Uint32Array(longest + 1);
  for (const [position, length] of before.entries()) if (isInRun[position]) rivals[length]++;
  return before.map((length, position) => isInRun[position] && rivals[length] === 1);
}
