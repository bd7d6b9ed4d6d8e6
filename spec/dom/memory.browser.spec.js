import { expect, it } from 'vitest';
import { openApp } from '../support/app.js';

async function measure(session) {
  // The second collection frees what only the first one's finalisers let go of.
  for (let pass = 0; pass < 2; pass++) await session.send('HeapProfiler.collectGarbage');
  const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
  const { usedSize } = await session.send('Runtime.getHeapUsage');
  return { nodes, listeners: jsEventListeners, heap: usedSize };
}

it.each(['keyed elements', 'unkeyed elements', 'views'])(
  'returns nodes, listeners and heap after 1,000 lists of %s',
  async (kind) => {
    const page = await openApp(
      (kind) => {
        class Row extends window.viewright.Container {
          render() {
            this.setLayout([
              { tagName: 'input', value: this.props.id, 'onresize.window': 'refresh' },
              this.slot(),
            ]);
          }
        }
        const rowFor = (id) => ({
          ...(kind !== 'unkeyed elements' && { key: id, ref: 'row' }),
          ...(kind === 'views' && { view: Row, props: { id } }),
          onclick: ['note', id],
          childViews: { tagName: 'b', content: `Row ${id}` },
        });
        let nextId = 0;
        return {
          layout: ({ length }) => ({
            tagName: 'ul',
            childViews: Array.from({ length }, () => rowFor(nextId++)),
          }),
          cycle(times) {
            let shown = 0;
            for (let step = 0; step < times * 2; step++) {
              this.set({ length: step % 2 ? 0 : 20 });
              window.viewright.flush();
              this.findRefs('row');
              shown += document.querySelectorAll('b').length;
            }
            return shown;
          },
        };
      },
      { argument: kind, production: true },
    );
    const cycle = (times) => page.evaluate((count) => window.app.cycle(count), times);
    const session = await page.context().newCDPSession(page);

    await cycle(300);
    const before = await measure(session);
    expect(await cycle(1000)).toBe(20_000);
    const after = await measure(session);
    expect([after.nodes, after.listeners]).toEqual([before.nodes, before.listeners]);
    // Leaves room for compiled code. Keeping as little as 16 bytes for each of the 20,000 rows exceeds it.
    expect(after.heap - before.heap).toBeLessThan(300_000);
  },
);
