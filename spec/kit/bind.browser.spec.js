import { expect, it } from 'vitest';
import { openPage } from '../support/browser.js';

/** `nodesOf` runs in the page, and is given `bind` with the view filled in. */
async function openForm(state, nodesOf) {
  const page = await openPage();
  await page.evaluate(`(() => {
    class Form extends viewright.Container {
      state = ${JSON.stringify(state)};
      render() {
        this.setLayout((${nodesOf})((...rest) => viewright.bind(this, ...rest)));
      }
    }
    window.form = new Form().placeIn(document.body);
  })()`);
  return { page, stateNow: () => page.evaluate(() => form.state) };
}

it.each(['input', 'textarea'])('stores what is typed in the middle of an %s', async (tagName) => {
  const { page, stateNow } = await openForm(
    { user: { name: 'ad' } },
    `(bind) => ({ tagName: '${tagName}', ...bind('user.name') })`,
  );
  for (const key of ['End', 'ArrowLeft', 'b', 'c']) await page.press(tagName, key);
  expect(await stateNow()).toEqual({ user: { name: 'abcd' } });
});

it('lets a number be typed through "-" and "1.0"', async () => {
  const { page, stateNow } = await openForm({ n: 5 }, (bind) => ({
    tagName: 'input',
    ...bind('n', { type: 'number' }),
  }));
  for (const key of ['End', 'Backspace']) await page.press('input', key);
  expect(await page.evaluate(() => Number.isNaN(form.state.n))).toBe(true);
  await page.keyboard.type('-1.05');
  expect([await stateNow(), await page.inputValue('input')]).toEqual([{ n: -1.05 }, '-1.05']);
});

it('shows the state in place of rejected text, and what the parser made of the rest', async () => {
  const { page, stateNow } = await openForm({ code: '' }, (bind) => ({
    tagName: 'input',
    ...bind('code', { parse: (text) => (/\d/.test(text) ? undefined : text.toUpperCase()) }),
  }));
  await page.focus('input');
  await page.keyboard.type('a1b2');
  expect([await stateNow(), await page.inputValue('input')]).toEqual([{ code: 'AB' }, 'AB']);
});

it('takes the caret back with a rejected keystroke', async () => {
  const { page, stateNow } = await openForm({ code: '13' }, (bind) => ({
    tagName: 'input',
    ...bind('code', { parse: (text) => (/^\d*$/.test(text) ? text : undefined) }),
  }));
  for (const key of ['End', 'ArrowLeft', 'x', '2']) await page.press('input', key);
  expect(await stateNow()).toEqual({ code: '123' });
});

it("keeps the user's spelling of a value that is not text, until the state changes", async () => {
  const { page, stateNow } = await openForm({ price: null }, (bind) => ({
    tagName: 'input',
    ...bind('price', {
      parse: (text) => (Number.isNaN(+text) ? undefined : +text),
      format: (price) => price.toFixed(2),
    }),
  }));
  await page.focus('input');
  await page.keyboard.type('1.x05');
  expect([await stateNow(), await page.inputValue('input')]).toEqual([{ price: 1.05 }, '1.05']);
  await page.evaluate(() => void form.update(() => ({ price: 3 })).refresh());
  expect(await page.inputValue('input')).toBe('3.00');
});

it('stores checkboxes, groups of them and radio buttons, and takes back a rejected tick', async () => {
  const { page, stateNow } = await openForm({ isOn: false, days: [2], size: null }, (bind) => [
    { tagName: 'input', id: 'on', ...bind('isOn', { type: 'checkbox' }) },
    [1, 2, 3].map((value) => {
      const parse = (days) => (days.length > 2 ? undefined : days);
      return { tagName: 'input', id: `day${value}`, ...bind('days', { type: 'checkbox', value, parse }) };
    }),
    [1, 2].map((value) => ({
      tagName: 'input',
      id: `size${value}`,
      ...bind('size', { type: 'radio', value }),
    })),
  ]);
  for (const id of ['on', 'day1', 'day3', 'day2', 'size1']) await page.click(`#${id}`);
  await page.keyboard.press('ArrowDown');
  expect(await stateNow()).toEqual({ isOn: true, days: [1], size: 2 });
  const ticked = () => [...document.querySelectorAll(':checked')].map(({ id }) => id);
  expect(await page.evaluate(ticked)).toEqual(['on', 'day1', 'size2']);
});

it('stores a select, as a number if it held one, and a multiple select', async () => {
  const { page, stateNow } = await openForm({ one: 1, many: ['1'] }, (bind) => {
    const childViews = [1, 2, 3].map((value) => ({ tagName: 'option', value, content: value }));
    return [
      { tagName: 'select', id: 'one', childViews, ...bind('one', { type: 'select' }) },
      { tagName: 'select', id: 'many', childViews, ...bind('many', { type: 'multiple' }) },
    ];
  });
  await page.press('#one', 'ArrowDown');
  await page.press('#many', 'Shift+End');
  await expect.poll(stateNow).toEqual({ one: 2, many: ['1', '2', '3'] });
});
