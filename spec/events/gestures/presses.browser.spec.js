import { describe, expect, it } from 'vitest';
import { pointer, stage } from './stage.js';

describe.each(['touch', 'mouse', 'pen'])('by %s', (pointerType) => {
  it('taps, inner first, and double-taps when two are close in time and place', async () => {
    const { page, heard, names } = await stage(['tap', 'doubletap'], { outer: ['tap'] });
    const input = await pointer(page, pointerType);
    await input.tap(40, 50);
    expect(await heard()).toMatchObject([
      { name: 'tap', x: 40, y: 50, distance: 0, velocity: 0, pointerType },
      { name: 'outer tap' },
    ]);
    await input.tap(40, 50, 600);
    await input.tap(200, 50);
    expect(await names()).not.toContain('doubletap');
    await input.tap(205, 50);
    await input.tap(205, 50);
    expect((await names()).slice(6)).toEqual(['tap', 'outer tap', 'doubletap', 'tap', 'outer tap']);
  });

  it('long-presses in place of a tap and a click, and may then drag', async () => {
    const { page, names } = await stage(['longpress', 'tap', 'click', 'panend']);
    const input = await pointer(page, pointerType);
    await input.down(50, 50);
    await expect.poll(names).toEqual(['longpress']);
    await input.up();
    await input.down(50, 50);
    await expect.poll(names).toEqual(['longpress', 'longpress']);
    await input.move(150, 50);
    await input.up();
    expect(await names()).toEqual(['longpress', 'longpress', 'panend']);
  });

  it('activates once when a tap puts a button under the pointer', async () => {
    const { page, names } = await stage(['tap'], { node: { tagName: 'button' } });
    await page.evaluate(() => {
      const note = (name) => () => window.heard.push({ name });
      const style = 'position: fixed; inset: 0; width: 100%; height: 100%';
      const confirm = {
        tagName: 'button',
        style,
        ontap: note('confirm tap'),
        onclick: note('confirm click'),
      };
      const dialog = window.viewright.builder.build({ tagName: 'dialog', childViews: confirm });
      dialog.placeIn(document.body);
      window.app.listen('tap', () => dialog.getNode().showModal());
    });
    const input = await pointer(page, pointerType);
    await input.tap(50, 50);
    expect(await names()).toEqual(['tap']);
    await input.tap(50, 50, 600);
    await expect.poll(names).toEqual(['tap', 'confirm tap', 'confirm click']);
  });
});

it('does not tap with two fingers, a cancelled touch, the right button or a disabled button', async () => {
  const { page, touch, names, change } = await stage(['tap']);
  await touch.start({ x: 50, y: 50 });
  await touch.start({ x: 150, y: 50 }, { finger: 1 });
  await touch.end();
  await touch.start('#inner');
  await touch.cancel();
  await page.mouse.click(50, 50, { button: 'right' });
  await change({ node: { tagName: 'button', disabled: true } });
  await touch.tap('#inner');
  expect(await names()).toEqual([]);
});

it('taps when a render replaces the pressed child, but not when the view is destroyed', async () => {
  const { page, touch, names, change } = await stage(['tap']);
  await change({ node: { childViews: { tagName: 'b', content: 'Icon' } } });
  await touch.start('b');
  await change({ node: { childViews: { tagName: 'i', content: 'Icon' } } });
  await touch.end();
  await touch.start('i');
  await page.evaluate(() => window.app.destroy());
  await touch.end();
  expect(await names()).toEqual(['tap']);
});

it.each([
  [{ tagName: 'button' }, 2],
  [{ tabindex: 0, role: 'button' }, 2],
  [{ tagName: 'a', href: '#top' }, 1],
  [{ tagName: 'textarea' }, 0],
])('answers Enter and Space on %j with %i taps', async (node, count) => {
  const { page, heard } = await stage(['tap'], { node });
  for (const key of ['Enter', 'Space', 'a']) await page.press('#inner', key);
  expect(await heard()).toMatchObject(Array(count).fill({ name: 'tap', pointerType: 'keyboard' }));
});

it('answers a click with no pointer, also after a drag that made no click', async () => {
  const { page, names } = await stage(['tap', 'panend']);
  await (await pointer(page, 'touch')).flick(80, 0);
  await page.$eval('#inner', (node) => node.click());
  expect(await names()).toEqual(['panend', 'tap']);
});

it('taps once on a label, and once when the listener clicks something', async () => {
  const checkbox = { tagName: 'input', type: 'checkbox' };
  const { page, names } = await stage(['tap'], { node: { tagName: 'label', childViews: checkbox } });
  await page.click('#inner');
  await page.$eval('#inner', (node) => node.click());
  await page.evaluate(() => window.app.listen('tap', () => document.querySelector('input').click()));
  await page.click('#inner');
  expect(await names()).toEqual(['tap', 'tap', 'tap']);
});

it('stops a tap with .stop, and its click with .prevent', async () => {
  const { page, touch, names } = await stage(['tap.stop.prevent'], {
    outer: ['tap'],
    node: { tagName: 'a', href: '#gone' },
  });
  await touch.tap('#inner');
  await page.press('#inner', 'Enter');
  expect(await names()).toEqual(['tap.stop.prevent', 'tap.stop.prevent']);
  expect(page.url()).not.toContain('#gone');
});
