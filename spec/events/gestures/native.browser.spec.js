import { expect, it } from 'vitest';
import { pointer, stage } from './stage.js';

/** Puts markup in #inner. `#host` gets its template as a shadow root. */
const fill = (page, html) =>
  page.evaluate((html) => {
    document.querySelector('#inner').setHTMLUnsafe(html);
    window.heard.length = 0;
  }, html);
const inShadow = (html) => `<div><template shadowrootmode="open">${html}</template></div>`;
const BIG = 'display:block;width:200px;height:200px;margin:0;box-sizing:border-box';

async function drag(page, [x, y] = [20, 10], [toX, toY] = [60, 62]) {
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(toX, toY, { steps: 3 });
  await page.mouse.up();
}

it('leaves a drag to a control that has a use for it, and pans from any other', async () => {
  const { page, names } = await stage(['panstart']);
  const pansFrom = async (html, ...points) => {
    await fill(page, html);
    await drag(page, ...points);
    return (await names()).length > 0;
  };
  expect(
    await pansFrom(`<select multiple style="${BIG}">${'<option style="height:20px">a'.repeat(5)}</select>`),
  ).toBe(false);
  expect(await page.$eval('select', (select) => select.selectedOptions.length)).toBeGreaterThan(2);

  expect(
    await pansFrom(`<div style="${BIG};resize:both;overflow:hidden"></div>`, [195, 195], [245, 245]),
  ).toBe(false);
  expect(await page.$eval('#inner div', (box) => box.offsetWidth)).toBe(250);

  expect(await pansFrom(`<div draggable="true" ondragend="this.id = 'dropped'" style="${BIG}"></div>`)).toBe(
    false,
  );
  await page.waitForSelector('#dropped');

  for (const [html, pans] of [
    [`<select size="3" style="${BIG}"><option>a<option>b</select>`, false],
    [`<video controls style="${BIG}"></video>`, false],
    [`<div contenteditable>${inShadow(`<p style="${BIG}">text</p>`)}</div>`, false],
    [`<video style="${BIG}"></video>`, true],
    [`<div style="${BIG};resize:both;overflow:auto"></div>`, true],
    [`<input type="button" style="${BIG}">`, true],
    [`<button disabled style="${BIG}"></button>`, true],
    [
      `<form style="${BIG}"><input type="hidden" name="closest"><input type="hidden" name="matches"></form>`,
      true,
    ],
  ])
    expect(await pansFrom(html), html).toBe(pans);
});

it('taps exactly where the browser clicks, in and around what is disabled', async () => {
  const { page, names } = await stage(['tap', 'click']);
  const fieldset = (html) => `<fieldset disabled style="margin:0;padding:0;border:0">${html}</fieldset>`;
  const button = (html = '', state = '') => `<button ${state} style="${BIG}">${html}</button>`;
  const text = `<span style="${BIG}">text</span>`;
  for (const [html, isLive] of [
    [fieldset(`<legend>${button()}</legend>`), true],
    [fieldset(`<a href="#a">${text}</a>`), true],
    [fieldset(text), true],
    [fieldset(inShadow(button())), true],
    [fieldset(button(text)), false],
    [button(inShadow(text), 'disabled'), false],
    [inShadow(button(text, 'disabled')), false],
  ]) {
    await fill(page, html);
    await page.mouse.click(100, 100);
    expect(await names(), html).toEqual(isLive ? ['tap', 'click'] : []);
  }
});

it('pans a form that has a field named "style"', async () => {
  const node = { tagName: 'form', childViews: { tagName: 'input', type: 'hidden', name: 'style' } };
  const { page, names, change } = await stage([], { node });
  await change({ inner: ['panend'] });
  await (await pointer(page, 'touch')).flick(0, -80);
  expect(await names()).toEqual(['panend']);
});
