import { build } from 'esbuild';
import { VirtualList } from 'viewright';
import { renderToString } from 'viewright/server';
import { expect, it } from 'vitest';
import { browserBundleOptions } from '../../scripts/browser-bundle.js';
import { listPage, numbers } from './virtual-list-stage.js';

// Not an import, since functions that run in the page name it too.
const range = numbers;

/** `chat(props)` shows rows of 20 to 80 pixels, and `end()` has the last row in sight and the gap below it. */
async function chatPage() {
  const page = await listPage();
  await page.evaluate(() => {
    const row = (id) => line(id, 20.25 + (Math.abs(id) % 7) * 10);
    window.chat = (props) => show({ stickToEnd: true, row, ...props });
    window.end = () => {
      const id = ids().at(-1);
      const { bottom } = box.querySelector(`[data-id="${id}"]`).getBoundingClientRect();
      return [id, Math.trunc(Math.abs(box.getBoundingClientRect().bottom - bottom))];
    };
  });
  return page;
}

it('starts at its end, and stays there as items come, rows grow and the box resizes', async () => {
  const page = await chatPage();
  const seen = await page.evaluate(async () => {
    const seen = [];
    for (const step of [
      () => chat(),
      () => change({ items: range(0, 1001) }),
      () => change({ items: range(-100, 1500) }),
      () => box.querySelector('[data-id="1499"]').style.setProperty('height', '500px'),
      () => box.style.setProperty('height', '120px'),
      () => box.style.setProperty('height', '650px'),
      () => document.body.append(box),
      () => change({ items: range(5000, 5100) }),
      () =>
        chat({ items: [] })
          .then(() => change({ items: range(0, 3) }))
          .then(() => change({ items: range(0, 30) })),
      () => chat({ style: 'height:300px;display:none' }).then(() => box.style.removeProperty('display')),
      () => chat({ style: 'max-height:300px', items: [] }).then(() => change({ items: range(0, 50) })),
      () => chat({ style: '' }),
      () => chat({ row: (id) => id % 100 === 0 && line(id), items: range(0, 5000) }),
      () => chat({ rowHeight: 30, row: (id) => line(id), items: range(0, 400_000) }),
    ]) {
      await step();
      await painted();
      seen.push(end());
    }
    return seen;
  });
  const lasts = [999, 1000, 1499, 1499, 1499, 1499, 1499, 5099, 29, 999, 49, 999, 4900, 399_999];
  expect(seen).toEqual(lasts.map((id) => [id, 0]));
});

it('stays where the user has scrolled to, and sticks again at the end', async () => {
  const page = await chatPage();
  await page.evaluate(() => chat());
  await page.mouse.move(100, 100);
  await page.mouse.wheel(0, -40);
  await expect.poll(() => page.evaluate(() => box.scrollHeight - box.scrollTop)).toBeGreaterThanOrEqual(339);
  const [before, after] = await page.evaluate(async () => {
    await painted();
    const before = sight()[0];
    await change({ items: range(0, 1010) });
    box.style.height = '250px';
    await painted();
    return [before, sight()[0]];
  });
  expect(after).toEqual(before);
  await page.mouse.wheel(0, 5000);
  await expect.poll(() => page.evaluate(() => end())).toEqual([1009, 0]);
  const ends = await page.evaluate(async () => {
    await change({ items: range(0, 1020) });
    const byWheel = end();
    list.scrollToIndex(10);
    await change({ items: range(0, 1030) });
    const away = sight()[0];
    list.scrollToIndex(1029);
    await painted();
    await change({ items: range(0, 1040) });
    return [byWheel, away, end()];
  });
  expect(ends.flat()).toEqual([1019, 0, 10, 0, 1039, 0]);
});

it('keeps its place at the very top when older items are prepended', async () => {
  const page = await chatPage();
  const tops = await page.evaluate(async () => {
    const topOf = (id) => sight().find(([each]) => each === id)?.[1];
    const LOADER = -7000;
    const tops = [];
    for (const [props, older, head = [], waits = true] of [
      [{}, 50],
      [{}, 1],
      [{ rowHeight: 30 }, 50],
      [{}, 50, [], false],
      [{}, 50, [LOADER]],
      [{}, 1, [LOADER]],
    ]) {
      await chat({ ...props, items: [...head, ...range(0, 200)] });
      box.scrollTop = 0;
      if (waits) await painted();
      await change({ items: [...head, ...range(-older, 200)] });
      tops.push(topOf(0));
    }
    return tops;
  });
  // A scroll position is a whole number of pixels, and these rows are not.
  expect(tops).toEqual([0, 0, 0, 0, 20, expect.toBeOneOf([20, 21])]);
});

it("shows its end in the server's HTML, and hydrates without moving", async () => {
  const props = { style: 'height:300px', items: range(0, 1000), stickToEnd: true };
  const row = (id) => ({ 'data-id': id, style: { height: '30px' }, content: id });
  const html = renderToString({ view: VirtualList, ...props, row }, { hydratable: true });
  const contents = `export { VirtualList } from 'viewright'; export { hydrate } from 'viewright/hydrate';`;
  const stdin = { contents, resolveDir: import.meta.dirname };
  const { outputFiles } = await build({
    ...browserBundleOptions('development'),
    stdin,
    format: 'iife',
    globalName: 'client',
  });
  const page = await listPage();
  const warnings = [];
  page.on('console', (message) => message.text().includes('differs') && warnings.push(message.text()));
  await page.addScriptTag({ content: outputFiles[0].text });

  for (const back of [0, 90]) {
    await page.evaluate((html) => {
      window.list?.destroy();
      document.body.innerHTML = html;
      window.box = document.body.firstElementChild;
      return painted();
    }, html);
    await page.mouse.move(100, 100);
    await page.mouse.wheel(0, -back);
    const wanted = range(0, 10).map((place) => [990 - back / 30 + place, place * 30]);
    await expect.poll(() => page.evaluate(() => sight())).toEqual(wanted);
    const hydrated = await page.evaluate(async (props) => {
      const sent = box.querySelector('[data-id="995"]');
      window.list = client.hydrate(
        { view: client.VirtualList, ...props, row: (id) => line(id) },
        document.body,
      );
      await painted();
      return [sight(), sent.isConnected];
    }, props);
    expect(hydrated).toEqual([wanted, true]);
  }
  expect(warnings).toEqual([]);
});
