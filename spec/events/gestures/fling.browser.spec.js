import { expect, it } from 'vitest';
import { logOf, openApp } from '../../support/app.js';

const STEPS = [1, 2, 3, 4, 5];
const finger = (id, x, y = 50) => ({ id, x, y });
const pan = [['touchStart', finger(0, 50)], ...STEPS.map((step) => ['touchMove', finger(0, 50 + 60 * step)])];
const pinch = [
  ['touchStart', finger(0, 50)],
  ['touchStart', finger(0, 50), finger(1, 100)],
  ...STEPS.map((step) => ['touchMove', finger(0, 50 + 60 * step), finger(1, 100 + 120 * step)]),
];
const pinchThenFlick = [
  ...pinch,
  ['touchEnd', finger(0, 350)],
  ...STEPS.map((step) => ['touchMove', finger(1, 700 + 60 * step)]),
];

it.each([
  ['a fast pan', 'onpanend.x', '', pan],
  ["a fast pan under the layout's own touch-action", 'onpanend.x', 'touch-action:pan-y', pan],
  ['a fast pinch', 'onpinch', '', pinch],
  ["a fast pinch under the layout's own touch-action", 'onpinch', 'touch-action:none', pinch],
  ['a pinch whose second finger flicks on', 'onpinch', '', pinchThenFlick],
])('lets a tap click straight after %s', async (_, listener, style, touches) => {
  const page = await openApp(
    ([listener, style]) => {
      window.viewright.enableGestures();
      const noteEnd = ({ phase }) => phase === 'end' && window.log.push('gesture');
      return {
        layout: () => [
          { style: `height:100px;${style}`, [listener]: noteEnd },
          { tagName: 'button', style: 'height:100px;width:200px', onclick: ['note', 'click'] },
        ],
      };
    },
    { touch: true, argument: [listener, style] },
  );
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  // The touches carry their own times, so that they make a fling however busy the machine is.
  const session = await page.context().newCDPSession(page);
  let timestamp = Date.now() / 1000;
  for (const [type, ...touchPoints] of [
    ...touches,
    ['touchEnd'],
    ['touchStart', finger(0, 100, 160)],
    ['touchEnd'],
  ]) {
    timestamp += 0.016;
    await session.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp });
  }
  await expect.poll(() => logOf(page)).toEqual(['gesture', 'click']);
});
