import { openPage } from '../support/browser.js';

/**
 * A page for several cases. In it, `show(props)` replaces the list with a new one, 300 pixels tall, of the numbers
 * below 1000, and `change(props)` gives it props. `sight()` has `[id, top]` for each row that can be seen.
 */
export async function listPage() {
  const page = await openPage();
  await page.evaluate(`window.range = ${numbers}`);
  await page.evaluate(() => {
    const { builder, VirtualList } = window.viewright;
    const frame = () => new Promise(requestAnimationFrame);
    window.painted = () => frame().then(frame);
    window.line = (id, height = 30) => ({ 'data-id': id, style: { height: `${height}px` }, content: id });
    window.make = (props) => {
      window.list?.destroy();
      const usual = {
        style: 'height:300px',
        items: range(0, 1000),
        itemKey: (id) => id,
        row: (id) => line(id),
      };
      window.list = builder.build({ view: VirtualList, ...usual, ...props });
      window.box = list.getNode();
      return list;
    };
    window.show = async (props, index) => {
      make(props).placeIn(document.body);
      if (index) list.scrollToIndex(index);
      await painted();
    };
    window.change = (props) => {
      list.setProps(props);
      return painted();
    };
    window.sight = () => {
      const edges = box.getBoundingClientRect();
      return [...box.querySelectorAll('[data-id]')].flatMap((row) => {
        const { top, bottom } = row.getBoundingClientRect();
        const isSeen = Math.min(bottom, edges.bottom) - Math.max(top, edges.top) >= 1;
        return isSeen ? [[Number(row.dataset.id), Math.round(top - edges.top)]] : [];
      });
    };
    window.ids = () => sight().map(([id]) => id);
  });
  return page;
}

/** The page has this as `range`. */
export const numbers = (from, to, step = 1) =>
  Array.from({ length: (to - from) / step }, (_, position) => from + position * step);
