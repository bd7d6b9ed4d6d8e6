import { describe, expect, it } from 'vitest';
import { pointer, stage } from './stage.js';

const PAN = ['panstart', 'pan', 'panend'];
const touchAction = (page) => page.$eval('#inner', (node) => getComputedStyle(node).touchAction);

describe.each(['touch', 'mouse', 'pen'])('by %s', (pointerType) => {
  it('pans and swipes with their figures, and neither clicks nor selects', async () => {
    const { page, heard, names } = await stage([...PAN, 'swipe', 'tap', 'click'], { production: true });
    await (await pointer(page, pointerType)).flick(-80, 60);
    expect(await names()).toEqual(['panstart', 'pan', 'pan', 'panend', 'swipe']);
    const events = await heard();
    expect(events.map(({ phase }) => phase)).toEqual(['start', 'move', 'move', 'end', 'end']);
    expect(events.at(-1)).toMatchObject({
      ...{ x: 70, y: 210, deltaX: -80, deltaY: 60, distance: 100, direction: 'left', scale: 1, pointerType },
      velocity: expect.closeTo(2.5, 1),
      velocityX: expect.closeTo(-2, 1),
      velocityY: expect.closeTo(1.5, 1),
    });
    expect(await page.evaluate(() => [scrollY, String(getSelection())])).toEqual([0, '']);
  });
});

it('swipes after a rest, but not into one, nor when the pointer turns back', async () => {
  const { page, names } = await stage(['swipe']);
  const mouse = await pointer(page, 'mouse');
  await mouse.down(50, 50);
  await mouse.move(250, 50);
  await mouse.up(300);
  await mouse.down(50, 50);
  await mouse.move(280, 50);
  await mouse.move(270, 50, 300);
  await mouse.move(150, 50);
  await mouse.up();
  expect(await names()).toEqual([]);
  await mouse.down(50, 50);
  await mouse.move(80, 50, 2000);
  await mouse.move(130, 50);
  await mouse.up();
  expect(await names()).toEqual(['swipe']);
});

it('gives each direction to the listeners that name it', async () => {
  const { page, names } = await stage([
    'swipe.left',
    'swipe.right',
    'panstart.up',
    'panstart.down',
    'panend',
  ]);
  const mouse = await pointer(page, 'mouse');
  await mouse.flick(-80, 0);
  await mouse.flick(80, 0);
  await mouse.flick(0, -80);
  expect(await names()).toEqual(['swipe.left', 'swipe.right', 'panstart.up', 'panend']);
});

it('gives a movement to the innermost element that claims its direction', async () => {
  const { page, names } = await stage(['panend.x'], { outer: ['panend'] });
  const finger = await pointer(page, 'touch');
  await finger.flick(80, 0);
  await finger.flick(0, -80);
  expect(await names()).toEqual(['panend.x', 'outer panend']);
});

it('sets touch-action from the listeners, unless the layout has its own', async () => {
  const { page, change } = await stage([]);
  for (const [inner, expected] of [
    [['tap'], 'manipulation'],
    [['swipe.left'], 'pan-y pinch-zoom'],
    [['pan.y', 'panend'], 'pan-x pinch-zoom'],
    [['pinch'], 'pan-x pan-y'],
    [['pan'], 'none'],
    [[], 'auto'],
  ]) {
    await change({ inner });
    expect(await touchAction(page), inner.join()).toBe(expected);
  }
  await change({ inner: ['pan'], node: { style: { color: 'red' } } });
  await change({ node: { style: 'color: blue' } });
  expect(await touchAction(page)).toBe('none');
  await change({ node: { style: { touchAction: 'pan-x' } } });
  await change({ inner: ['tap'] });
  expect(await touchAction(page)).toBe('pan-x');
});

it.each([[['tap', 'doubletap']], [['swipe.x', 'pan.x']], [['pinch']]])(
  'lets the page scroll under %j',
  async (inner) => {
    const { page, names } = await stage(inner);
    await (await pointer(page, 'touch')).flick(0, -120);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
    expect(await names()).toEqual([]);
  },
);

it("lets the page scroll under a pan where the layout's touch-action allows it", async () => {
  const { page, heard } = await stage(['panend'], { node: { style: { touchAction: 'pan-y' } } });
  await (await pointer(page, 'touch')).flick(0, -120);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
  expect(await heard()).toMatchObject([{ phase: 'cancel' }]);
});

