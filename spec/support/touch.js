import { needs } from './engines/limits.js';

/**
 * Real touch input, through the DevTools protocol: the browser scrolls, and makes pointer events and
 * clicks from it, as it does for a finger. The page must have been opened with `touch: true`.
 */
export async function touchscreen(page) {
  let session;
  const fingers = new Map();

  async function send(type, touchPoints) {
    needs('touch');
    session ??= await page.context().newCDPSession(page);
    await session.send('Input.dispatchTouchEvent', { type, touchPoints });
    // Moves are delivered with the next frame.
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => resolve())));
  }

  async function place(type, target, id) {
    fingers.set(id, { ...(await pointOf(page, target)), id });
    await send(type, [...fingers.values()]);
  }

  function pressed(id) {
    if (!fingers.has(id)) throw new Error(`Finger ${id} is not on the screen.`);
    return fingers.get(id);
  }

  const touch = {
    start: (target, { finger = 0 } = {}) => place('touchStart', target, finger),

    async move(target, { finger = 0, steps = 1 } = {}) {
      const from = pressed(finger);
      const to = await pointOf(page, target);
      for (let step = 1; step <= steps; step++) {
        const along = (axis) => from[axis] + ((to[axis] - from[axis]) * step) / steps;
        await place('touchMove', { x: along('x'), y: along('y') }, finger);
      }
    },

    async end({ finger } = {}) {
      const lifted = finger === undefined ? [...fingers.values()] : [pressed(finger)];
      for (const { id } of lifted) fingers.delete(id);
      await send('touchEnd', fingers.size > 0 ? lifted : []);
    },

    async cancel() {
      fingers.clear();
      await send('touchCancel', []);
    },

    async tap(target) {
      await touch.start(target);
      await touch.end();
    },

    async drag(from, to, { steps = 5 } = {}) {
      await touch.start(from);
      await touch.move(to, { steps });
      await touch.end();
    },
  };
  return touch;
}

async function pointOf(page, target) {
  const located = typeof target === 'string' ? page.locator(target) : target;
  if (!located.boundingBox) return { x: target.x, y: target.y };
  const box = await located.boundingBox();
  if (!box) throw new Error(`${located} is not visible, so it cannot be touched.`);
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}
