import { expect, it } from 'vitest';
import { pointer, stage } from './stage.js';

/** Moves the app, which is set up already, into a frame that begins 20 pixels from the page's corner. */
async function framed(...args) {
  const staged = await stage(...args);
  await staged.page.evaluate(() => {
    const frame = document.body.appendChild(document.createElement('iframe'));
    frame.style = 'position:fixed;left:20px;top:20px;width:360px;height:400px;border:0';
    frame.contentDocument.head.append(document.querySelector('style').cloneNode(true));
    window.app.placeIn(frame.contentDocument.body);
    window.focus();
    return new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
  });
  return staged;
}

it.each(['touch', 'mouse'])('by %s, pans and taps in a frame from the first press on', async (type) => {
  const { page, heard } = await framed(['panend', 'swipe', 'tap', 'click']);
  const input = await pointer(page, type);
  await input.flick(80, 0);
  await input.tap(70, 70);
  await expect
    .poll(heard)
    .toMatchObject([
      { name: 'panend', phase: 'end', deltaX: 80 },
      { name: 'swipe' },
      { name: 'tap', x: 50, y: 50 },
      { name: 'click' },
    ]);
});

it("hears the frame's window for a view that is first placed there", async () => {
  const { page, names } = await framed([]);
  await page.evaluate(() => {
    const layout = { childViews: { 'onswipe.window': () => window.heard.push({ name: 'swipe' }) } };
    window.viewright.builder.build(layout).placeIn(window.frames[0].document.body);
    return new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
  });
  await (await pointer(page, 'touch')).flick(0, -80);
  expect(await names()).toEqual(['swipe']);
});

it('taps by keyboard in a frame', async () => {
  const { page, names } = await framed(['tap'], { node: { tabindex: 0 } });
  await page.frameLocator('iframe').locator('#inner').press('Enter');
  expect(await names()).toEqual(['tap']);
});
