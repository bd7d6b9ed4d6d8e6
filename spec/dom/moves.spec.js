import fc from 'fast-check';
import { Container } from 'viewright';
import { expect, test } from 'vitest';

class List extends Container {
  render() {
    this.setLayout(this.props.ids.map((id) => ({ tagName: 'p', key: id, content: id })));
  }
}

/** The length of a longest rising subsequence, found the slow and obvious way. */
function longestRise(numbers) {
  const lengths = [];
  for (const number of numbers)
    lengths.push(1 + Math.max(0, ...lengths.filter((_, index) => numbers[index] < number)));
  return Math.max(0, ...lengths);
}

const ids = fc.shuffledSubarray([...Array(24).keys()]);

test('inserts no more rows than it has to, whatever the two orders are', () => {
  fc.assert(
    fc.property(ids, ids, (before, after) => {
      const list = new List({ ids: before });
      const observer = new MutationObserver(() => {});
      observer.observe(list.getNode(), { childList: true });
      list.setProps({ ids: after }).refresh();

      const inserted = observer.takeRecords().flatMap((record) => [...record.addedNodes]);
      const origins = after.map((id) => before.indexOf(id)).filter((index) => index >= 0);
      expect([...list.getNode().children].map((row) => Number(row.textContent))).toEqual(after);
      expect(inserted).toHaveLength(after.length - longestRise(origins));
    }),
    { seed: 1, numRuns: 500 },
  );
});
