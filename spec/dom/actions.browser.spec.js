import { describe, expect, it } from 'vitest';
import { logOf, openApp, setState, watchField } from '../support/app.js';

const stateOf = (page) => page.evaluate(() => window.app.state);
const nextTask = (page) => page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 20)));

describe('when an action is over', () => {
  it('a box whose click was prevented shows the state', async () => {
    const page = await openApp(() => ({
      layout: ({ on = false }) => ({
        tagName: 'input',
        type: 'checkbox',
        checked: on,
        'onclick.prevent': ['set', { on: !on }],
      }),
    }));
    for (const checked of [true, false]) {
      await page.click('input');
      await expect.poll(() => page.isChecked('input')).toBe(checked);
    }
  });

  it.each(['oninput', 'oninput.stop'])('text that %s rejected is gone before the next task', async (key) => {
    const page = await openApp(
      (key) => ({
        state: { digits: '12', tries: 0 },
        layout: ({ digits }) => ({ tagName: 'input', value: digits, [key]: 'typed' }),
        typed({ target }) {
          setTimeout(() => this.note(target.value));
          this.set({ digits: target.value.replace(/\D/g, ''), tries: this.state.tries + 1 });
        },
      }),
      { argument: key },
    );
    await page.press('input', 'End');
    await page.keyboard.type('x');
    await expect.poll(() => logOf(page)).toEqual(['12']);
  });

  it('a tick that the view did not take is gone', async () => {
    const page = await openApp(() => ({
      layout: ({ clicks = 0 }) => ({
        onclick: ['set', { clicks: clicks + 1 }],
        childViews: { tagName: 'input', type: 'checkbox', checked: false },
      }),
    }));
    await page.click('input');
    expect(await page.isChecked('input')).toBe(false);
  });

  it('rewritten text keeps its caret, and every listener has heard what was typed', async () => {
    const page = await openApp(() => ({
      state: { text: 'AD' },
      layout: ({ text }) => ({
        oninput: 'heard',
        childViews: { tagName: 'input', value: text, oninput: 'typed' },
      }),
      typed({ target }) {
        this.set({ text: target.value.toUpperCase() });
      },
      heard({ target }) {
        this.note(target.value);
      },
    }));
    for (const key of ['End', 'ArrowLeft', 'b', 'c']) await page.press('input', key);
    expect(await (await watchField(page, 'input'))()).toEqual({
      focused: true,
      value: 'ABCD',
      selection: [3, 3],
    });
    expect(await logOf(page)).toEqual(['AbD', 'ABcD']);
  });
});

it('leaves the edit to a listener that stores it later, though the keys cause renders', async () => {
  const page = await openApp(() => ({
    state: { text: '', keys: 0 },
    layout: ({ text, keys }) => ({
      tagName: 'input',
      value: text,
      onkeydown: !keys && ['set', { keys: 1 }],
      oninput: ['note', 'typed'],
    }),
  }));
  await page.locator('input').pressSequentially('abc');
  await nextTask(page);
  expect(await page.inputValue('input')).toBe('abc');
});

it('ticks a box in a shadow root, under a listener of the page’s own', async () => {
  const page = await openApp(() => ({
    layout: ({ on = false }) => ({ tagName: 'input', type: 'checkbox', checked: on, onchange: 'ticked' }),
    ticked({ target }) {
      this.set({ on: target.checked });
    },
  }));
  const box = await page.evaluate(() => {
    const root = document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'closed' });
    window.app.placeIn(root);
    root.addEventListener('click', () => window.app.set({ clicked: true }));
    return root.querySelector('input').getBoundingClientRect().toJSON();
  });
  await page.mouse.click(box.x + 5, box.y + 5);
  expect(await stateOf(page)).toEqual({ on: true, clicked: true });
});

describe('a number field that is stored as a number', () => {
  it.each([
    ['valueAsNumber', '-3.05', -3.05],
    ['valueAsNumber', '1e2', 100],
    ['value', '-3.05', -3.05],
  ])('takes, through %s, %s', async (property, typed, number) => {
    const page = await openApp(
      (property) => ({
        state: { n: 5 },
        layout: ({ n }) => ({ tagName: 'input', type: 'number', value: n, oninput: 'typed' }),
        typed({ target }) {
          this.set({ n: Number(target[property]) });
        },
      }),
      { argument: property },
    );
    await page.press('input', 'Control+a');
    await page.keyboard.type(typed);
    expect([(await stateOf(page)).n, await page.inputValue('input')]).toEqual([number, typed]);
  });
});

it('keeps the spaces and the caret of an email field', async () => {
  const page = await openApp(() => ({
    layout: ({ text = '' }) => ({ tagName: 'input', type: 'email', value: text, oninput: 'typed' }),
    typed({ target }) {
      this.set({ text: target.value });
    },
  }));
  await page.locator('input').pressSequentially('a b@c');
  expect(await page.inputValue('input')).toBe('a b@c');
});

