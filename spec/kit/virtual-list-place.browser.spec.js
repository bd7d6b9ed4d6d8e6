import { expect, it } from 'vitest';
import { listPage, numbers } from './virtual-list-stage.js';

// Not an import, since functions that run in the page name it too.
const range = numbers;

it.each([[{ rowHeight: 30, overscan: 0 }], [{}]])(
  'does not follow rows that are moved away: %o',
  async (props) => {
    const page = await listPage();
    const afterMoving = (moved, before) =>
      page.evaluate(
        async ([props, moved, before]) => {
          await show(props, 500);
          const items = range(0, 1000).filter((id) => !moved.includes(id));
          await change({ items: items.toSpliced(items.indexOf(before), 0, ...moved) });
          return ids();
        },
        [props, moved, before],
      );
    expect(await afterMoving([500], 0)).toEqual([499, ...range(501, 510)]);
    expect(await afterMoving([500], 999)).toEqual([499, ...range(501, 510)]);
    expect(await afterMoving(range(500, 507), 0)).toEqual([...range(493, 500), 507, 508, 509]);
    expect(await afterMoving(range(500, 510), 0)).toEqual(range(510, 520));
    expect(await afterMoving([500], 502)).toEqual([501, 500, ...range(502, 510)]);
    expect(await afterMoving([500], 504)).toEqual([501, 502, 503, 500, ...range(504, 510)]);
    expect(await afterMoving([900], 501)).toEqual([500, 900, ...range(501, 509)]);
  },
);

it('keeps the first row in sight through a sort, and its place when items come as it scrolls', async () => {
  const page = await listPage();
  const seen = await page.evaluate(async () => {
    await show({ rowHeight: 30 }, 100);
    await change({ items: range(0, 1000).reverse() });
    const [sorted] = sight();
    await show({ rowHeight: 30 }, 100);
    box.scrollTop = 700 * 30;
    await change({ items: range(-50, 1000) });
    return [sorted, sight()[0]];
  });
  expect(seen.flat()).toEqual([100, 0, 700, 0]);
});

it('keeps its place wherever it is moved, and still lets the user go to the top', async () => {
  const page = await listPage();
  const seen = await page.evaluate(async () => {
    const add = (tag) => document.body.appendChild(document.createElement(tag));
    const [left, right, shadow, frame] = [
      add('aside'),
      add('main'),
      add('div').attachShadow({ mode: 'open' }),
      add('iframe'),
    ];
    const moves = {
      'to another parent': () => left.append(box),
      'with its parent': () => right.append(left),
      'by moveBefore': () => document.body.moveBefore(left, null),
      'out, and back in a later task': async () => {
        left.remove();
        await new Promise((done) => setTimeout(done));
        right.append(left);
      },
      'out, and back in a later frame': async () => {
        box.remove();
        await painted();
        shadow.append(box);
      },
      'with its shadow host': () => right.append(shadow.host),
      'while hidden': async () => {
        right.hidden = true;
        await painted();
        left.append(box);
        await painted();
        right.hidden = false;
      },
      'just before a render': () => {
        right.append(box);
        list.refresh();
      },
      'into a frame': () => frame.contentDocument.body.append(box),
    };
    await show({}, 300);
    const seen = {};
    for (const [name, move] of Object.entries(moves)) {
      await move();
      await painted();
      seen[name] = ids();
    }
    box.scrollTop = 0;
    await painted();
    return [seen, ids()];
  });
  for (const [name, ids] of Object.entries(seen[0])) expect(ids, name).toEqual(range(300, 310));
  expect(seen[1]).toEqual(range(0, 10));
});

it('keeps its place in a keyed row that is reordered', async () => {
  const page = await listPage();
  const seen = await page.evaluate(async () => {
    const inner = make();
    class Board extends viewright.Container {
      render() {
        this.setLayout(this.props.order.map((key) => ({ key, childViews: key === 'a' ? inner : key })));
      }
    }
    const board = new Board({ order: [...'abc'] }).placeIn(document.body);
    inner.scrollToIndex(300);
    await painted();
    Element.prototype.moveBefore = undefined;
    board.setProps({ order: [...'bca'] });
    await painted();
    return ids();
  });
  expect(seen).toEqual(range(300, 310));
});

it("takes the height of its frame's window when it is given none", async () => {
  const page = await listPage();
  const height = await page.evaluate(async () => {
    const frame = document.body.appendChild(document.createElement('iframe'));
    make({ style: '', items: range(0, 40), rowHeight: 30 }).placeIn(frame.contentDocument.body);
    await painted();
    return box.clientHeight;
  });
  expect(height).toBe(150);
});

it.each([
  ['have no layout', false],
  ['are hidden', { hidden: true }],
])('leaves no gap for rows that %s, and shows them when they fill', async (_, empty) => {
  const page = await listPage();
  const seen = await page.evaluate(async (empty) => {
    const only = (test) => ({ row: (id) => (test(id) ? line(id) : empty) });
    await show({ items: range(0, 3000), ...only((id) => id % 100 === 50) });
    const sparse = sight();
    box.scrollTop = 1e6;
    await painted();
    const last = sight().at(-1);
    await show({ style: 'max-height:300px', ...only(() => false) });
    const flat = box.scrollHeight;
    await change(only(() => true));
    await painted();
    return { sparse, last, flat, filled: ids() };
  }, empty);
  expect(seen).toEqual({
    sparse: range(0, 10).map((place) => [50 + place * 100, place * 30]),
    last: [2950, 270],
    flat: 0,
    filled: range(0, 10),
  });
});

it('keeps the DOM small when every row is empty', async () => {
  const page = await listPage();
  const [blank, hidden] = await page.evaluate(async () => {
    const counts = [];
    for (const empty of [null, {}]) {
      await show({ items: range(0, 50_000), row: () => empty });
      counts.push(box.querySelectorAll('[role=listitem]').length);
    }
    return counts;
  });
  expect(blank).toBe(0);
  expect(hidden).toBeLessThan(2400);
});

it('passes over empty rows by keyboard', async () => {
  const page = await listPage();
  await page.evaluate(() => show({ row: (id) => id % 20 === 5 && line(id) }));
  const focused = [];
  await page.keyboard.press('Tab');
  for (const key of ['ArrowDown', 'ArrowDown', 'End', 'ArrowUp', 'Home']) {
    await page.keyboard.press(key);
    focused.push(await page.evaluate(() => document.activeElement.textContent));
  }
  expect(focused).toEqual(['5', '25', '985', '965', '5']);
});
