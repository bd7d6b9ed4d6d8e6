import { describe, expect, it } from 'vitest';
import { openDemo, touchscreen } from '../support/browser.js';

const phone = { touch: true, viewport: { width: 390, height: 700 } };

const result = (page, heading) =>
  page.getByRole('region', { name: heading }).getByRole('status').textContent();
const lastEvent = (page) => result(page, 'Touch and mouse');
const dot = (page) =>
  page.$eval('.dot', ({ style }) => [style.left, style.top].map((at) => Math.round(parseFloat(at))));

/** Returns a function from percentages of the pad to a point on the screen. */
async function padPoints(page) {
  await page.locator('.pad').scrollIntoViewIfNeeded();
  const { x, y, width, height } = await page.locator('.pad').boundingBox();
  return (left, top) => ({
    x: Math.round(x + (width * left) / 100),
    y: Math.round(y + (height * top) / 100),
  });
}

describe('the pad', () => {
  it('follows a finger without scrolling the page', async () => {
    const page = await openDemo('events', phone);
    const [finger, at] = [await touchscreen(page), await padPoints(page)];
    const scrolled = await page.evaluate(() => scrollY);

    await finger.start(at(20, 90));
    await expect.poll(() => lastEvent(page)).toBe('Last event: touchstart');
    await finger.move(at(70, 10), { steps: 8 });
    await expect.poll(() => dot(page)).toEqual([70, 10]);
    expect(await lastEvent(page)).toBe('Last event: touchmove');
    await finger.end();
    await expect.poll(() => lastEvent(page)).toBe('Last event: touchend');
    expect(await page.evaluate(() => scrollY)).toBe(scrolled);
  });

  it('does not take a tap for a mouse press as well', async () => {
    const page = await openDemo('events', phone);
    const [finger, at] = [await touchscreen(page), await padPoints(page)];
    await finger.tap(at(25, 25));
    // Input arrives in order, so any mouse events of the first tap precede the second tap's result.
    await page.getByRole('button', { name: '2 of 5' }).tap();
    await expect.poll(() => result(page, 'An invoked event')).toContain('rated(2)');
    expect(await lastEvent(page)).toBe('Last event: touchend');
    expect(await dot(page)).toEqual([25, 25]);
  });

  it('lets go when the touch is cancelled', async () => {
    const page = await openDemo('events', phone);
    const [finger, at] = [await touchscreen(page), await padPoints(page)];
    await finger.start(at(25, 25));
    await finger.cancel();
    await expect.poll(() => lastEvent(page)).toBe('Last event: touchcancel');
    expect(await page.locator('.held').count()).toBe(0);
  });

  it('follows the mouse past its edge, until the button is released', async () => {
    const page = await openDemo('events');
    const at = await padPoints(page);
    const moveTo = ({ x, y }) => page.mouse.move(x, y);

    await moveTo(at(10, 10));
    await page.mouse.down();
    await expect.poll(() => dot(page)).toEqual([10, 10]);
    await moveTo(at(-30, 75));
    await page.mouse.up();
    await moveTo(at(60, 60));
    expect(await lastEvent(page)).toBe('Last event: mouseup');
    expect(await dot(page)).toEqual([0, 75]);
  });

  it('moves with the arrow keys', async () => {
    const page = await openDemo('events');
    for (const key of ['Right', 'Right', 'Left', 'Up', 'Up', 'Down']) await page.press('.pad', `Arrow${key}`);
    expect(await dot(page)).toEqual([55, 45]);
  });
});

it('gives an invoked event to the owner, which passes the value back down', async () => {
  const page = await openDemo('events');
  await page.getByRole('button', { name: '4 of 5' }).click();
  expect(await result(page, 'An invoked event')).toBe('The owner heard rated(4).');
  expect(await page.textContent('.rating')).toBe('★★★★☆');
});

it('bubbles a fired event through each view until one stops it', async () => {
  const page = await openDemo('events');
  const ring = () => page.getByRole('button', { name: 'Ring the bell' }).click();
  const rooms = () => page.locator('.room > p').allTextContents();

  await ring();
  expect(await rooms()).toEqual(['Hall heard 1', 'Studio heard 1']);
  expect(await result(page, 'A bubbling event')).toBe('The page heard ring 1 from Bell.');

  await page.getByLabel('Stop it in the studio').check();
  await ring();
  expect(await rooms()).toEqual(['Hall heard 1', 'Studio heard 2']);
  expect(await result(page, 'A bubbling event')).toBe('The page heard ring 1 from Bell.');
});

describe('the live trace', () => {
  const entries = (page) => page.getByRole('log').getByRole('listitem');
  const newest = (page) => entries(page).first().locator('p').allTextContents();

  it('shows where an event began, what ran and where it stopped', async () => {
    const page = await openDemo('events');
    const ring = () => page.getByRole('button', { name: 'Ring the bell' }).click();

    await ring();
    expect(await newest(page)).toEqual([
      'fire rang from Bell',
      expect.stringMatching(/^Reached Bell › Room › Room › Example › BubblingDemo/),
      'Ran Room.hear, Room.hear, BubblingDemo.report',
    ]);

    await page.getByLabel('Stop it in the studio').check();
    await ring();
    expect(await newest(page)).toEqual([
      'fire rang from Bell',
      'Reached Bell › Room',
      'Ran Room.hear',
      'Stopped at Room',
    ]);
  });

  it('keeps the last twenty events, and is empty once cleared', async () => {
    const page = await openDemo('events');
    for (let presses = 0; presses < 22; presses++) await page.press('.pad', 'ArrowLeft');
    expect(await entries(page).count()).toBe(20);
    await page.getByRole('button', { name: 'Clear' }).click();
    expect(await entries(page).count()).toBe(0);
  });
});