it('holds a slider at its limit while it is dragged, if the app follows the drag', async () => {
  const page = await openApp(() => ({
    state: { level: 0, steps: 0 },
    layout: ({ level }) => ({ tagName: 'input', type: 'range', value: level, oninput: 'slid' }),
    slid({ target }) {
      this.set({ level: Math.min(target.valueAsNumber, 40), steps: this.state.steps + 1 });
    },
  }));
  const { x, y, width, height } = await page.locator('input').boundingBox();
  await page.mouse.move(x + 6, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width - 6, y + height / 2, { steps: 6 });
  await expect.poll(() => page.inputValue('input')).toBe('40');
  await page.mouse.up();
});

describe.each(['content', 'childViews', 'a paragraph'])('an editable element whose text is %s', (form) => {
  const open = (upper = false) =>
    openApp(
      ([form, upper]) => ({
        state: { text: form === 'a paragraph' ? '>' : '' },
        layout: ({ text, title }) => ({
          id: 'editor',
          contenteditable: true,
          title,
          oninput: 'typed',
          ...(form === 'a paragraph' ? { childViews: { tagName: 'p', content: text } } : { [form]: text }),
        }),
        typed({ target }) {
          const text = target.textContent.replace(/\d/g, '');
          this.set({ text: upper ? text.toUpperCase() : text, edits: (this.state.edits ?? 0) + 1 });
        },
      }),
      { argument: [form, upper] },
    );
  const typeIn = async (page) => {
    for (const key of ['End', 'a', 'd', 'ArrowLeft', 'b', 'c']) await page.press('#editor', key);
    return (await page.textContent('#editor')).replace('>', '');
  };

  it('keeps its caret, and then takes a text from the app', async () => {
    const page = await open();
    expect(await typeIn(page)).toBe('abcd');
    await setState(page, { text: 'new', title: 'Edited' });
    expect(await page.textContent('#editor')).toBe('new');
  });

  it('loses what the app rejects', async () => {
    const page = await open();
    for (const key of ['End', 'a', '1', 'b']) await page.press('#editor', key);
    await page.keyboard.press('2');
    expect((await page.textContent('#editor')).replace('>', '')).toBe('ab');
  });

  it('keeps its caret as the app rewrites it', async () => {
    expect(await typeIn(await open(true))).toBe('ABCD');
  });
});

it('keeps an edit to a text that the layout goes on giving unchanged', async () => {
  const page = await openApp(() => ({
    layout: ({ edits = 0 }) => ({
      id: 'editor',
      contenteditable: true,
      title: edits,
      content: 'a',
      oninput: ['set', { edits: edits + 1 }],
    }),
  }));
  for (const key of ['End', 'b', 'c']) await page.press('#editor', key);
  expect(await page.textContent('#editor')).toBe('abc');
});

it('resets a form to its latest values, and keeps a typed password out of the markup', async () => {
  const page = await openApp(() => ({
    state: { text: 'old', size: 's', on: false, secret: '', n: 1 },
    layout: ({ text, size, on, secret, n }) => ({
      tagName: 'form',
      childViews: [
        { tagName: 'input', name: 'a', value: text },
        { tagName: 'textarea', name: 'b', value: text },
        { tagName: 'input', name: 'c', type: 'checkbox', checked: on },
        {
          tagName: 'select',
          name: 'd',
          value: size,
          childViews: [...'sml'].map((content) => ({ tagName: 'option', content })),
        },
        { tagName: 'input', name: 'e', type: 'number', value: n, oninput: ['stored', 'n'] },
        { tagName: 'input', type: 'password', value: secret, oninput: ['stored', 'secret'] },
        { tagName: 'button', type: 'reset', content: 'Reset' },
      ],
    }),
    stored(name, { target }) {
      this.set({ [name]: target.value });
    },
  }));
  await setState(page, { text: 'new', size: 'm', on: true });
  await page.locator('[type=password]').pressSequentially('hunter2');
  expect(await page.evaluate(() => document.body.innerHTML)).not.toContain('hunter');
  for (const key of ['End', '2']) await page.press('[name=e]', key);
  await page.fill('[name=a]', 'typed');
  await page.fill('textarea', 'typed');
  await page.click('[name=c]');
  await page.click('button');
  const sent = await page.evaluate(() => Object.fromEntries(new FormData(document.forms[0])));
  expect(sent).toEqual({ a: 'new', b: 'new', c: 'on', d: 'm', e: '12' });
});

it('keeps a number field’s steps, and a revealed password out of the markup', async () => {
  const page = await openApp(() => ({
    state: { n: 0, secret: '', type: 'password' },
    layout: ({ n, secret, type }) => [
      { tagName: 'input', id: 'n', type: 'number', step: 5, value: n, oninput: ['stored', 'n'] },
      { tagName: 'input', id: 'secret', type, value: secret, oninput: ['stored', 'secret'] },
    ],
    stored(name, { target }) {
      this.set({ [name]: target.value });
    },
  }));
  for (const key of ['Control+a', '7']) await page.press('#n', key);
  await page.locator('#secret').pressSequentially('hunter2');
  await setState(page, { type: 'text' });
  expect(await page.$eval('#n', ({ validity }) => validity.stepMismatch)).toBe(true);
  expect(await page.evaluate(() => document.body.innerHTML)).not.toContain('hunter');
});
