import { describe, expect, it } from 'vitest';
import { logOf, openApp, setState } from '../support/app.js';
import { touchscreen } from '../support/browser.js';

describe('touchmove', () => {
  async function scrollAfterDrag(key) {
    const page = await openApp(
      (key) => ({
        layout: () => ({ style: { height: '4000px' }, [key]: key.includes('prevent') ? () => {} : 'moved' }),
        moved(event) {
          if (event.type === 'touchmove') event.preventDefault();
        },
      }),
      { argument: key, touch: true },
    );
    await (await touchscreen(page)).drag({ x: 100, y: 400 }, { x: 100, y: 100 });
    return page.evaluate(() => window.scrollY);
  }

  it.each(['ontouchmove', 'ontouchmove.prevent', 'ontouchmove.document', 'ontouchmove.window.prevent'])(
    'cancelled by %s keeps the page still',
    async (key) => {
      expect(await scrollAfterDrag(key)).toBe(0);
    },
  );

  it('scrolls the page when nothing cancels it', async () => {
    expect(await scrollAfterDrag('ontouchend')).toBeGreaterThan(0);
  });
});

describe('a touch that causes a render', () => {
  it('keeps its element, so that the move and the end arrive', async () => {
    const page = await openApp(
      () => ({
        layout: ({ held }) => ({
          childViews: [
            held && { content: 'Dragging', style: { position: 'fixed', bottom: 0 } },
            {
              id: 'handle',
              style: { height: '300px', touchAction: 'none' },
              ...(held && { 'aria-pressed': true }),
              ontouchstart: ['set', { held: true }],
              'ontouchmove.once': ['note', 'move'],
              ontouchend: ['note', 'end'],
            },
          ],
        }),
      }),
      { touch: true },
    );
    const touch = await touchscreen(page);
    await touch.start('#handle');
    await page.waitForSelector('#handle[aria-pressed]');
    await touch.move({ x: 50, y: 50 }, { steps: 3 });
    await touch.end();
    expect(await logOf(page)).toEqual(['move', 'end']);
  });
});

describe.each([
  ['a Button', 'action'],
  ['onclick', 'onclick'],
  ['ontouchend.prevent beside onclick', 'ontouchend.prevent'],
  ['ontouchend beside onclick', 'ontouchend'],
])('a dialog opened by %s, with a button under the finger', (_, key) => {
  const open = () =>
    openApp(
      (key) => {
        const style = { position: 'fixed', top: 0, left: 0, width: '200px', height: '200px' };
        const opener =
          key === 'action'
            ? { view: window.viewright.Button, action: 'open' }
            : { tagName: 'button', onclick: 'open', [key]: 'open' };
        return {
          layout: ({ shown }) => [
            { ...opener, id: 'open', style },
            shown && { tagName: 'button', id: 'confirm', style, onclick: ['note', 'confirm'] },
          ],
          open() {
            this.note('open');
            this.set({ shown: true });
          },
        };
      },
      { argument: key, touch: true },
    );

  it('takes one tap as one activation, and still takes mouse and keyboard', async () => {
    const page = await open();
    const touch = await touchscreen(page);
    await touch.tap('#open');
    await page.waitForSelector('#confirm');
    await page.mouse.move(300, 300);
    expect(await logOf(page)).toEqual(['open']);

    await touch.tap('#confirm');
    await expect.poll(() => logOf(page)).toEqual(['open', 'confirm']);
    await setState(page, { shown: false });
    await page.click('#open');
    await page.click('#confirm');
    await page.press('#open', 'Enter');
    await page.press('#confirm', 'Space');
    expect(await logOf(page)).toEqual(['open', 'confirm', 'open', 'confirm', 'open', 'confirm']);
  });
});

describe("a listener that a child's click gives to an ancestor", () => {
  it.each([
    ['onclick', 'spread'],
    ['onclick', 'conditional'],
    ['onclick.document', 'spread'],
    ['onclick.window', 'conditional'],
  ])('misses that click (%s, %s) and hears the next', async (key, how) => {
    const page = await openApp(
      ([key, how]) => ({
        layout: ({ open }) => ({
          ...((open || how === 'conditional') && { [key]: open && ['note', 'outer'] }),
          childViews: { tagName: 'button', content: 'Open', onclick: ['set', { open: true }] },
        }),
      }),
      { argument: [key, how] },
    );
    await page.click('button');
    expect(await logOf(page)).toEqual([]);
    await page.click('button');
    expect(await logOf(page)).toEqual(['outer']);
  });
});

describe('an inline edit that saves on blur', () => {
  const open = (options) =>
    openApp(
      (atOnce) => ({
        state: { editing: true },
        layout: ({ editing }) => [
          editing
            ? { tagName: 'input', onblur: 'save', onfocusout: ['note', 'left'], 'onkeydown.esc': 'cancel' }
            : { tagName: 'p', content: 'Title' },
          { tagName: 'button', content: 'Elsewhere' },
        ],
        cancel() {
          this.set({ editing: false });
          if (atOnce) this.refresh();
        },
        save() {
          this.note('saved');
          this.set({ editing: false });
          this.refresh();
        },
      }),
      options,
    );

  it.each([
    ['scheduled', false],
    ['immediate', true],
  ])('saves nothing on Escape, with a %s render', async (_, argument) => {
    const page = await open({ argument });
    await page.fill('input', 'draft');
    await page.keyboard.press('Escape');
    await page.waitForSelector('p');
    expect(await logOf(page)).toEqual([]);
  });

  it('saves once when the user leaves the field', async () => {
    const page = await open();
    await page.fill('input', 'draft');
    await page.click('button');
    await page.waitForSelector('p');
    expect((await logOf(page)).filter((entry) => entry === 'saved')).toHaveLength(1);
  });
});
