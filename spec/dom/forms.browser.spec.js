import { describe, expect, it } from 'vitest';
import { openApp, setState, watchField } from '../support/app.js';

describe.each(['input', 'textarea'])('%s whose text comes back through state', (tagName) => {
  const open = (follows) =>
    openApp(
      ([tagName, follows]) => ({
        state: { text: 'ad' },
        layout: ({ text }) => ({ tagName, value: text, oninput: follows && 'typed' }),
        typed(event) {
          this.set({ text: event.target.value });
        },
      }),
      { argument: [tagName, follows] },
    );

  async function compose(page, text) {
    const session = await page.context().newCDPSession(page);
    await session.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
  }

  it('keeps the caret while the user types in the middle', async () => {
    const page = await open(true);
    for (const key of ['End', 'ArrowLeft', 'b', 'c']) await page.press(tagName, key);
    const field = await watchField(page, tagName);
    expect(await field()).toEqual({ focused: true, value: 'abcd', selection: [3, 3] });
  });

  it('is left alone by a render until the composition ends', async () => {
    const page = await open(false);
    await page.press(tagName, 'End');
    await compose(page, 'に');
    await setState(page, { text: 'app' });
    expect(await page.inputValue(tagName)).toBe('adに');
    await page.keyboard.insertText('日');
    await expect.poll(() => page.inputValue(tagName)).toBe('app');
  });

  it('ends a composition with the composed text, once', async () => {
    const page = await open(true);
    await page.press(tagName, 'End');
    await compose(page, 'に');
    await compose(page, 'にほ');
    await page.keyboard.insertText('日本');
    await page.keyboard.type('!');
    expect(await page.inputValue(tagName)).toBe('ad日本!');
  });
});

describe('controls under real input', () => {
  it('lets a number be typed through its unfinished forms', async () => {
    const page = await openApp(() => ({
      state: { amount: '' },
      layout: ({ amount }) => ({ tagName: 'input', type: 'number', value: amount, oninput: 'typed' }),
      typed(event) {
        this.set({ amount: event.target.value });
      },
    }));
    await page.locator('input').pressSequentially('-1.05');
    expect(await page.inputValue('input')).toBe('-1.05');
  });

  it('ticks and unticks a box that state controls', async () => {
    const page = await openApp(() => ({
      layout: ({ done = false }) => ({
        tagName: 'input',
        type: 'checkbox',
        checked: done,
        onchange: ['set', { done: !done }],
      }),
    }));
    for (const checked of [true, false]) {
      await page.click('input');
      expect(await page.isChecked('input')).toBe(checked);
    }
  });
});