it('ends a pan as cancelled when the system takes the touch, or on Escape', async () => {
  const { page, touch, heard } = await stage(['panend', 'swipe', 'click']);
  await touch.start('#inner');
  await touch.move({ x: 250, y: 150 });
  await touch.cancel();
  const mouse = await pointer(page, 'mouse');
  await mouse.down(50, 50);
  await mouse.move(150, 50);
  await page.keyboard.press('Escape');
  await mouse.move(250, 50);
  await mouse.up();
  await mouse.tap(50, 50);
  expect(await heard()).toMatchObject([
    { name: 'panend', phase: 'cancel', deltaX: 100 },
    { name: 'panend', phase: 'cancel', deltaX: 100 },
    { name: 'click' },
  ]);
});

it('keeps panning with the first finger while a second comes and goes', async () => {
  const { touch, heard } = await stage(['panstart', 'panend', 'tap']);
  await touch.start({ x: 50, y: 50 });
  await touch.move({ x: 100, y: 50 });
  await touch.start({ x: 200, y: 200 }, { finger: 1 });
  await touch.move({ x: 250, y: 250 }, { finger: 1 });
  await touch.end({ finger: 1 });
  await touch.move({ x: 150, y: 50 });
  await touch.end();
  expect(await heard()).toMatchObject([{ name: 'panstart' }, { phase: 'end', deltaX: 100, deltaY: 0 }]);
});

it.each([
  [['pinch', 'tap'], []],
  [['pinch', 'panend'], [{ name: 'panend', phase: 'cancel' }]],
])('pinches under %j, with scale and midpoint', async (inner, before) => {
  const { page, touch, heard } = await stage(inner);
  await touch.start({ x: before.length ? 50 : 100, y: 100 });
  await touch.move({ x: 100, y: 100 });
  await touch.start({ x: 180, y: 100 }, { finger: 1 });
  await touch.move({ x: 260, y: 100 }, { finger: 1 });
  await touch.end({ finger: 0 });
  await touch.end();
  expect(await heard()).toMatchObject([
    ...before,
    { phase: 'start', scale: 1, x: 140 },
    { phase: 'move', scale: 2, x: 180, deltaX: 40 },
    { phase: 'end', scale: 2 },
  ]);
  expect(await page.evaluate(() => visualViewport.scale)).toBe(1);
});

it.each(['touch', 'mouse'])('by %s, outlives a render, and ends quietly with its element', async (type) => {
  const { page, names, change } = await stage([...PAN, 'swipe']);
  const input = await pointer(page, type);
  await input.down(20, 10);
  await input.move(70, 10);
  await change({ node: { className: 'moving', childViews: { tagName: 'b', content: 'Other text' } } });
  await input.move(120, 10);
  await change({ node: null });
  await input.move(170, 10);
  await input.up();
  expect(await names()).toEqual(['panstart', 'pan', 'pan']);
  await change({ inner: ['swipe'], node: {} });
  await input.flick(80, 0);
  expect(await names()).toEqual(['panstart', 'pan', 'pan', 'swipe']);
});

it('drags a link without following it, and leaves a drag in a field to the field', async () => {
  const { page, names, change } = await stage([], {
    outer: ['panend'],
    node: { tagName: 'a', href: '#gone' },
  });
  const mouse = await pointer(page, 'mouse');
  await mouse.flick(80, 0);
  await change({ node: { tagName: 'input', childViews: null, value: 'word '.repeat(20) } });
  await mouse.flick(80, 0);
  expect(await names()).toEqual(['outer panend']);
  expect(await page.evaluate(() => [location.hash, !!String(getSelection())])).toEqual(['', true]);
});

it('works on a view, through listen() until it is removed, and on the window', async () => {
  const { page, names, change } = await stage(['swipe.left'], { node: { view: 'Panel' } });
  const finger = await pointer(page, 'touch');
  await finger.flick(-80, 0);
  await page.evaluate(() => {
    window.listening = window.app.listen('swipe.right', () => window.heard.push({ name: 'listened' }));
  });
  await finger.flick(80, 0);
  await page.evaluate(() => window.listening.remove());
  await finger.flick(80, 0);
  await change({ inner: ['swipe.up.window'] });
  await finger.down(350, 500);
  await finger.move(350, 400);
  await finger.up();
  expect(await names()).toEqual(['swipe.left', 'listened', 'swipe.up.window']);
});
