import { expect, it } from 'vitest';
import { logOf, openApp } from '../../support/app.js';

it('lets a tap click straight after a fast pan', async () => {
  const page = await openApp(
    () => {
      window.viewright.enableGestures();
      return {
        layout: () => [
          { style: 'height:100px', 'onpanend.x': ['note', 'pan'] },
          { tagName: 'button', style: 'height:100px;width:200px', onclick: ['note', 'click'] },
        ],
      };
    },
    { touch: true },
  );
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  // The touches carry their own times, so that they make a fling however busy the machine is.
  const session = await page.context().newCDPSession(page);
  let timestamp = Date.now() / 1000;
  const send = (type, ...touchPoints) => {
    timestamp += 0.016;
    return session.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp });
  };
  await send('touchStart', { x: 50, y: 50 });
  for (const x of [110, 170, 230, 290, 350]) await send('touchMove', { x, y: 50 });
  await send('touchEnd');
  await send('touchStart', { x: 100, y: 160 });
  await send('touchEnd');
  await expect.poll(() => logOf(page)).toEqual(['pan', 'click']);
});
